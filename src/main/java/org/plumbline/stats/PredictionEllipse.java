package org.plumbline.stats;

/**
 * The ellipse expected to hold 95% of further points from a bivariate normal sample (Schubert and
 * Kirchner 2014).
 */
public final class PredictionEllipse {
  private static final double LOG_OF_TAIL = Math.log(0.05);

  private PredictionEllipse() {}

  /** The area, in the unit of the variances. It is zero for fewer than three points. */
  public static double area(int n, double varianceX, double varianceY, double covariance) {
    double determinant = Math.max(0, varianceX * varianceY - covariance * covariance);
    return Math.PI * Math.sqrt(determinant) * scale(n);
  }

  /** What turns the variance along a principal axis into the square of that semi-axis. */
  public static double scale(int n) {
    if (n < 3) {
      return 0;
    }
    // With two degrees of freedom in the numerator, the F quantile has a closed form.
    double freedom = n - 2.0;
    double quantile = freedom / 2 * Math.expm1(-2 * LOG_OF_TAIL / freedom);
    return quantile * 2 * (n - 1.0) * (n + 1.0) / (n * freedom);
  }
}
