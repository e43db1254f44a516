package org.plumbline.stats;

/**
 * How well a method agrees with a reference on the same things. What cannot be worked out is NaN.
 *
 * @param bias Bland and Altman's mean of method − reference
 * @param limits the bias ± 1.96 SD of the differences
 * @param note why the figures are missing; empty if they are there
 */
public record Agreement(
    int n,
    Correlation pearson,
    Correlation spearman,
    Icc icc,
    double bias,
    Interval biasInterval,
    Interval limits,
    String note) {

  public static Agreement of(double[] reference, double[] method) {
    int n = reference.length;
    Summary error = Summary.of(Summary.differences(reference, method));
    if (n < Difference.FEWEST_PAIRS) {
      return new Agreement(
          n,
          Correlation.NONE,
          Correlation.NONE,
          Icc.NONE,
          error.mean(),
          Interval.NONE,
          Interval.NONE,
          "too few pairs: " + n + ", and it needs " + Difference.FEWEST_PAIRS);
    }
    double[][] table = new double[n][];
    for (int i = 0; i < n; i++) {
      table[i] = new double[] {reference[i], method[i]};
    }
    Correlation pearson = Correlation.pearson(reference, method);
    return new Agreement(
        n,
        pearson,
        Correlation.spearman(reference, method),
        Icc.of(table),
        error.mean(),
        error.meanInterval(),
        Interval.around(error.mean(), Tails.Z_975 * error.sd()),
        Double.isNaN(pearson.r()) ? "no spread, so no correlation" : "");
  }
}
