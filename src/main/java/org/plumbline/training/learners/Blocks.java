package org.plumbline.training.learners;

import ai.djl.ndarray.types.Shape;
import ai.djl.nn.Block;
import ai.djl.nn.SequentialBlock;
import ai.djl.nn.convolutional.Conv1d;
import ai.djl.nn.core.Linear;
import ai.djl.nn.norm.Dropout;
import ai.djl.nn.recurrent.LSTM;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.plumbline.model.Layer;
import org.plumbline.model.Layer.Activation;
import org.plumbline.model.Layer.Dense;
import org.plumbline.model.Link;
import org.plumbline.model.Network;
import org.plumbline.training.data.Dataset;

/**
 * A network's shape, after Francisco: convolutions, LSTMs, a dense layer with dropout. Each DJL
 * block is added together with the way to copy it into a {@link Layer} once it is trained.
 */
final class Blocks {
  private static final int KERNEL = 5;
  private static final int STRIDE = 2;
  private static final int DENSE_UNITS = 120;
  private static final float DROPOUT = 0.4f;

  private final Dataset data;
  private final SequentialBlock blocks = new SequentialBlock();
  private final List<Supplier<Layer>> copies = new ArrayList<>();
  private int steps;
  private int channels;

  Blocks(Dataset data, List<Integer> filters, List<Integer> units) {
    this.data = data;
    steps = data.steps();
    channels = data.inputs().size();
    filters.forEach(this::convolution);
    units.forEach(this::lstm);
    int width = channels;
    if (units.isEmpty()) {
      blocks.addSingleton(sequence -> sequence.mean(new int[] {1}));
      copies.add(() -> new Layer.MeanOverTime(width));
    } else {
      blocks.addSingleton(sequence -> sequence.get(":, -1, :"));
      copies.add(() -> new Layer.LastStep(width));
    }
    dense(DENSE_UNITS, Activation.RELU);
    blocks.addSingleton(ai.djl.nn.Activation::relu).add(Dropout.builder().optRate(DROPOUT).build());
    dense(data.outputs(), Activation.NONE);
  }

  /** Takes a batch by step by channel, and gives each class's sum before the softmax. */
  Block forTraining() {
    return blocks;
  }

  Network forInference() {
    List<Layer> layers = copies.stream().map(Supplier::get).toList();
    return new Network(data.width(), layers, data.outputs(), Link.SOFTMAX);
  }

  private void convolution(int filters) {
    int in = channels;
    int kernel = Math.min(KERNEL, steps);
    Block block =
        Conv1d.builder()
            .setFilters(filters)
            .setKernelShape(new Shape(kernel))
            .optStride(new Shape(STRIDE))
            .build();
    blocks.addSingleton(sequence -> sequence.swapAxes(1, 2)).add(block);
    blocks.addSingleton(sequence -> ai.djl.nn.Activation.relu(sequence).swapAxes(1, 2));
    copies.add(
        () -> {
          // DJL keeps a filter channel by channel; our windows run step by step.
          float[][] byChannel = byInput(values(block, 0), filters);
          float[][] byStep = new float[byChannel.length][];
          Arrays.setAll(byStep, i -> byChannel[i % in * kernel + i / in]);
          return new Layer.Convolution(
              in, STRIDE, new Dense(byStep, values(block, 1), Activation.RELU));
        });
    steps = (steps - kernel) / STRIDE + 1;
    channels = filters;
  }

  private void lstm(int units) {
    int in = channels;
    Block block = LSTM.builder().setStateSize(units).setNumLayers(1).optBatchFirst(true).build();
    blocks.add(block);
    copies.add(
        () -> {
          // The parameters are the weights from the input and from the state, then a bias for each.
          float[][] weights = Arrays.copyOf(byInput(values(block, 0), 4 * units), in + units);
          System.arraycopy(byInput(values(block, 1), 4 * units), 0, weights, in, units);
          float[] bias = values(block, 2);
          float[] second = values(block, 3);
          for (int gate = 0; gate < bias.length; gate++) {
            bias[gate] += second[gate];
          }
          return new Layer.Lstm(in, new Dense(weights, bias, Activation.NONE));
        });
    channels = units;
  }

  private void dense(int units, Activation activation) {
    Block block = Linear.builder().setUnits(units).build();
    blocks.add(block);
    copies.add(() -> new Dense(byInput(values(block, 0), units), values(block, 1), activation));
  }

  private static float[] values(Block block, int parameter) {
    return block.getDirectParameters().valueAt(parameter).getArray().toFloatArray();
  }

  private static float[][] byInput(float[] byUnit, int units) {
    int inputs = byUnit.length / units;
    float[][] rows = new float[inputs][units];
    for (int i = 0; i < byUnit.length; i++) {
      rows[i % inputs][i / inputs] = byUnit[i];
    }
    return rows;
  }
}
