package org.plumbline.training.learners;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.plumbline.model.Trees;
import org.plumbline.training.data.Dataset;
import org.tribuo.classification.Label;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.dtree.impurity.GiniIndex;
import org.tribuo.classification.ensemble.FullyWeightedVotingCombiner;
import org.tribuo.ensemble.BaggingTrainer;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.ensemble.AveragingCombiner;
import org.tribuo.regression.rtree.CARTJointRegressionTrainer;
import org.tribuo.regression.rtree.impurity.MeanSquaredError;

/** Tribuo's CART: one tree, a random forest, and bagged regression trees. */
final class Forests {
  /** A forest grows in groves, side by side. Of a large set, each draws its own rows and inputs. */
  private static final int GROVE_TREES = 5;

  private static final int GROVE_EXAMPLES = 20_000;
  private static final int BAGGED_DEPTH = 20;

  private Forests() {}

  static Trees tree(Dataset data, int depth, int minWeight) {
    return average(data, List.of(growTree(data, depth, minWeight)));
  }

  static Grown<Label> growTree(Dataset data, int depth, int minWeight) {
    Bins bins = new Bins(data);
    var trainer = cart(depth, minWeight, 1, Learner.SEED);
    return new Grown<>(trainer.train(Tribuo.classes(data.examples(), bins::of)), bins);
  }

  static Trees forest(Dataset data, int trees, int depth, int minWeight) {
    return average(data, growGroves(data, trees, depth, minWeight));
  }

  static List<Grown<Label>> growGroves(Dataset data, int trees, int depth, int minWeight) {
    Bins all = new Bins(data);
    return IntStream.range(0, (trees + GROVE_TREES - 1) / GROVE_TREES)
        .parallel()
        .mapToObj(
            grove -> {
              Bins bins = all.subspace(new Random(grove));
              var trainer =
                  new BaggingTrainer<>(
                      cart(depth, minWeight, bins.share(1), grove),
                      new FullyWeightedVotingCombiner(),
                      Math.min(GROVE_TREES, trees - grove * GROVE_TREES),
                      grove);
              Dataset sample = data.atMost(GROVE_EXAMPLES, grove);
              return new Grown<>(trainer.train(Tribuo.classes(sample.examples(), bins::of)), bins);
            })
        .toList();
  }

  static Trees bagging(Dataset data, int trees, int minWeight) {
    return new FlatTrees(data.width()).addRegressor(growBag(data, trees, minWeight)).average(1);
  }

  static Grown<Regressor> growBag(Dataset data, int trees, int minWeight) {
    Bins bins = new Bins(data);
    var cart = regressionCart(BAGGED_DEPTH, minWeight, 1, Learner.SEED);
    var examples =
        Tribuo.values(
            data.examples().stream().map(bins::of).toList(),
            data.examples().stream().map(example -> new double[] {example.target()}).toList());
    return new Grown<>(
        new BaggingTrainer<>(cart, new AveragingCombiner(), trees, Learner.SEED).train(examples),
        bins);
  }

  static CARTJointRegressionTrainer regressionCart(
      int depth, int minWeight, float inputShare, long seed) {
    return new CARTJointRegressionTrainer(
        depth, minWeight, 0, inputShare, new MeanSquaredError(), false, seed);
  }

  private static CARTClassificationTrainer cart(
      int depth, int minWeight, float inputShare, long seed) {
    return new CARTClassificationTrainer(depth, minWeight, 0, inputShare, new GiniIndex(), seed);
  }

  private static Trees average(Dataset data, List<Grown<Label>> groves) {
    FlatTrees flat = new FlatTrees(data.width());
    groves.forEach(grove -> flat.addClassifier(grove, data.labels()));
    return flat.average(data.outputs());
  }
}
