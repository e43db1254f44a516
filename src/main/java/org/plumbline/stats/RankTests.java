package org.plumbline.stats;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/**
 * Wilcoxon's and Mann and Whitney's tests. Commons Math has both, but corrects neither variance for
 * ties, and ranks zero differences.
 */
final class RankTests {
  private static final int MOST_EXACT_PAIRS = 50;
  private static final int MOST_EXACT_IN_SMALLER_GROUP = 8;

  private RankTests() {}

  /** Zeros are dropped. The statistic is the smaller rank sum. */
  static Significance signedRank(double[] differences) {
    double[] kept = Arrays.stream(differences).filter(value -> value != 0).toArray();
    double[] ranks = ranks(Arrays.stream(kept).map(Math::abs).toArray());
    double positive = 0;
    double squares = 0;
    for (int i = 0; i < kept.length; i++) {
      positive += kept[i] > 0 ? ranks[i] : 0;
      squares += ranks[i] * ranks[i];
    }
    double total = kept.length * (kept.length + 1.0) / 2;
    double smaller = Math.min(positive, total - positive);
    if (kept.length <= MOST_EXACT_PAIRS) {
      return new Significance("Wilcoxon, exact", smaller, exactSignedRank(ranks, smaller));
    }
    return new Significance(
        "Wilcoxon, normal", smaller, Tails.normal((smaller - total / 2) / Math.sqrt(squares / 4)));
  }

  /** Over all assignments of signs. Doubled ranks are whole even with ties. */
  private static double exactSignedRank(double[] ranks, double smaller) {
    double[] ways = new double[(int) Math.round(2 * smaller) + 1];
    ways[0] = 1;
    for (double rank : ranks) {
      int doubled = (int) Math.round(2 * rank);
      for (int sum = ways.length - 1; sum >= doubled; sum--) {
        ways[sum] += ways[sum - doubled];
      }
    }
    return Math.min(1, 2 * Arrays.stream(ways).sum() / Math.pow(2, ranks.length));
  }

  /** U counts the pairs in which the value from {@code second} is the larger. */
  static Significance mannWhitney(double[] first, double[] second) {
    double[] ranks =
        ranks(DoubleStream.concat(Arrays.stream(second), Arrays.stream(first)).toArray());
    double pairs = (double) first.length * second.length;
    double u =
        Arrays.stream(ranks, 0, second.length).sum() - second.length * (second.length + 1.0) / 2;
    int fewer = Math.min(first.length, second.length);
    boolean ties = Arrays.stream(ranks).distinct().count() < ranks.length;
    if (fewer <= MOST_EXACT_IN_SMALLER_GROUP && !ties) {
      int smaller = (int) Math.round(Math.min(u, pairs - u));
      return new Significance(
          "Mann-Whitney, exact", u, exactMannWhitney(fewer, ranks.length - fewer, smaller));
    }
    // The variance of the ranks themselves carries the correction for ties.
    double sd = Summary.of(ranks).sd() * Math.sqrt(pairs / ranks.length);
    double beyond = Math.abs(u - pairs / 2) - 0.5;
    return new Significance("Mann-Whitney, normal", u, beyond > 0 ? Tails.normal(beyond / sd) : 1);
  }

  /** The distribution of U is the Gaussian binomial coefficient, built a factor at a time. */
  private static double exactMannWhitney(int fewer, int more, int smaller) {
    double[] ways = new double[smaller + 1];
    ways[0] = 1;
    double all = 1;
    for (int i = 1; i <= fewer; i++) {
      for (int u = smaller; u >= more + i; u--) {
        ways[u] -= ways[u - more - i];
      }
      for (int u = i; u <= smaller; u++) {
        ways[u] += ways[u - i];
      }
      all = all * (more + i) / i;
    }
    return Math.min(1, 2 * Arrays.stream(ways).sum() / all);
  }

  /** From 1, with ties sharing their mean rank. */
  static double[] ranks(double[] values) {
    return values.length == 0
        ? values
        : new NaturalRanking().rank(Arrays.stream(values).map(value -> value + 0.0).toArray());
  }
}
