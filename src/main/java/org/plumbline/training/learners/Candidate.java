package org.plumbline.training.learners;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Labels;
import org.plumbline.training.data.Dataset;

/** A kind of model that a search can try, and the settings that it tries for it. */
public enum Candidate {
  FOREST,
  BOOSTING,
  BAGGING,
  NETWORK,
  SVM,
  GAUSSIAN_PROCESS,
  LOGISTIC,
  LDA,
  KNN,
  NAIVE_BAYES,
  TREE,
  THRESHOLDS,
  KMEANS,
  CNN,
  LSTM,
  CNN_LSTM;

  private static final List<Candidate> REGRESSORS =
      List.of(BOOSTING, BAGGING, NETWORK, SVM, GAUSSIAN_PROCESS);

  /** The name on the command line. */
  public String label() {
    return Labels.of(this).replace('_', '-');
  }

  public static Candidate parse(String text) {
    for (Candidate candidate : values()) {
      if (candidate.label().equalsIgnoreCase(text.strip().replace('_', '-'))) {
        return candidate;
      }
    }
    throw new InputException("candidate '" + text + "' is not one of " + labels(List.of(values())));
  }

  public static String labels(List<Candidate> candidates) {
    return candidates.stream().map(Candidate::label).collect(Collectors.joining(", "));
  }

  /** What is tried unless the user chooses: all that suit the data and need no download. */
  public static List<Candidate> usualFor(Dataset data) {
    return Arrays.stream(values()).filter(c -> c.suits(data) && !c.takesRawWindows()).toList();
  }

  /** These are the networks that DJL trains. */
  public boolean takesRawWindows() {
    return this == CNN || this == LSTM || this == CNN_LSTM;
  }

  public boolean suits(Dataset data) {
    if (data.isRegression()) {
      return REGRESSORS.contains(this);
    }
    return takesRawWindows()
        ? !data.channels().isEmpty()
        : this != BAGGING && this != GAUSSIAN_PROCESS;
  }

  /** The settings to try. The first is a sound choice where there is no time to search. */
  public List<Learner> grid(Dataset data) {
    boolean regression = data.isRegression();
    return switch (this) {
      case FOREST -> List.of(Learners.forest(60, 16, 2), Learners.forest(60, 9, 5));
      case BOOSTING ->
          regression
              ? List.of(Learners.boosting(100, 2, 0.05), Learners.boosting(100, 4, 0.05))
              : List.of(Learners.boosting(80, 5, 0.3));
      case BAGGING -> List.of(Learners.bagging(100, 5), Learners.bagging(100, 12));
      case NETWORK ->
          regression
              ? List.of(Learners.network(3, 4), Learners.network(16))
              : List.of(Learners.network(64, 32), Learners.network(24));
      case SVM -> List.of(Learners.svm(10, 0.3), Learners.svm(1, 1), Learners.svm(10, 0.05));
      case GAUSSIAN_PROCESS ->
          List.of(
              Learners.gaussianProcess(0.1, 0.1),
              Learners.gaussianProcess(0.02, 0.1),
              Learners.gaussianProcess(0.02, 0.01),
              Learners.gaussianProcess(0.5, 0.3));
      case LOGISTIC -> List.of(Learners.logistic(0.3), Learners.logistic(1));
      case LDA -> List.of(Learners.lda(0.01), Learners.lda(0.2));
      case KNN -> List.of(Learners.knn(5), Learners.knn(15));
      case NAIVE_BAYES -> List.of(Learners.naiveBayes());
      case TREE -> List.of(Learners.tree(10, 5), Learners.tree(5, 2));
      case THRESHOLDS -> List.of(Learners.thresholds());
      case KMEANS -> List.of(Learners.kMeans());
      case CNN -> List.of(Learners.sequenceNetwork(this, List.of(32, 64), List.of()));
      case LSTM -> List.of(Learners.sequenceNetwork(this, List.of(), List.of(32, 32)));
      case CNN_LSTM -> List.of(Learners.sequenceNetwork(this, List.of(32, 64), List.of(48)));
    };
  }
}
