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
 * @param model the id of the model that decided, or {@code rule}
 */
public record Evidence(
    String rule, String reason, Map<String, Double> values, double limit, String model) {
  /** The values are sorted, so that one alert is always the same bytes. */
  public Evidence {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  /** What a rule decided, with no model. */
  public Evidence(String rule, String reason, Map<String, Double> values, double limit) {
    this(rule, reason, values, limit, "rule");
  }

  public static Evidence of(String rule, String reason, String name, double value, double limit) {
    return new Evidence(rule, reason, Map.of(name, value), limit);
  }
}
