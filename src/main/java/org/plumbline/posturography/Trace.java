package org.plumbline.posturography;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A path in the horizontal plane. Forward and right are positive. */
record Trace(Series ap, Series ml) {
  static final List<Direction> AXES = List.of(Direction.ML, Direction.AP);

  Series axis(Direction direction) {
    return direction == Direction.AP ? ap : ml;
  }

  int size() {
    return ap.size();
  }

  Trace map(UnaryOperator<Series> change) {
    return new Trace(change.apply(ap), change.apply(ml));
  }

  /** Each point's distance from the origin. */
  Series radius() {
    double[] x = ap.values();
    double[] y = ml.values();
    double[] radius = new double[x.length];
    Arrays.setAll(radius, i -> Math.sqrt(x[i] * x[i] + y[i] * y[i]));
    return new Series(radius, ap.rateHz());
  }

  double squaredDistance(int i, int j) {
    double alongAp = ap.values()[i] - ap.values()[j];
    double alongMl = ml.values()[i] - ml.values()[j];
    return alongAp * alongAp + alongMl * alongMl;
  }

  double length() {
    double sum = 0;
    for (int i = 1; i < size(); i++) {
      sum += Math.sqrt(squaredDistance(i, i - 1));
    }
    return sum;
  }

  /** The largest distance between two points. */
  double diameter() {
    double known = Math.max(ap.range(), ml.range());
    Series radius = radius();
    // A point nearer the origin than this cannot be an end of anything longer than what is known.
    double least = known - radius.max();
    int[] outer = IntStream.range(0, size()).filter(i -> radius.values()[i] > least).toArray();
    double longest = known * known;
    for (int a = 1; a < outer.length; a++) {
      for (int b = 0; b < a; b++) {
        double squared = squaredDistance(outer[a], outer[b]);
        longest = squared > longest ? squared : longest;
      }
    }
    return Math.sqrt(longest);
  }
}
