package org.plumbline.stats;

/** A 95% interval. Both ends are NaN where it cannot be worked out. */
public record Interval(double low, double high) {
  static final Interval NONE = new Interval(Double.NaN, Double.NaN);

  static Interval around(double centre, double reach) {
    return new Interval(centre - reach, centre + reach);
  }
}
