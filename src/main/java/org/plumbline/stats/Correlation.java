package org.plumbline.stats;

import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/** A correlation, and its two-sided p from the t distribution. Both are NaN without spread. */
public record Correlation(double r, double p) {
  static final Correlation NONE = new Correlation(Double.NaN, Double.NaN);

  public static Correlation pearson(double[] x, double[] y) {
    if (x.length < 3 || !(Summary.of(x).sd() > 0 && Summary.of(y).sd() > 0)) {
      return NONE;
    }
    double r = Math.max(-1, Math.min(1, new PearsonsCorrelation().correlation(x, y)));
    double freedom = x.length - 2.0;
    return new Correlation(r, Tails.student(r * Math.sqrt(freedom / (1 - r * r)), freedom));
  }

  public static Correlation spearman(double[] x, double[] y) {
    return pearson(RankTests.ranks(x), RankTests.ranks(y));
  }
}
