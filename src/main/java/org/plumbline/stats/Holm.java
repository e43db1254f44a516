package org.plumbline.stats;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's step-down correction for a family of tests. */
public final class Holm {
  private Holm() {}

  /** The adjusted p-values, in the same order. A NaN is no test: it stays, and does not count. */
  public static double[] adjust(double[] p) {
    List<Integer> rising =
        IntStream.range(0, p.length)
            .filter(i -> !Double.isNaN(p[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> p[i]))
            .toList();
    double[] adjusted = p.clone();
    double highest = 0;
    int left = rising.size();
    for (int i : rising) {
      highest = Math.max(highest, Math.min(1, left-- * p[i]));
      adjusted[i] = highest;
    }
    return adjusted;
  }
}
