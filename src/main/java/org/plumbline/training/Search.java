package org.plumbline.training;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.plumbline.model.ModelFile;
import org.plumbline.model.Part;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.data.Folds;
import org.plumbline.training.learners.Learner;
import org.plumbline.training.learners.Roc;
import org.plumbline.training.report.Assessment;
import org.plumbline.training.report.Contender;
import org.plumbline.training.report.Section;

/** Compares learners on the same folds, and trains the best of them on everything. */
public record Search(List<Learner> learners, Folds folds, Progress progress) {
  /** Learners are compared on samples of this size, which keeps a search to minutes. */
  private static final int SAMPLE = 5000;

  /** With more learners than this, as in the whole grid, each is trained on half as many. */
  private static final int SHORT_LIST = 15;

  /**
   * The winner.
   *
   * @param part trained on all the examples
   * @param validation the same learner, trained with each fold left out
   */
  public record Best(Part part, CrossValidation validation, Section section) {}

  private record Tried(CrossValidation validation, Assessment assessment) {
    Contender contender(Dataset scored) {
      Part part = validation.parts().get(0);
      return new Contender(
          part.method(),
          assessment.merit(),
          assessment.scores(),
          ModelFile.sizeOf(part),
          Cost.microseconds(part, scored));
    }
  }

  /** {@code name} is given to the part and to its section of the report. */
  public Best run(String name, Dataset data) {
    return run(name, data, CrossValidation::assess);
  }

  /** For a task that scores something other than what its learners predict. */
  public Best run(
      String name, Dataset data, BiFunction<CrossValidation, Dataset, Assessment> judge) {
    Dataset real = data.filter(example -> !example.augmented());
    Dataset scored = real.atMost(SAMPLE, 0);
    progress.say(
        "%s: %s examples, %s candidates, %s".formatted(name, data.size(), learners.size(), folds));
    List<Tried> tried = new ArrayList<>();
    for (Learner learner : learners) {
      CrossValidation validation =
          CrossValidation.of(learner, data, folds, trainingSample(learner));
      tried.add(new Tried(validation, judge.apply(validation, scored)));
      String result = tried.get(tried.size() - 1).assessment.brief();
      progress.say("  [%s/%s] %s: %s".formatted(tried.size(), learners.size(), learner, result));
    }
    // The sort is stable, so a tie goes to the learner listed first.
    tried.sort(Comparator.comparingDouble(one -> -one.assessment.merit()));
    CrossValidation best = tried.get(0).validation;
    Learner winner = best.learner();
    progress.say(name + ": training " + winner + " on everyone");
    if (trainingSample(winner) < Math.min(data.size(), winner.maxExamples())) {
      best = CrossValidation.of(winner, data, folds);
    }
    Section section =
        new Section(
            name,
            notes(data, winner),
            judge.apply(best, real),
            tried.stream().map(one -> one.contender(scored)).toList(),
            Permutation.importance(best::partFor, real),
            data.isRegression() ? List.of() : Roc.of(scored));
    return new Best(winner.fit(name, data), best, section);
  }

  /**
   * A lone learner has nothing to be compared with. A network on raw windows learns little from a
   * sample, and only runs when it is asked for.
   */
  private int trainingSample(Learner learner) {
    boolean whole = learners.size() == 1 || learner.candidate().takesRawWindows();
    return whole ? Integer.MAX_VALUE : sampleSize();
  }

  private int sampleSize() {
    return learners.size() > SHORT_LIST ? SAMPLE / 2 : SAMPLE;
  }

  private List<String> notes(Dataset data, Learner winner) {
    List<String> notes = new ArrayList<>();
    notes.add("Chosen: %s. Scores are from %s, each left out in turn.".formatted(winner, folds));
    if (learners.size() > 1) {
      notes.add("The same folds chose the winner, so its score is a little hopeful.");
    }
    if (data.size() > sampleSize() && learners.size() > 1) {
      notes.add(
          "To be compared, learners on features were trained on at most %s of the %s examples."
              .formatted(sampleSize(), data.size()));
    }
    if (data.size() > winner.maxExamples()) {
      notes.add("This kind of model learns from a sample of " + winner.maxExamples() + ".");
    }
    return notes;
  }
}
