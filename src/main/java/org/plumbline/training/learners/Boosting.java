package org.plumbline.training.learners;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.plumbline.model.Link;
import org.plumbline.model.Trees;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.data.Example;
import org.tribuo.regression.Regressor;

/**
 * Gradient boosting over Tribuo's regression trees; one tree a round serves all the classes.
 *
 * <p>Each round draws examples in proportion to the loss's curvature and fits gradient over
 * curvature, so that a leaf's mean is a Newton step, as in LogitBoost. Examples that are already
 * right are seldom drawn, which is why a small sample is enough.
 */
final class Boosting {
  private static final int ROUND_EXAMPLES = 1500;
  private static final int MIN_SPLIT_EXAMPLES = 10;

  /** The largest step that one example may ask for; it bounds the pull of a wrong label. */
  private static final double MAX_STEP = 4;

  private static final double MIN_CURVATURE = 1e-6;

  private final Dataset data;
  private final Bins allBins;
  private final int depth;
  private final double rate;
  private final Link link;
  private final float[] base;
  private final double[][] sums;
  private final Random random = new Random(Learner.SEED);

  Boosting(Dataset data, int depth, double rate) {
    this.data = data;
    this.rate = rate;
    this.depth = depth;
    allBins = new Bins(data);
    link = data.isRegression() ? Link.IDENTITY : Link.SOFTMAX;
    base = new float[data.outputs()];
    base[0] = data.isRegression() ? (float) Scaling.ofTargets(data).mean() : 0;
    sums = new double[data.size()][base.length];
    Arrays.stream(sums).forEach(sum -> sum[0] = base[0]);
  }

  Trees run(int rounds) {
    FlatTrees flat = new FlatTrees(data.width());
    for (int round = 0; round < rounds; round++) {
      flat.addRegressor(nextTree());
    }
    return flat.build(base, rate, link);
  }

  Grown<Regressor> nextTree() {
    double[][] steps = new double[data.size()][];
    double[] cumulative = new double[data.size()];
    double total = 0;
    for (int i = 0; i < steps.length; i++) {
      steps[i] = sums[i].clone();
      total += data.examples().get(i).weight() * toStep(steps[i], data.examples().get(i));
      cumulative[i] = total;
    }
    Bins bins = allBins.subspace(random);
    List<double[]> inputs = new ArrayList<>();
    List<double[]> targets = new ArrayList<>();
    for (int draw = 0; draw < Math.min(data.size(), ROUND_EXAMPLES); draw++) {
      int at = Arrays.binarySearch(cumulative, random.nextDouble() * total);
      int i = at < 0 ? -at - 1 : at;
      inputs.add(bins.of(data.examples().get(i)));
      targets.add(steps[i]);
    }
    float share = data.isRegression() ? 1 : bins.share(2);
    var trainer = Forests.regressionCart(depth, MIN_SPLIT_EXAMPLES, share, random.nextLong());
    Grown<Regressor> tree = new Grown<>(trainer.train(Tribuo.values(inputs, targets)), bins);
    advance(
        new FlatTrees(data.width())
            .addRegressor(tree)
            .build(new float[base.length], rate, Link.IDENTITY));
    return tree;
  }

  /** Turns an example's sums into the step that it asks for, and returns the curvature. */
  private double toStep(double[] values, Example example) {
    if (data.isRegression()) {
      values[0] = example.target() - values[0];
      return 1;
    }
    link.apply(values);
    int truth = data.classOf(example);
    double impurity = 1;
    for (double share : values) {
      impurity -= share * share;
    }
    double curvature =
        Math.max(MIN_CURVATURE, Math.max(impurity / 2, (1 - values[truth]) / MAX_STEP));
    for (int k = 0; k < values.length; k++) {
      values[k] = ((k == truth ? 1 : 0) - values[k]) / curvature;
    }
    return curvature;
  }

  private void advance(Trees tree) {
    double[] step = new double[base.length];
    for (int i = 0; i < sums.length; i++) {
      tree.predict(data.examples().get(i).x(), step);
      for (int k = 0; k < step.length; k++) {
        sums[i][k] += step[k];
      }
    }
  }
}
