package org.plumbline.training.movement;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.plumbline.model.Part;
import org.plumbline.training.CrossValidation;
import org.plumbline.training.Request;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.data.Folds;
import org.plumbline.training.learners.Candidate;
import org.plumbline.training.learners.Learner;
import org.plumbline.training.report.Table;

/**
 * The choice of a learner for one node.
 *
 * @param name the node's name among the model's parts
 * @param winner the chosen learner, trained with each fold left out
 */
record Contest(String name, Dataset data, CrossValidation winner, double merit) {
  /** Simplest first. Boosting takes minutes a node, so it runs only when it is asked for. */
  private static final List<Candidate> CANDIDATES =
      List.of(Candidate.LDA, Candidate.SVM, Candidate.KNN, Candidate.FOREST);

  private static final int SAMPLE = 2000;

  /**
   * Repetitions from one sitting flatter a learner that memorises, and electrodes never sit the
   * same way twice. So a later candidate must win by this much, and remove this share of the
   * errors.
   */
  private static final double LEAST_GAIN = 0.02;

  private static final double LEAST_ERRORS_REMOVED = 0.25;

  static Contest run(String name, Dataset data, Folds folds, Request request) {
    Dataset scored = data.atMost(SAMPLE, 0);
    List<Learner> learners = request.learners(data, CANDIDATES);
    Contest best = attempt(name, learners.get(0), scored, folds);
    Set<Candidate> beaten = EnumSet.noneOf(Candidate.class);
    for (Learner learner : learners.subList(1, learners.size())) {
      double toBeat = best.merit + Math.max(LEAST_GAIN, LEAST_ERRORS_REMOVED * (1 - best.merit));
      if (toBeat <= 1 && !beaten.contains(learner.candidate())) {
        Contest next = attempt(name, learner, scored, folds);
        // Other settings seldom rescue a kind that trails, and a forest takes seconds a fold.
        if (next.merit < best.merit) {
          beaten.add(learner.candidate());
        }
        best = next.merit >= toBeat ? next : best;
      }
    }
    Learner learner = best.winner.learner();
    Contest whole = data.size() > SAMPLE ? attempt(name, learner, data, folds) : best;
    request.progress().say("%s: %s, %s".formatted(name, learner, Table.percent(whole.merit)));
    return whole;
  }

  private static Contest attempt(String name, Learner learner, Dataset data, Folds folds) {
    CrossValidation validation = CrossValidation.of(learner, data, folds);
    return new Contest(name, data, validation, validation.assess(data).merit());
  }

  /** The winner as it is without one fold. */
  Part without(int fold) {
    return winner.parts().get(fold).named(name);
  }

  /** The winner, trained on everything. */
  Part trained() {
    return winner.learner().fit(name, data);
  }
}
