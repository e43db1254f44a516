package org.plumbline.training.learners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ai.djl.ndarray.NDList;
import ai.djl.training.GradientCollector;
import ai.djl.training.Trainer;
import ai.djl.util.Utils;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.model.Part;
import org.plumbline.testing.Needs;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.data.Example;
import org.plumbline.training.data.Synthetic;
import org.plumbline.training.report.Assessment;
import org.plumbline.training.report.Outcome;

/** Trains with the real PyTorch engine, which Maven fetches on the first run. */
class SequenceNetworkIT {
  private static final Dataset WAVES = Synthetic.waves(300, 1);
  private static final Dataset UNSEEN = Synthetic.waves(90, 2);

  @BeforeAll
  static void fetchTheEngine() {
    Needs.program("mvn");
    Torch.install(line -> {});
  }

  static Stream<SequenceNetwork> shapes() {
    return Stream.of(
        new SequenceNetwork(List.of(6, 8), List.of()),
        new SequenceNetwork(List.of(), List.of(5, 7)),
        new SequenceNetwork(List.of(6, 8), List.of(5)));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void plainJavaScoresAsDjlDoes(SequenceNetwork shape) {
    Dataset unseen = UNSEEN.windows();
    shape.train(
        WAVES.windows(),
        (trainer, ours) -> {
          float[] theirs = djlScores(trainer, unseen);
          double[] scores =
              unseen.examples().stream()
                  .flatMapToDouble(e -> Arrays.stream(LibraryParityTest.scores(ours, e)))
                  .toArray();
          return assertThat(Example.narrow(scores)).containsExactly(theirs, within(1e-4f));
        });
  }

  /**
   * Gradients are on, as in training. With them off this engine takes another single-precision LSTM
   * kernel, whose results were seen to differ from its own in double precision. We never run that.
   */
  private static float[] djlScores(Trainer trainer, Dataset windows) {
    GradientCollector gradients = trainer.newGradientCollector();
    try (gradients) {
      NDList inputs = SequenceNetwork.windows(trainer.getManager(), windows);
      return trainer.evaluate(inputs).singletonOrThrow().softmax(1).toFloatArray();
    }
  }

  @Test
  void aNetworkLearnsWhatOnlyTheRawWindowShows() {
    Part part = Candidate.CNN_LSTM.grid(WAVES).get(0).fit("waves", WAVES);

    assertThat(part.inputs()).containsExactly("x", "y");
    assertThat(part.steps()).isEqualTo(24);
    assertThat(Assessment.of(Outcome.of(part, UNSEEN)).merit()).isGreaterThan(0.95);
  }

  @Test
  void djlIsToldToStayOffTheNetwork() {
    assertThat(Utils.isOfflineMode()).isTrue();
    assertThat(System.getProperties())
        .containsEntry("DJL_OFFLINE", "true")
        .containsEntry("OPT_OUT_TRACKING", "true");
  }
}
