package org.plumbline.model;

import static org.plumbline.model.Shapes.require;

import java.util.Arrays;

/**
 * One step of a {@link Network}. A sequence is flat: all channels of a step, then the next step.
 */
public sealed interface Layer {
  /** How many values come out when {@code inputs} go in; refuses a number that does not fit. */
  int outputs(int inputs);

  float[] apply(float[] in);

  /** What a unit does to its sum. */
  enum Activation {
    NONE,
    RELU,
    TANH
  }

  /**
   * Fully connected units.
   *
   * @param weights a row for each input and a column for each unit: in that order the inner loop
   *     has no running sum, so the JIT turns it into vector instructions
   */
  record Dense(float[][] weights, float[] bias, Activation activation) implements Layer {
    public Dense {
      Shapes.requireWidth(weights.length, "a layer's input");
      Shapes.requireWidth(bias.length, "a layer");
      for (float[] row : weights) {
        require(row.length == bias.length, "a layer's weights do not match its units");
      }
    }

    @Override
    public int outputs(int inputs) {
      require(inputs == weights.length, "a layer does not match the one before it");
      return bias.length;
    }

    @Override
    public float[] apply(float[] in) {
      float[] out = new float[bias.length];
      applyAt(in, 0, out);
      return out;
    }

    private void applyAt(float[] in, int from, float[] out) {
      System.arraycopy(bias, 0, out, 0, out.length);
      for (int i = 0; i < weights.length; i++) {
        float value = in[from + i];
        if (value != 0) {
          float[] row = weights[i];
          for (int unit = 0; unit < out.length; unit++) {
            out[unit] += value * row[unit];
          }
        }
      }
      if (activation != Activation.NONE) {
        for (int unit = 0; unit < out.length; unit++) {
          out[unit] = activation == Activation.RELU ? Math.max(out[unit], 0) : tanh(out[unit]);
        }
      }
    }
  }

  /**
   * A convolution over time without padding: {@code filters} slides {@code stride} steps a time.
   */
  record Convolution(int channels, int stride, Dense filters) implements Layer {
    public Convolution {
      Shapes.requireWidth(channels, "a convolution's input");
      Shapes.requireWidth(stride > 0 ? (long) stride * channels : 0, "a convolution's stride");
      require(filters.weights().length % channels == 0, "a kernel does not match its channels");
    }

    @Override
    public int outputs(int inputs) {
      int span = filters.weights().length;
      require(inputs % channels == 0 && inputs >= span, "a convolution does not fit its input");
      long outputs = ((inputs - span) / (stride * channels) + 1L) * filters.bias().length;
      Shapes.requireWidth(outputs, "a convolution");
      return (int) outputs;
    }

    @Override
    public float[] apply(float[] in) {
      float[] step = new float[filters.bias().length];
      float[] out = new float[outputs(in.length)];
      for (int t = 0; t * step.length < out.length; t++) {
        filters.applyAt(in, t * stride * channels, step);
        System.arraycopy(step, 0, out, t * step.length, step.length);
      }
      return out;
    }
  }

  /**
   * A long short-term memory that starts from zero and gives its output at every step.
   *
   * @param gates from a step's channels and the last output, to the input, forget, cell and output
   *     gates, in that order
   */
  record Lstm(int channels, Dense gates) implements Layer {
    public Lstm {
      int width = gates.bias().length;
      require(
          channels > 0 && width % 4 == 0 && gates.weights().length == channels + width / 4,
          "an LSTM's gates do not match its units");
    }

    @Override
    public int outputs(int inputs) {
      require(inputs % channels == 0, "an LSTM does not fit its input");
      return inputs / channels * (gates.bias().length / 4);
    }

    @Override
    public float[] apply(float[] in) {
      int units = gates.bias().length / 4;
      float[] joined = new float[channels + units];
      float[] gate = new float[4 * units];
      float[] cell = new float[units];
      float[] out = new float[outputs(in.length)];
      for (int t = 0; t * channels < in.length; t++) {
        System.arraycopy(in, t * channels, joined, 0, channels);
        gates.applyAt(joined, 0, gate);
        for (int u = 0; u < units; u++) {
          cell[u] =
              sigmoid(gate[units + u]) * cell[u] + sigmoid(gate[u]) * tanh(gate[2 * units + u]);
          joined[channels + u] = sigmoid(gate[3 * units + u]) * tanh(cell[u]);
        }
        System.arraycopy(joined, channels, out, t * units, units);
      }
      return out;
    }
  }

  /** Each channel's mean over the steps. */
  record MeanOverTime(int channels) implements Layer {
    @Override
    public int outputs(int inputs) {
      require(channels > 0 && inputs % channels == 0, "pooling does not fit its input");
      return channels;
    }

    @Override
    public float[] apply(float[] in) {
      float[] out = new float[channels];
      float share = (float) channels / in.length;
      for (int i = 0; i < in.length; i++) {
        out[i % channels] += share * in[i];
      }
      return out;
    }
  }

  /** The last step of a sequence. */
  record LastStep(int channels) implements Layer {
    @Override
    public int outputs(int inputs) {
      require(channels > 0 && inputs % channels == 0, "pooling does not fit its input");
      return channels;
    }

    @Override
    public float[] apply(float[] in) {
      return Arrays.copyOfRange(in, in.length - channels, in.length);
    }
  }

  private static float sigmoid(float x) {
    return (float) (1 / (1 + Math.exp(-x)));
  }

  /** By way of {@code exp}, which the JVM has an intrinsic for; Java 17's tanh is a native call. */
  private static float tanh(float x) {
    return (float) (2 / (1 + Math.exp(-2.0 * x)) - 1);
  }
}
