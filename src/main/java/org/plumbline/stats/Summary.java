package org.plumbline.stats;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** A sample at a glance. The SD divides by n − 1; what too few values cannot give is NaN. */
public record Summary(
    int n, double mean, double sd, double lowerQuartile, double median, double upperQuartile) {

  /** Quartiles are interpolated as R and NumPy do by default. */
  public static Summary of(double[] values) {
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    return new Summary(
        values.length,
        StatUtils.mean(values),
        values.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(values)),
        percentile.evaluate(values, 25),
        percentile.evaluate(values, 50),
        percentile.evaluate(values, 75));
  }

  /** How many SDs a value lies from the mean; zero if there is no spread. */
  public double z(double value) {
    return sd > 0 ? (value - mean) / sd : 0;
  }

  /** The 95% interval of the mean. */
  Interval meanInterval() {
    return n < 2 ? Interval.NONE : Interval.around(mean, Tails.t975(n - 1) * sd / Math.sqrt(n));
  }

  /**
   * {@code to − from}, pair by pair, rounded to twelve digits of the largest value: 0.3 − 0.2 and
   * 0.2 − 0.1 are a tie, though not in binary.
   */
  public static double[] differences(double[] from, double[] to) {
    double largest = Double.MIN_NORMAL;
    for (int i = 0; i < from.length; i++) {
      largest = Math.max(largest, Math.max(Math.abs(from[i]), Math.abs(to[i])));
    }
    double scale = Math.pow(10, Math.min(300, 12 - Math.ceil(Math.log10(largest))));
    double[] differences = new double[from.length];
    Arrays.setAll(differences, i -> Math.rint((to[i] - from[i]) * scale) / scale);
    return differences;
  }
}
