package org.plumbline.model;

import static org.plumbline.model.Shapes.require;

import java.util.List;
import org.plumbline.domain.InputException;

/**
 * One predictor of a model, with names for what goes in and comes out.
 *
 * @param name what the part is for, where a model has several: a node of a cascade, say
 * @param method the kind of learner and its settings, for people to read
 * @param inputs the features' names; or the channels' names, for a part that takes a raw window
 * @param steps 1 for features; else the samples in the window, given oldest first, each with all
 *     its channels
 * @param labels the classes; none for a regression
 */
public record Part(
    String name,
    String method,
    List<String> inputs,
    int steps,
    List<String> labels,
    Predictor predictor) {

  public Part {
    inputs = List.copyOf(inputs);
    labels = List.copyOf(labels);
    require(
        steps >= 1 && (long) inputs.size() * steps == predictor.inputs(),
        "the input names do not match the predictor");
    require(
        Math.max(1, labels.size()) == predictor.outputs(), "the labels do not match the predictor");
  }

  public boolean takesRawWindow() {
    return steps > 1;
  }

  /** A share for each label, summing to 1. The inputs must be finite. */
  public double[] scores(double[] x) {
    double[] out = new double[predictor.outputs()];
    scores(x, out);
    return out;
  }

  /** The same, into an array with one place for each label. */
  public void scores(double[] x, double[] out) {
    require(
        x.length == predictor.inputs() && out.length == predictor.outputs(),
        "the arrays do not match the model");
    predictor.predict(x, out);
  }

  /** The label that scores highest. */
  public String label(double[] x) {
    return labels.get(best(scores(x)));
  }

  /** What a regression predicts. */
  public double value(double[] x) {
    return scores(x)[0];
  }

  /** Where each of this part's inputs lies in {@code available}; refuses if one is not there. */
  public int[] columnsIn(List<String> available) {
    int[] columns = inputs.stream().mapToInt(available::indexOf).toArray();
    for (int i = 0; i < columns.length; i++) {
      if (columns[i] < 0) {
        throw new InputException(
            "the model needs the input '"
                + inputs.get(i)
                + "', which is not measured here; train it again with this release");
      }
    }
    return columns;
  }

  /** The values at {@code columns}, as {@link #columnsIn} gave them. */
  public static double[] pick(double[] values, int[] columns) {
    double[] picked = new double[columns.length];
    for (int i = 0; i < columns.length; i++) {
      picked[i] = values[columns[i]];
    }
    return picked;
  }

  /** The place of the highest score; the first, in a tie. */
  public static int best(double[] scores) {
    int best = 0;
    for (int k = 1; k < scores.length; k++) {
      if (scores[k] > scores[best]) {
        best = k;
      }
    }
    return best;
  }

  public Part named(String newName) {
    return new Part(newName, method, inputs, steps, labels, predictor);
  }
}
