package org.plumbline.domain;

import java.util.Map;

/** One ward's statistics over a period, by name. It is sent again as the period fills. */
public record WardSummary(String ward, long timeMs, Period period, Map<String, Double> statistics)
    implements Result {
  @Override
  public String subject() {
    return "";
  }
}
