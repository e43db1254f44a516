package org.plumbline.training;

import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.model.Part;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.data.Example;
import org.plumbline.training.data.Folds;
import org.plumbline.training.learners.Learner;
import org.plumbline.training.report.Assessment;
import org.plumbline.training.report.Outcome;

/**
 * One learner, trained once for each fold.
 *
 * @param parts for each fold, the model that never saw it
 */
public record CrossValidation(Learner learner, Folds folds, List<Part> parts) {
  /** Trains the folds side by side, each on at most {@code maxExamples}. */
  public static CrossValidation of(Learner learner, Dataset data, Folds folds, int maxExamples) {
    List<Part> parts =
        IntStream.range(0, folds.count())
            .parallel()
            .mapToObj(
                fold -> {
                  Dataset training = folds.training(data, fold).atMost(maxExamples, fold);
                  // A cascade's node may have all its examples in one fold, which is then not
                  // scored.
                  return learner.fit("fold " + fold, training.size() > 0 ? training : data);
                })
            .toList();
    return new CrossValidation(learner, folds, parts);
  }

  public static CrossValidation of(Learner learner, Dataset data, Folds folds) {
    return of(learner, data, folds, Integer.MAX_VALUE);
  }

  /** The model that never saw this example's person. */
  public Part partFor(Example example) {
    return parts.get(folds.of(example));
  }

  /** Scores each real example with the model that never saw it. */
  public Assessment assess(Dataset data) {
    return Assessment.of(
        IntStream.range(0, folds.count())
            .parallel()
            .filter(fold -> folds.training(data, fold).size() > 0)
            .mapToObj(fold -> Outcome.of(parts.get(fold), folds.testing(data, fold)))
            .flatMap(List::stream)
            .toList());
  }
}
