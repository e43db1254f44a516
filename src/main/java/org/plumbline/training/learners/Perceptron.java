package org.plumbline.training.learners;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.plumbline.model.Layer;
import org.plumbline.model.Layer.Activation;
import org.plumbline.model.Layer.Dense;
import org.plumbline.model.Link;
import org.plumbline.model.Network;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.data.Example;
import org.tribuo.math.LinearParameters;
import org.tribuo.math.la.DenseMatrix;
import org.tribuo.math.la.Tensor;
import org.tribuo.math.optimisers.RMSProp;

/**
 * A small dense network on standardized features, stepped by Tribuo's RMSProp. The gradients are
 * worked out here, so that a network this small needs no download of DJL's native engine.
 */
final class Perceptron {
  private static final int BATCH = 64;
  private static final int EPOCHS = 25;
  private static final int MIN_STEPS = 600;
  private static final int MAX_STEPS = 20_000;
  private static final double RATE = 0.004;
  private static final double WEIGHT_DECAY = 0.05;

  /**
   * Noise on the inputs, in standard deviations, keeps the network from learning people by heart.
   */
  private static final float INPUT_NOISE = 0.15f;

  private final Dataset data;
  private final Scaling targets;
  private final Random random = new Random(Learner.SEED);
  private final List<Dense> layers = new ArrayList<>();
  private final List<Dense> gradients = new ArrayList<>();
  private final List<RMSProp> optimisers = new ArrayList<>();

  private Perceptron(Dataset data, int[] hidden) {
    this.data = data;
    targets = Scaling.ofTargets(data);
    int inputs = data.width();
    for (int units : hidden) {
      addLayer(inputs, units, data.isRegression() ? Activation.TANH : Activation.RELU);
      inputs = units;
    }
    addLayer(inputs, data.outputs(), Activation.NONE);
  }

  static Network fit(Dataset data, int[] hidden) {
    Perceptron network = new Perceptron(data, hidden);
    int steps = Math.max(MIN_STEPS, Math.min(MAX_STEPS, EPOCHS * data.size() / BATCH));
    for (int step = 0; step < steps; step++) {
      for (int i = 0; i < BATCH; i++) {
        network.learn(data.examples().get(network.random.nextInt(data.size())));
      }
      network.step((1 + Math.cos(Math.PI * step / steps)) / 2);
    }
    return network.finish();
  }

  private void addLayer(int inputs, int units, Activation activation) {
    float[][] weights = new float[inputs][units];
    for (float[] row : weights) {
      for (int unit = 0; unit < units; unit++) {
        row[unit] = (float) (random.nextGaussian() / Math.sqrt(inputs));
      }
    }
    layers.add(new Dense(weights, new float[units], activation));
    gradients.add(new Dense(new float[inputs][units], new float[units], activation));
    // Not Adam: in Tribuo 4.3 it multiplies by the gradient's size where it should divide.
    RMSProp optimiser = new RMSProp(RATE, 0.95, 1e-6, 0);
    optimiser.initialise(new LinearParameters(units, inputs + 1));
    optimisers.add(optimiser);
  }

  /** Adds one example's downhill direction to the gradients. */
  private void learn(Example example) {
    float[][] values = new float[layers.size() + 1][];
    values[0] = example.inputs().clone();
    for (int i = 0; i < values[0].length; i++) {
      // A uniform draw from -1 to 1 has a standard deviation of 1 / sqrt(3).
      values[0][i] += INPUT_NOISE * 1.732f * (2 * random.nextFloat() - 1);
    }
    for (int l = 0; l < layers.size(); l++) {
      values[l + 1] = layers.get(l).apply(values[l]);
    }
    float[] error = error(example, values[layers.size()]);
    for (int l = layers.size() - 1; l >= 0; l--) {
      addScaled(gradients.get(l).bias(), 1, error);
      for (int i = 0; i < values[l].length; i++) {
        addScaled(gradients.get(l).weights()[i], values[l][i], error);
      }
      if (l > 0) {
        error = backward(layers.get(l), error, values[l], layers.get(l - 1).activation());
      }
    }
  }

  private float[] error(Example example, float[] sums) {
    if (data.isRegression()) {
      return new float[] {example.weight() * (float) (targets.apply(example.target()) - sums[0])};
    }
    double[] shares = new double[sums.length];
    Arrays.setAll(shares, k -> sums[k]);
    Link.SOFTMAX.apply(shares);
    shares[data.classOf(example)] -= 1;
    Arrays.setAll(shares, k -> -example.weight() * shares[k]);
    return Example.narrow(shares);
  }

  private static float[] backward(Dense layer, float[] error, float[] in, Activation before) {
    float[] earlier = new float[in.length];
    for (int i = 0; i < in.length; i++) {
      float slope = before == Activation.TANH ? 1 - in[i] * in[i] : Math.signum(in[i]);
      if (slope != 0) {
        float[] row = layer.weights()[i];
        float sum = 0;
        for (int unit = 0; unit < error.length; unit++) {
          sum += row[unit] * error[unit];
        }
        earlier[i] = slope * sum;
      }
    }
    return earlier;
  }

  private static void addScaled(float[] sum, float factor, float[] values) {
    if (factor != 0) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += factor * values[i];
      }
    }
  }

  private void step(double pace) {
    for (int l = 0; l < layers.size(); l++) {
      int inputs = layers.get(l).weights().length;
      DenseMatrix downhill = new DenseMatrix(inputs + 1, layers.get(l).bias().length);
      for (int i = 0; i <= inputs; i++) {
        float[] gradient = row(gradients.get(l), i);
        for (int unit = 0; unit < gradient.length; unit++) {
          downhill.set(i, unit, gradient[unit] / BATCH);
        }
        Arrays.fill(gradient, 0);
      }
      DenseMatrix change = (DenseMatrix) optimisers.get(l).step(new Tensor[] {downhill}, 1)[0];
      for (int i = 0; i <= inputs; i++) {
        float[] weights = row(layers.get(l), i);
        double decay = i < inputs ? RATE * WEIGHT_DECAY : 0;
        for (int unit = 0; unit < weights.length; unit++) {
          weights[unit] += (float) (pace * (change.get(i, unit) - decay * weights[unit]));
        }
      }
    }
  }

  /** The bias counts as the row after the last input's. */
  private static float[] row(Dense layer, int input) {
    return input < layer.weights().length ? layer.weights()[input] : layer.bias();
  }

  private Network finish() {
    List<Layer> all = new ArrayList<>(layers);
    if (data.isRegression()) {
      float[][] spread = {{(float) targets.spread()}};
      all.add(new Dense(spread, new float[] {(float) targets.mean()}, Activation.NONE));
    }
    return new Network(
        data.width(), all, data.outputs(), data.isRegression() ? Link.IDENTITY : Link.SOFTMAX);
  }
}
