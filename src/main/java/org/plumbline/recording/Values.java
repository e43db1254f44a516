package org.plumbline.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/** The first rows of some columns, and the sizes that tell what they are. Zeros are lost rows. */
final class Values {
  private static final int BLOCK = 100;

  private final double[][] rows;
  private final int width;

  Values(List<Column> columns) {
    width = columns.size();
    List<double[]> kept = new ArrayList<>();
    for (int row = 0; row < columns.get(0).values().length; row++) {
      double[] vector = new double[width];
      for (int i = 0; i < width; i++) {
        vector[i] = columns.get(i).values()[row];
      }
      if (norm(vector) > 0 && Double.isFinite(norm(vector))) {
        kept.add(vector);
      }
    }
    rows = kept.toArray(double[][]::new);
  }

  boolean isEmpty() {
    return rows.length == 0;
  }

  /** The usual length of a row, as a vector. */
  double size() {
    return usual(Values::norm);
  }

  double largest() {
    return Arrays.stream(rows).mapToDouble(Values::norm).max().orElse(0);
  }

  /** The usual length of the mean over a stretch: movement averages out, and gravity does not. */
  double steadySize() {
    int blocks = Math.max(1, rows.length / BLOCK);
    return median(
        IntStream.range(0, blocks)
            .mapToDouble(
                block ->
                    norm(mean(block * rows.length / blocks, (block + 1) * rows.length / blocks)))
            .toArray());
  }

  /** How far the length of a row usually lies from its usual length, as a share of that. */
  double unsteadiness() {
    return deviation(Values::norm) / size();
  }

  /** The root mean square distance of the rows from their mean. */
  double spread() {
    return Math.sqrt(
        IntStream.range(0, width)
            .mapToDouble(i -> StatUtils.populationVariance(each(row -> row[i])))
            .sum());
  }

  /** Pearson's, between two things worked out from each row; NaN if there are too few. */
  double correlation(ToDoubleFunction<double[]> one, ToDoubleFunction<double[]> other) {
    return rows.length < 2
        ? Double.NaN
        : new PearsonsCorrelation().correlation(each(one), each(other));
  }

  /** How far something worked out from each row usually lies from its usual value. */
  double deviation(ToDoubleFunction<double[]> measure) {
    double usual = usual(measure);
    return usual(row -> Math.abs(measure.applyAsDouble(row) - usual));
  }

  double usual(ToDoubleFunction<double[]> measure) {
    return median(each(measure));
  }

  private double[] each(ToDoubleFunction<double[]> measure) {
    return Arrays.stream(rows).mapToDouble(measure).toArray();
  }

  boolean areWhole() {
    return !isEmpty()
        && Arrays.stream(rows)
            .flatMapToDouble(Arrays::stream)
            .allMatch(value -> value == Math.rint(value));
  }

  private double[] mean(int from, int to) {
    double[] mean = new double[width];
    for (int row = from; row < to; row++) {
      for (int i = 0; i < width; i++) {
        mean[i] += rows[row][i] / (to - from);
      }
    }
    return mean;
  }

  private static double norm(double[] vector) {
    double sum = 0;
    for (double value : vector) {
      sum += value * value;
    }
    return Math.sqrt(sum);
  }

  /** NaN if there are none. */
  static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }
}
