package org.plumbline.training.learners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import libsvm.svm;
import libsvm.svm_model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.Link;
import org.plumbline.model.PairwiseSvm;
import org.plumbline.model.Part;
import org.plumbline.model.Predictor;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.data.Example;
import org.plumbline.training.data.Synthetic;
import org.tribuo.Model;
import org.tribuo.classification.Label;
import org.tribuo.classification.ensemble.VotingCombiner;
import org.tribuo.common.nearest.KNNModel;
import org.tribuo.common.nearest.KNNTrainer;
import org.tribuo.math.distance.L2Distance;
import org.tribuo.math.neighbour.NeighboursQueryFactoryType;
import org.tribuo.regression.Regressor;

/** Plain-Java inference gives the scores of the library that did the training, on new examples. */
class LibraryParityTest {
  private static final Dataset CLASSES = evenScale(Synthetic.clouds(300, 0.5, 1));
  private static final Dataset SURFACE = evenScale(Synthetic.surface(150, 1));
  private static final Dataset UNSEEN = evenScale(Synthetic.clouds(200, 0.7, 2));

  @Test
  void aTreeScoresAsInTribuo() {
    Grown<Label> tree = Forests.growTree(CLASSES, 6, 5);

    assertSame(Forests.tree(CLASSES, 6, 5), e -> shares(tree.model(), e, tree.bins()::of), 1e-6);
  }

  /** A small set keeps every value apart. A large one is cut into quantiles and subspaces. */
  @ParameterizedTest
  @CsvSource({"300, 1", "1500, 10"})
  void aForestScoresAsInTribuo(int examples, int repeats) {
    Dataset data = repeated(evenScale(Synthetic.clouds(examples, 0.5, 1)), repeats);
    List<Grown<Label>> groves = Forests.growGroves(data, 10, 8, 5);
    Predictor ours = Forests.forest(data, 10, 8, 5);

    for (Example example : repeated(UNSEEN, repeats).examples()) {
      double[] mean = new double[3];
      for (Grown<Label> grove : groves) {
        double[] shares = shares(grove.model(), example, grove.bins()::of);
        Arrays.setAll(mean, k -> mean[k] + shares[k] / groves.size());
      }
      assertThat(scores(ours, example)).containsExactly(mean, within(1e-6));
    }
  }

  @Test
  void baggedTreesPredictAsInTribuo() {
    Grown<Regressor> bag = Forests.growBag(SURFACE, 10, 5);

    assertSame(Forests.bagging(SURFACE, 10, 5), example -> values(bag, example), 1e-4);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void boostedTreesSumWhatTribuosTreesGive(boolean regression) {
    Dataset data = regression ? SURFACE : CLASSES;
    Boosting again = new Boosting(data, 3, 0.2);
    List<Grown<Regressor>> trees = Stream.generate(again::nextTree).limit(8).toList();
    assertSame(
        new Boosting(data, 3, 0.2).run(8),
        example -> {
          double[] sums = new double[data.outputs()];
          sums[0] = Scaling.ofTargets(data).mean();
          for (Grown<Regressor> tree : trees) {
            double[] leaf = values(tree, example);
            Arrays.setAll(sums, k -> sums[k] + 0.2 * leaf[k]);
          }
          (regression ? Link.IDENTITY : Link.SOFTMAX).apply(sums);
          return sums;
        },
        1e-4);
  }

  @Test
  void logisticRegressionScoresAsInTribuo() {
    Model<Label> linear = Logistic.train(CLASSES, 0.3);

    assertSame(Logistic.fit(CLASSES, 0.3), e -> shares(linear, e, Example::x), 1e-5);
  }

  @Test
  void nearestNeighboursVoteAsInTribuo() {
    Model<Label> knn =
        new KNNTrainer<>(
                5,
                new L2Distance(),
                1,
                new VotingCombiner(),
                KNNModel.Backend.STREAMS,
                NeighboursQueryFactoryType.BRUTE_FORCE)
            .train(Tribuo.classes(CLASSES.examples(), Example::x));

    assertSame(Prototypes.neighbours(CLASSES, 5), e -> shares(knn, e, Example::x), 1e-9);
  }

  @Test
  void supportVectorsDecideAsInLibsvm() {
    svm_model library = SupportVectors.train(CLASSES, 10, 0.5);
    PairwiseSvm ours = (PairwiseSvm) SupportVectors.fit(CLASSES, 10, 0.5);
    int agreed = 0;
    for (Example example : UNSEEN.examples()) {
      double[] decisions = new double[3];
      double winner = svm.svm_predict_values(library, SupportVectors.nodes(example), decisions);
      assertThat(ours.decisions(example.x())).containsExactly(decisions, within(1e-4));
      boolean votesGoRound = decisions[0] * decisions[1] < 0 && decisions[0] * decisions[2] > 0;
      if (!votesGoRound) {
        assertThat(Part.best(scores(ours, example))).isEqualTo((int) winner);
        agreed++;
      }
    }
    assertThat(agreed).isGreaterThan(190);
  }

  @Test
  void supportVectorRegressionPredictsAsInLibsvm() {
    svm_model library = SupportVectors.train(SURFACE, 10, 0.5);
    Scaling scale = Scaling.ofTargets(SURFACE);

    assertSame(
        SupportVectors.fit(SURFACE, 10, 0.5),
        e ->
            new double[] {
              scale.mean() + scale.spread() * svm.svm_predict(library, SupportVectors.nodes(e))
            },
        1e-3);
  }

  @Test
  void kMeansPutsEachExampleWhereCommonsMathDid() {
    var ours = Prototypes.kMeans(CLASSES);
    var clusters = Prototypes.cluster(CLASSES);
    assertThat(ours.classes()).doesNotHaveDuplicates();
    for (int c = 0; c < clusters.size(); c++) {
      for (Prototypes.Member member : clusters.get(c).getPoints()) {
        assertThat(Part.best(scores(ours, member.example()))).isEqualTo(ours.classes()[c]);
      }
    }
  }

  private static void assertSame(Predictor ours, Function<Example, double[]> library, double gap) {
    for (Example example : UNSEEN.examples()) {
      assertThat(scores(ours, example)).containsExactly(library.apply(example), within(gap));
    }
  }

  static double[] scores(Predictor predictor, Example example) {
    double[] scores = new double[predictor.outputs()];
    predictor.predict(example.x(), scores);
    return scores;
  }

  private static double[] shares(
      Model<Label> model, Example example, Function<Example, double[]> x) {
    var scores = model.predict(Tribuo.classes(List.of(example), x).getExample(0)).getOutputScores();
    return CLASSES.labels().stream()
        .mapToDouble(label -> scores.getOrDefault(label, new Label(label, 0)).getScore())
        .toArray();
  }

  private static double[] values(Grown<Regressor> grown, Example example) {
    var rows = Tribuo.values(List.of(grown.bins().of(example)), List.of(new double[1]));
    return grown.model().predict(rows.getExample(0)).getOutput().getValues();
  }

  private static Dataset repeated(Dataset data, int times) {
    return data.select(
        Collections.nCopies(times, data.inputs()).stream().flatMap(List::stream).toList());
  }

  /** These tests call the methods below the standardizing. */
  private static Dataset evenScale(Dataset data) {
    for (Example example : data.examples()) {
      example.inputs()[1] /= 1000;
      example.inputs()[2] /= 4;
    }
    return data;
  }
}
