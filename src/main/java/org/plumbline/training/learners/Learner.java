package org.plumbline.training.learners;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.plumbline.model.Logarithmic;
import org.plumbline.model.Part;
import org.plumbline.model.Predictor;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.data.Example;

/**
 * One kind of model with its settings chosen: a point of the grid.
 *
 * @param maxExamples how many examples it takes before training or inference grows too slow; from
 *     more it draws a sample
 */
public record Learner(
    Candidate candidate, String settings, int maxExamples, Function<Dataset, Predictor> method) {

  static final int ALL = Integer.MAX_VALUE;
  static final long SEED = 1;

  /** Trains a part of a model. */
  public Part fit(String name, Dataset data) {
    Dataset sample = data.atMost(maxExamples, SEED);
    Dataset shaped = candidate.takesRawWindows() ? sample.windows() : sample;
    boolean oneClass =
        !data.isRegression()
            && shaped.examples().stream().map(Example::label).distinct().count() < 2;
    // A fold can be left with a single class, which the libraries refuse.
    Predictor predictor = oneClass ? Thresholds.fit(shaped) : method.apply(shaped);
    return new Part(name, toString(), shaped.inputs(), shaped.steps(), data.labels(), predictor);
  }

  /** The same learner on a {@link Logarithmic} scale, for inputs that span orders of magnitude. */
  public Learner onLogarithms(double knee) {
    UnaryOperator<Example> scale =
        example -> example.withInputs(Example.narrow(Logarithmic.scale(example.x(), knee)));
    Function<Dataset, Predictor> scaled =
        data ->
            new Logarithmic(
                knee, method.apply(data.with(data.examples().stream().map(scale).toList())));
    return new Learner(candidate, settings, maxExamples, scaled);
  }

  @Override
  public String toString() {
    return settings.isEmpty() ? candidate.label() : candidate.label() + " (" + settings + ")";
  }
}
