package org.plumbline.stats;

import java.util.Arrays;

/**
 * ICC(2,1) of Shrout and Fleiss: two-way random effects, absolute agreement, a single measurement.
 *
 * @param sem the standard error of measurement: the SD of all values × √(1 − ICC)
 */
public record Icc(double value, Interval interval, double sem) {
  /** For data that cannot give one. */
  public static final Icc NONE = new Icc(Double.NaN, Interval.NONE, Double.NaN);

  /** From a row for each person and a column for each repeat or method. */
  public static Icc of(double[][] table) {
    int n = table.length;
    int k = n == 0 ? 0 : table[0].length;
    Summary all = Summary.of(Arrays.stream(table).flatMapToDouble(Arrays::stream).toArray());
    if (n < 2 || k < 2 || !(all.sd() > 0)) {
      return NONE;
    }
    double[] rowMeans = new double[n];
    double[] columnMeans = new double[k];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < k; j++) {
        rowMeans[i] += table[i][j] / k;
        columnMeans[j] += table[i][j] / n;
      }
    }
    double error = 0;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < k; j++) {
        double residual = table[i][j] - rowMeans[i] - columnMeans[j] + all.mean();
        error += residual * residual / ((n - 1.0) * (k - 1));
      }
    }
    double rows = k * Math.pow(Summary.of(rowMeans).sd(), 2);
    double columns = n * Math.pow(Summary.of(columnMeans).sd(), 2);
    double icc = Math.min(1, (rows - error) / (rows + (k - 1) * error + k * (columns - error) / n));
    return new Icc(icc, interval(icc, n, k, rows, columns, error), all.sd() * Math.sqrt(1 - icc));
  }

  /** McGraw and Wong 1996, table 7, with Satterthwaite's degrees of freedom. */
  private static Interval interval(
      double icc, int n, int k, double rows, double columns, double error) {
    if (icc > 1 - 1e-12) {
      return new Interval(1, 1);
    }
    double a = k * icc / (n * (1 - icc));
    double ofColumns = a * columns;
    double ofError = (1 + a * (n - 1)) * error;
    double freedom =
        Math.pow(ofColumns + ofError, 2)
            / (ofColumns * ofColumns / (k - 1) + ofError * ofError / ((n - 1.0) * (k - 1)));
    // People who do not differ at all leave next to no degrees of freedom, and no quantile.
    if (!(freedom > 0.1)) {
      return Interval.NONE;
    }
    double lower = Tails.f975(n - 1, freedom);
    double upper = Tails.f975(freedom, n - 1);
    double rest = k * columns + ((double) k * n - k - n) * error;
    return new Interval(
        n * (rows - lower * error) / (lower * rest + n * rows),
        n * (upper * rows - error) / (rest + n * upper * rows));
  }

  /** The minimal detectable change at 95%: what two measurements of one person seldom differ by. */
  public double mdc() {
    return Tails.Z_975 * Math.sqrt(2) * sem;
  }
}
