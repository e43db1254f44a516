package org.plumbline.domain;

/**
 * Input that could not be used, and why.
 *
 * @param device empty if it could not be told
 * @param timeMs when the input arrived
 */
public record Reject(String device, long timeMs, Reason reason, String detail) implements Output {

  /** The kinds of unusable input. */
  public enum Reason {
    MALFORMED,
    NOT_FINITE,
    OVER_LIMIT,
    /** Its place in the stream had been given up before it came. */
    LATE,
    WRONG_CLOCK,
    /** The device sends more than its share. */
    FLOOD,
    TOO_MANY_DEVICES,
    /** A model that is damaged, or that does not fit the signal. */
    MODEL,
    /** The analysis failed on it. */
    INTERNAL
  }
}
