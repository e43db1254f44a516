package org.plumbline.domain;

import java.util.List;

/** A screening aid, not a probability of falling: a level, with its reasons in words. */
public record Risk(String subject, String ward, long timeMs, Level level, List<String> reasons)
    implements Result {

  /** How much attention the person's balance deserves. */
  public enum Level {
    /** Too little has been seen to say. */
    UNKNOWN,
    LOW,
    MEDIUM,
    HIGH
  }
}
