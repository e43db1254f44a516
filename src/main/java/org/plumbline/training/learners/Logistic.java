package org.plumbline.training.learners;

import java.util.Arrays;
import java.util.List;
import org.plumbline.model.Layer;
import org.plumbline.model.Link;
import org.plumbline.model.Network;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.data.Example;
import org.tribuo.classification.Label;
import org.tribuo.classification.sgd.linear.LinearSGDModel;
import org.tribuo.classification.sgd.linear.LinearSGDTrainer;
import org.tribuo.classification.sgd.objectives.LogMulticlass;
import org.tribuo.math.la.DenseMatrix;
import org.tribuo.math.optimisers.AdaGrad;

/** Multinomial logistic regression, by Tribuo's stochastic gradient descent. */
final class Logistic {
  /** The bias of a class that had no example, which leaves it no share. */
  static final float NEVER = -1e9f;

  private static final int STEPS = 60_000;
  private static final int NO_LOGGING = -1;

  private Logistic() {}

  static Network fit(Dataset data, double rate) {
    LinearSGDModel model = train(data, rate);
    DenseMatrix learned = model.getWeightsCopy();
    float[][] weights = new float[data.width()][data.outputs()];
    float[] bias = new float[data.outputs()];
    Arrays.fill(bias, NEVER);
    for (Label label : model.getOutputIDInfo().getDomain()) {
      int row = model.getOutputIDInfo().getID(label);
      int k = data.labels().indexOf(label.getLabel());
      for (int i = 0; i < weights.length; i++) {
        weights[i][k] = (float) learned.get(row, i);
      }
      bias[k] = (float) learned.get(row, weights.length);
    }
    return linear(weights, bias);
  }

  static LinearSGDModel train(Dataset data, double rate) {
    int epochs = Math.max(3, Math.min(100, STEPS / data.size()));
    return new LinearSGDTrainer(
            new LogMulticlass(), new AdaGrad(rate, 0.1), epochs, NO_LOGGING, Learner.SEED)
        .train(Tribuo.classes(data.examples(), Example::x));
  }

  static Network linear(float[][] weights, float[] bias) {
    Layer layer = new Layer.Dense(weights, bias, Layer.Activation.NONE);
    return new Network(weights.length, List.of(layer), bias.length, Link.SOFTMAX);
  }
}
