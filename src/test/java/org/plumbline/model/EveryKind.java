package org.plumbline.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plumbline.domain.Placement;
import org.plumbline.model.Layer.Activation;
import org.plumbline.model.Layer.Dense;

/** A tiny model with a part of every kind, on two inputs. Its file is the stored sample. */
final class EveryKind {
  static final List<String> INPUTS = List.of("a", "b");
  static final List<String> LABELS = List.of("low", "high");

  private EveryKind() {}

  static Model model() {
    Points points = Points.ofRows(new float[][] {{0, 0}, {1, 2}});
    float[][] ones = {{1, 1}, {1, 1}};
    Predictor bayes = new NaiveBayes(new float[][] {{0, 0}, {1, 2}}, ones, new float[2]);
    Predictor svm =
        new PairwiseSvm(
            points,
            0.5,
            2,
            new int[] {0, 1},
            new int[] {1, 1},
            new float[][] {{1, -1}},
            new float[1]);
    Predictor sum = new KernelSum(points, 0.5, new float[] {2, 3}, 10);
    List<Part> parts =
        List.of(
            part("trees", stump(Trees.split(1, 1.5f, 2))),
            part("neighbours", new Neighbours(points, new int[] {0, 1}, 2, 1)),
            part("bayes", bayes),
            part("scaled", new Logarithmic(1, new Standardized(new float[2], ones[0], bayes))),
            part("svm", svm),
            new Part("sum", "by hand", INPUTS, 1, List.of(), sum),
            sequence("cnn", new Layer.Convolution(1, 1, dense(1, 2)), new Layer.MeanOverTime(2)),
            sequence("lstm", new Layer.Lstm(1, dense(3, 8)), new Layer.LastStep(2)));
    return Model.of(ModelTask.MOVEMENT, Set.of(Placement.CHEST), Map.of("window_s", "0.1"), parts)
        .withCredit("Andò et al.")
        .withScores(Map.of("accuracy", 0.75));
  }

  static Trees stump(long root) {
    long[] nodes = {root, Trees.leaf(0), Trees.leaf(1)};
    return new Trees(
        2, new int[1], nodes, new float[] {1, 0, 0, 1}, new float[2], 1, Link.IDENTITY);
  }

  static Part part(String name, Predictor predictor) {
    return new Part(name, "by hand", INPUTS, 1, LABELS, predictor);
  }

  private static Part sequence(String name, Layer first, Layer pool) {
    Network network = new Network(2, List.of(first, pool, dense(2, 2)), 2, Link.SOFTMAX);
    return new Part(name, "by hand", List.of("a"), 2, LABELS, network);
  }

  /** Every input has the weight 0.5 on the last unit, and 0.25 on the others. */
  private static Dense dense(int inputs, int units) {
    float[] row = new float[units];
    Arrays.fill(row, 0.25f);
    row[units - 1] = 0.5f;
    float[][] weights = Collections.nCopies(inputs, row).toArray(float[][]::new);
    return new Dense(weights, new float[units], Activation.NONE);
  }
}
