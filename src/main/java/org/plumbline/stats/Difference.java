package org.plumbline.stats;

/**
 * How a second sample differs from a first. What cannot be worked out is NaN.
 *
 * @param cohenD for pairs, the mean difference over the SD of the differences; else over the pooled
 *     SD
 * @param rank Wilcoxon's signed-rank test for pairs, else Mann and Whitney's
 * @param t the paired t-test, else Welch's
 * @param note why a test was not run; empty if both were
 */
public record Difference(
    Summary first,
    Summary second,
    Interval interval,
    double cohenD,
    Significance rank,
    Significance t,
    double freedom,
    String note) {

  /** The fewest pairs that get a p-value. */
  public static final int FEWEST_PAIRS = 5;

  /** The fewest in a group for which a rank test can reach 0.05. */
  public static final int FEWEST_IN_GROUP = 4;

  private static final String NO_SPREAD = "no spread, so no t-test or effect size";

  public static Difference paired(double[] first, double[] second) {
    Summary from = Summary.of(first);
    Summary to = Summary.of(second);
    if (first.length < FEWEST_PAIRS) {
      String note = "too few pairs for a test: " + first.length + ", and it needs " + FEWEST_PAIRS;
      return untested(from, to, Significance.NONE, note);
    }
    double[] differences = Summary.differences(first, second);
    Summary change = Summary.of(differences);
    Significance rank = RankTests.signedRank(differences);
    if (!(change.sd() > 0)) {
      return untested(from, to, change.mean() == 0 ? Significance.NONE : rank, NO_SPREAD);
    }
    double d = change.mean() / change.sd();
    double t = d * Math.sqrt(change.n());
    double freedom = change.n() - 1.0;
    Significance test = new Significance("paired t", t, Tails.student(t, freedom));
    return new Difference(from, to, change.meanInterval(), d, rank, test, freedom, "");
  }

  public static Difference unpaired(double[] first, double[] second) {
    Summary from = Summary.of(first);
    Summary to = Summary.of(second);
    if (Math.min(from.n(), to.n()) < FEWEST_IN_GROUP) {
      String sizes = from.n() + " and " + to.n() + ", and each group needs " + FEWEST_IN_GROUP;
      return untested(from, to, Significance.NONE, "too few for a test: " + sizes);
    }
    double change = to.mean() - from.mean();
    Significance rank = RankTests.mannWhitney(first, second);
    double fromSquare = from.sd() * from.sd();
    double toSquare = to.sd() * to.sd();
    if (!(fromSquare + toSquare > 0)) {
      return untested(from, to, change == 0 ? Significance.NONE : rank, NO_SPREAD);
    }
    double variance = fromSquare / from.n() + toSquare / to.n();
    double share = fromSquare / from.n() / variance;
    double freedom = 1 / (share * share / (from.n() - 1) + Math.pow(1 - share, 2) / (to.n() - 1));
    double pooled =
        ((from.n() - 1) * fromSquare + (to.n() - 1) * toSquare) / (from.n() + to.n() - 2);
    double t = change / Math.sqrt(variance);
    return new Difference(
        from,
        to,
        Interval.around(change, Tails.t975(freedom) * Math.sqrt(variance)),
        change / Math.sqrt(pooled),
        rank,
        new Significance("Welch t", t, Tails.student(t, freedom)),
        freedom,
        "");
  }

  private static Difference untested(Summary from, Summary to, Significance rank, String note) {
    return new Difference(
        from, to, Interval.NONE, Double.NaN, rank, Significance.NONE, Double.NaN, note);
  }

  public double change() {
    return second.mean() - first.mean();
  }

  /** The change against the size of the first mean. */
  public double percentChange() {
    return first.mean() == 0 ? Double.NaN : 100 * change() / Math.abs(first.mean());
  }
}
