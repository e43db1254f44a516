package org.plumbline.training.learners;

import ai.djl.Model;
import ai.djl.engine.Engine;
import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import ai.djl.training.DefaultTrainingConfig;
import ai.djl.training.GradientCollector;
import ai.djl.training.Trainer;
import ai.djl.training.loss.Loss;
import ai.djl.training.optimizer.Optimizer;
import ai.djl.training.tracker.Tracker;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.plumbline.model.Network;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.data.Example;

/** Trains a CNN, an LSTM or a CNN-LSTM on raw windows, with DJL. */
record SequenceNetwork(List<Integer> filters, List<Integer> units) {
  private static final int BATCH = 64;
  private static final int EPOCHS = 12;
  private static final int MIN_STEPS = 200;
  private static final int MAX_STEPS = 2500;
  private static final float RATE = 0.006f;

  Network fit(Dataset data) {
    return train(data, (trainer, network) -> network);
  }

  /** Trains, then gives {@code use} DJL's network and our copy of it while the first is open. */
  <T> T train(Dataset data, BiFunction<Trainer, Network, T> use) {
    int steps = Math.max(MIN_STEPS, Math.min(MAX_STEPS, EPOCHS * data.size() / BATCH));
    return Torch.run(
        () -> {
          Engine.getInstance().setRandomSeed((int) Learner.SEED);
          Blocks blocks = new Blocks(data, filters, units);
          try (Model model = Model.newInstance("network")) {
            model.setBlock(blocks.forTraining());
            try (Trainer trainer = model.newTrainer(settings(steps))) {
              trainer.initialize(new Shape(BATCH, data.steps(), data.inputs().size()));
              Random random = new Random(Learner.SEED);
              for (int step = 0; step < steps; step++) {
                Stream<Example> draws =
                    random.ints(BATCH, 0, data.size()).mapToObj(data.examples()::get);
                learn(trainer, data.with(draws.toList()));
              }
              return use.apply(trainer, blocks.forInference());
            }
          }
        });
  }

  private static DefaultTrainingConfig settings(int steps) {
    Tracker rate =
        Tracker.cosine().setBaseValue(RATE).optFinalValue(RATE / 100).setMaxUpdates(steps).build();
    return new DefaultTrainingConfig(Loss.softmaxCrossEntropyLoss())
        .optOptimizer(Optimizer.adam().optLearningRateTracker(rate).optClipGrad(1).build());
  }

  private static void learn(Trainer trainer, Dataset batch) {
    // The cross entropy of a weighted one-hot row is the example's loss times its weight.
    float[][] truth = new float[batch.size()][batch.outputs()];
    for (int i = 0; i < truth.length; i++) {
      Example example = batch.examples().get(i);
      truth[i][batch.classOf(example)] = example.weight();
    }
    try (NDManager arrays = trainer.getManager().newSubManager();
        GradientCollector gradients = trainer.newGradientCollector()) {
      NDArray sums = trainer.forward(windows(arrays, batch)).singletonOrThrow();
      gradients.backward(sums.logSoftmax(1).mul(arrays.create(truth)).sum().div(-batch.size()));
    }
    trainer.step();
  }

  static NDList windows(NDManager arrays, Dataset batch) {
    FloatBuffer values = FloatBuffer.allocate(batch.size() * batch.width());
    batch.examples().forEach(example -> values.put(example.inputs()));
    Shape shape = new Shape(batch.size(), batch.steps(), batch.inputs().size());
    return new NDList(arrays.create(values.array(), shape));
  }
}
