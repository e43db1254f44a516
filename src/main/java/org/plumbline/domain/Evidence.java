package org.plumbline.domain;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * Why an alert was raised.
 *
 * @param rule a short fixed name for the test that failed
 * @param reason a sentence for staff
 * @param values what was measured, by names that carry units
 * @param limit the limit that was passed, in the unit of those values
 */
public record Evidence(String rule, String reason, Map<String, Double> values, double limit) {
  /** The values are sorted, so that one alert is always the same bytes. */
  public Evidence {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  public static Evidence of(String rule, String reason, String name, double value, double limit) {
    return new Evidence(rule, reason, Map.of(name, value), limit);
  }
}
