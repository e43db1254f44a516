package org.plumbline.training.learners;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.data.Example;

/**
 * Turns each input into the number of its quantile. Tribuo's trees do work for every distinct value
 * at every node, so they grow several times faster on these; and a split between two numbers is
 * exactly a split at an edge.
 */
final class Bins {
  /** Up to this many examples, every gap between two values is an edge. */
  private static final int FEW_EXAMPLES = 1000;

  private static final int QUANTILES = 64;

  private static final int FEW_INPUTS = 24;

  private final float[][] edges;
  private final int[] inputs;

  Bins(Dataset data) {
    Dataset sample = data.atMost(20_000, Learner.SEED);
    edges = new float[data.width()][];
    Arrays.setAll(edges, input -> edgesOf(sample.column(input)));
    inputs = IntStream.range(0, edges.length).toArray();
  }

  private Bins(float[][] edges, int[] inputs) {
    this.edges = edges;
    this.inputs = inputs;
  }

  /**
   * Of many inputs, a random few for one tree of many. Tribuo carries every input down every
   * branch, whether or not a node considers it, so this saves time in proportion.
   */
  Bins subspace(Random random) {
    int count = Math.max(FEW_INPUTS, (int) (3 * Math.sqrt(edges.length)));
    return count >= edges.length
        ? this
        : new Bins(edges, random.ints(0, edges.length).distinct().limit(count).toArray());
  }

  /** The share of these inputs that makes {@code factor} times the root of all the inputs. */
  float share(double factor) {
    return (float) Math.min(1, factor * Math.sqrt(edges.length) / inputs.length);
  }

  private static float[] edgesOf(double[] values) {
    Arrays.sort(values);
    int count = values.length <= FEW_EXAMPLES ? values.length : QUANTILES;
    double[] distinct = Arrays.stream(values).map(value -> value + 0.0).distinct().toArray();
    return Example.narrow(
        IntStream.range(0, count)
            .map(i -> Arrays.binarySearch(distinct, values[i * values.length / count] + 0.0))
            .distinct()
            .filter(at -> at + 1 < distinct.length)
            .mapToDouble(at -> between(distinct[at], distinct[at + 1]))
            .toArray());
  }

  /** A threshold that only the larger of two values is over, even in single precision. */
  static float between(double lower, double upper) {
    float middle = (float) ((lower + upper) / 2);
    return middle < upper ? middle : (float) lower;
  }

  /** Numbers start at 1, because Tribuo takes 0 for a missing value. */
  double[] of(Example example) {
    double[] numbers = new double[inputs.length];
    for (int i = 0; i < numbers.length; i++) {
      int at = Arrays.binarySearch(edges[inputs[i]], example.inputs()[inputs[i]] + 0f);
      numbers[i] = at < 0 ? -at : at + 1;
    }
    return numbers;
  }

  /** The input that the number at {@code place} stands for. */
  int input(int place) {
    return inputs[place];
  }

  /** The value that an input is over exactly when its number is over {@code split}. */
  float threshold(int input, double split) {
    int edge = (int) split - 1;
    if (edge < 0) {
      return Float.NEGATIVE_INFINITY;
    }
    return edge < edges[input].length ? edges[input][edge] : Float.POSITIVE_INFINITY;
  }
}
