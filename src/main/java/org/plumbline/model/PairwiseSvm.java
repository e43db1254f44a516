package org.plumbline.model;

import static org.plumbline.model.Shapes.require;

import java.util.Arrays;

/**
 * A support-vector classifier with a radial kernel and one machine for each pair of classes, laid
 * out as LIBSVM lays it out.
 *
 * <p>A class's score is the softmax of its narrowest margin against any other class. A class that
 * wins all its pairs therefore scores highest, as it does in LIBSVM's vote, and a close pair gives
 * a low confidence, which a count of votes would not.
 *
 * @param classes the output that each group of support vectors stands for
 * @param counts how many support vectors each group has
 * @param weights for each opposing group, in order, a weight for every support vector
 * @param offsets what each pair's sum has subtracted from it
 */
public record PairwiseSvm(
    Points points,
    double gamma,
    int outputs,
    int[] classes,
    int[] counts,
    float[][] weights,
    float[] offsets)
    implements Predictor {

  /** With this, a point on the margin of two classes scores 0.95. */
  private static final double SHARPNESS = 1.5;

  public PairwiseSvm {
    Shapes.requireWidth(outputs, "the list of classes");
    require(gamma > 0, "a kernel has no width");
    int groups = classes.length;
    require(
        groups >= 2
            && counts.length == groups
            && weights.length == groups - 1
            && offsets.length == groups * (groups - 1L) / 2,
        "the machines do not match the classes");
    require(
        Arrays.stream(classes).allMatch(label -> label >= 0 && label < outputs),
        "a machine's class does not exist");
    require(
        Arrays.stream(counts).allMatch(count -> count >= 0)
            && Arrays.stream(counts).asLongStream().sum() == points.count()
            && Arrays.stream(weights).allMatch(row -> row.length == points.count()),
        "the weights do not match the support vectors");
  }

  @Override
  public int inputs() {
    return points.inputs();
  }

  /** Each pair's decision value, positive for the first of the pair: (0, 1), (0, 2) and so on. */
  public double[] decisions(double[] x) {
    float[] kernel = points.kernel(x, gamma);
    double[] decisions = new double[offsets.length];
    int pair = 0;
    int firstStart = 0;
    for (int first = 0; first < classes.length; first++) {
      int secondStart = firstStart + counts[first];
      for (int second = first + 1; second < classes.length; second++) {
        decisions[pair] =
            dot(weights[second - 1], kernel, firstStart, counts[first])
                + dot(weights[first], kernel, secondStart, counts[second])
                - offsets[pair];
        pair++;
        secondStart += counts[second];
      }
      firstStart += counts[first];
    }
    return decisions;
  }

  @Override
  public void predict(double[] x, double[] out) {
    double[] decisions = decisions(x);
    Arrays.fill(out, Double.NEGATIVE_INFINITY);
    for (int label : classes) {
      out[label] = Double.MAX_VALUE;
    }
    int pair = 0;
    for (int first = 0; first < classes.length; first++) {
      for (int second = first + 1; second < classes.length; second++) {
        double margin = SHARPNESS * decisions[pair++];
        out[classes[first]] = Math.min(out[classes[first]], margin);
        out[classes[second]] = Math.min(out[classes[second]], -margin);
      }
    }
    Link.SOFTMAX.apply(out);
  }

  private static double dot(float[] weights, float[] kernel, int from, int count) {
    double sum = 0;
    for (int point = from; point < from + count; point++) {
      sum += (double) weights[point] * kernel[point];
    }
    return sum;
  }
}
