package org.plumbline.training.learners;

import static org.plumbline.training.learners.Learner.ALL;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.model.Predictor;
import org.plumbline.training.data.Dataset;

/**
 * Makes learners with given settings. A kernel's {@code gamma} is per input: it is divided by the
 * number of inputs, which are standardized first.
 */
public final class Learners {
  private Learners() {}

  public static Learner thresholds() {
    return new Learner(Candidate.THRESHOLDS, "", 20_000, Thresholds::fit);
  }

  /** A node with less than {@code minWeight} examples' weight is not split. */
  public static Learner tree(int depth, int minWeight) {
    return new Learner(
        Candidate.TREE, "depth " + depth, 50_000, data -> Forests.tree(data, depth, minWeight));
  }

  public static Learner forest(int trees, int depth, int minWeight) {
    return new Learner(
        Candidate.FOREST,
        trees + " trees, depth " + depth,
        ALL,
        data -> Forests.forest(data, trees, depth, minWeight));
  }

  /** Bagged regression trees. */
  public static Learner bagging(int trees, int minWeight) {
    return new Learner(
        Candidate.BAGGING,
        trees + " trees, split from " + minWeight,
        20_000,
        data -> Forests.bagging(data, trees, minWeight));
  }

  /** Gradient boosting: of the log loss for classes, of least squares for a regression. */
  public static Learner boosting(int rounds, int depth, double rate) {
    return new Learner(
        Candidate.BOOSTING,
        rounds + " trees, depth " + depth,
        ALL,
        data -> new Boosting(data, depth, rate).run(rounds));
  }

  /** Dense layers of these sizes, for classes or a regression. */
  public static Learner network(int... hidden) {
    String sizes = Arrays.stream(hidden).mapToObj(String::valueOf).collect(Collectors.joining("-"));
    return scaled(Candidate.NETWORK, sizes + " units", ALL, data -> Perceptron.fit(data, hidden));
  }

  /** With a radial kernel, for classes or a regression. */
  public static Learner svm(double cost, double gamma) {
    return scaled(
        Candidate.SVM,
        "cost " + cost + ", gamma " + gamma,
        5000,
        data -> SupportVectors.fit(data, cost, gamma / data.width()));
  }

  /** {@code noise} is the noise's share of the target's variance. */
  public static Learner gaussianProcess(double gamma, double noise) {
    return scaled(
        Candidate.GAUSSIAN_PROCESS,
        "gamma " + gamma + ", noise " + noise,
        1000,
        data -> Gaussians.process(data, gamma / data.width(), noise));
  }

  public static Learner logistic(double rate) {
    return scaled(Candidate.LOGISTIC, "rate " + rate, 30_000, data -> Logistic.fit(data, rate));
  }

  /** {@code shrinkage} is how far the covariance is moved towards a sphere, from 0 to 1. */
  public static Learner lda(double shrinkage) {
    return scaled(
        Candidate.LDA, "shrinkage " + shrinkage, 50_000, data -> Gaussians.lda(data, shrinkage));
  }

  public static Learner naiveBayes() {
    return scaled(Candidate.NAIVE_BAYES, "", ALL, Gaussians::naiveBayes);
  }

  public static Learner knn(int k) {
    return scaled(Candidate.KNN, "k " + k, 5000, data -> Prototypes.neighbours(data, k));
  }

  /** As many clusters as classes, each named after most of its members: a baseline. */
  public static Learner kMeans() {
    return scaled(Candidate.KMEANS, "", 10_000, Prototypes::kMeans);
  }

  /** Convolutions with these numbers of filters, then LSTMs of these sizes, on raw windows. */
  static Learner sequenceNetwork(Candidate kind, List<Integer> filters, List<Integer> units) {
    String sizes =
        Stream.concat(filters.stream(), units.stream())
            .map(String::valueOf)
            .collect(Collectors.joining("-"));
    return scaled(kind, sizes, ALL, data -> new SequenceNetwork(filters, units).fit(data));
  }

  private static Learner scaled(
      Candidate candidate, String settings, int maxExamples, Function<Dataset, Predictor> method) {
    return new Learner(candidate, settings, maxExamples, data -> Scaling.around(data, method));
  }
}
