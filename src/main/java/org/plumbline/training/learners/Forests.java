package org.plumbline.training.learners;

import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.model.Link;
import org.plumbline.model.Trees;
import org.plumbline.training.data.Dataset;
import org.tribuo.Model;
import org.tribuo.classification.Label;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.dtree.impurity.GiniIndex;
import org.tribuo.classification.ensemble.FullyWeightedVotingCombiner;
import org.tribuo.ensemble.BaggingTrainer;
import org.tribuo.ensemble.EnsembleModel;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.ensemble.AveragingCombiner;
import org.tribuo.regression.rtree.CARTJointRegressionTrainer;
import org.tribuo.regression.rtree.impurity.MeanSquaredError;

/** Tribuo's CART: one tree, a random forest, and bagged regression trees. */
final class Forests {
  /** A forest grows in groves, side by side. From a large set, each grove draws its own sample. */
  private static final int GROVE_TREES = 10;

  private static final int GROVE_EXAMPLES = 20_000;
  private static final int BAGGED_DEPTH = 20;

  private Forests() {}

  static Trees tree(Dataset data, int depth, int minWeight) {
    Bins bins = new Bins(data);
    return average(data, bins, List.of(growTree(data, bins, depth, minWeight)));
  }

  static Model<Label> growTree(Dataset data, Bins bins, int depth, int minWeight) {
    return cart(depth, minWeight, 1, Learner.SEED).train(Tribuo.classes(data.examples(), bins::of));
  }

  static Trees forest(Dataset data, int trees, int depth, int minWeight) {
    Bins bins = new Bins(data);
    List<Model<Label>> grown =
        IntStream.range(0, (trees + GROVE_TREES - 1) / GROVE_TREES)
            .parallel()
            .mapToObj(
                grove -> {
                  int count = Math.min(GROVE_TREES, trees - grove * GROVE_TREES);
                  return growGrove(data, bins, count, depth, minWeight, grove);
                })
            .flatMap(grove -> grove.getModels().stream())
            .toList();
    return average(data, bins, grown);
  }

  static EnsembleModel<Label> growGrove(
      Dataset data, Bins bins, int trees, int depth, int minWeight, long seed) {
    float share = (float) (1 / Math.sqrt(data.width()));
    return new BaggingTrainer<>(
            cart(depth, minWeight, share, seed), new FullyWeightedVotingCombiner(), trees, seed)
        .train(Tribuo.classes(data.atMost(GROVE_EXAMPLES, seed).examples(), bins::of));
  }

  static Trees bagging(Dataset data, int trees, int minWeight) {
    Bins bins = new Bins(data);
    FlatTrees flat = new FlatTrees(bins);
    growBag(data, bins, trees, minWeight).getModels().forEach(flat::addRegressor);
    return flat.build(new float[1], 1.0 / trees, Link.IDENTITY);
  }

  static EnsembleModel<Regressor> growBag(Dataset data, Bins bins, int trees, int minWeight) {
    return new BaggingTrainer<>(
            regressionCart(BAGGED_DEPTH, minWeight, 1),
            new AveragingCombiner(),
            trees,
            Learner.SEED)
        .train(
            Tribuo.values(
                data.examples().stream().map(bins::of).toList(),
                data.examples().stream().map(example -> new double[] {example.target()}).toList()));
  }

  static CARTJointRegressionTrainer regressionCart(int depth, int minWeight, float inputShare) {
    return new CARTJointRegressionTrainer(
        depth, minWeight, 0, inputShare, new MeanSquaredError(), false, Learner.SEED);
  }

  private static CARTClassificationTrainer cart(
      int depth, int minWeight, float inputShare, long seed) {
    return new CARTClassificationTrainer(depth, minWeight, 0, inputShare, new GiniIndex(), seed);
  }

  private static Trees average(Dataset data, Bins bins, List<Model<Label>> trees) {
    FlatTrees flat = new FlatTrees(bins);
    trees.forEach(tree -> flat.addClassifier(tree, data.labels()));
    return flat.build(new float[data.outputs()], 1.0 / trees.size(), Link.IDENTITY);
  }
}
