package org.plumbline.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.domain.Alert;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Cue;
import org.plumbline.domain.Device;
import org.plumbline.domain.Effort;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Movement;
import org.plumbline.domain.Output;
import org.plumbline.domain.Reject;
import org.plumbline.domain.Status;
import org.plumbline.emg.MovementLog;
import org.plumbline.emg.Reaches;
import org.plumbline.model.Models;
import org.plumbline.simulator.Episode;
import org.plumbline.simulator.SimulatedPerson;
import org.plumbline.state.StateIo;

/** Simulated seated movements from two devices, by someone the model was not trained on. */
class EmgStageTest {
  private static final long START_MS = OfflineMonitor.ORIGIN_MS;
  private static final SimulatedPerson WEARER = Reaches.person(4);
  private static final List<Frame> FRAMES = WEARER.frames(START_MS, 100);
  private static final Run PLAIN = new Run().live(FRAMES);

  private static final class Run {
    private final List<Output> outputs = new ArrayList<>();
    private final Context context =
        new Context(
            WEARER.person(),
            id -> new Device(id, WEARER.person().id(), WEARER.mount()),
            Models.defaults().with(Reaches.model()),
            outputs::add);
    private PersonMonitor monitor = new PersonMonitor(MonitorSettings.DEFAULT);

    Run live(List<Frame> frames) {
      for (Frame frame : frames) {
        waitUntil(frame.lastUs() / 1000 - 200);
        monitor.accept(frame, frame.lastUs() / 1000, context);
      }
      return this;
    }

    void waitUntil(long brokerMs) {
      while (!monitor.idle() && monitor.nextDeadlineMs() <= brokerMs) {
        monitor.advance(monitor.nextDeadlineMs(), context);
      }
    }

    <T> List<T> all(Class<T> kind) {
      return outputs.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    List<Cue> cues() {
      return all(Cue.class).stream().filter(cue -> cue.kind() == Cue.Kind.MOVEMENT).toList();
    }

    List<Output> findings() {
      return Stream.of(all(Movement.class), cues(), all(Effort.class))
          .<Output>flatMap(List::stream)
          .toList();
    }

    MovementLog log() {
      MovementLog log = new MovementLog();
      all(Movement.class).forEach(log::add);
      return log;
    }

    /** The share of episodes that are named rightly at their middle. */
    double right() {
      MovementLog log = log();
      List<Episode> episodes = WEARER.script().episodes();
      return episodes.stream()
              .filter(
                  e ->
                      log.at(START_MS + (long) (500 * (e.startS() + e.endS())))
                          .equals(e.movement()))
              .count()
          / (double) episodes.size();
    }
  }

  private static List<Frame> withEmg(UnaryOperator<Frame> change) {
    return FRAMES.stream().map(frame -> frame.hasEmg() ? change.apply(frame) : frame).toList();
  }

  private static Frame scaled(Frame frame, int everyNth, float factor) {
    float[] values = frame.emgMv().clone();
    IntStream.range(0, values.length / everyNth).forEach(i -> values[i * everyNth] *= factor);
    return frame.withEmg(frame.emgChannels(), values);
  }

  @Test
  void theMovementsAreNamedInStretchesThatJoinUp() {
    List<Movement> stretches = PLAIN.log().all();

    assertThat(PLAIN.right()).isGreaterThan(0.85);
    assertThat(stretches.get(0).timeMs()).isEqualTo(START_MS);
    assertThat(stretches.get(stretches.size() - 1).endMs()).isEqualTo(START_MS + 53_000);
    for (int i = 1; i < stretches.size(); i++) {
      assertThat(stretches.get(i).timeMs()).isEqualTo(stretches.get(i - 1).endMs());
    }
    assertThat(PLAIN.all(Effort.class)).hasSize(4 * 53);
    assertThat(PLAIN.all(Alert.class)).noneMatch(alert -> alert.type() == AlertType.BAD_SIGNAL);
  }

  @Test
  void eachChangeIsCuedAndTheEndIsCuedAsUnknown() {
    List<String> expected = new ArrayList<>();
    PLAIN.log().all().forEach(stretch -> expected.add(stretch.movement()));
    expected.add(Movement.UNKNOWN);

    assertThat(PLAIN.cues()).extracting(Cue::value).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(ints = {13, 730})
  void frameSizeChangesNothing(int frameMs) {
    assertThat(new Run().live(WEARER.frames(START_MS, frameMs)).findings())
        .isEqualTo(PLAIN.findings());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void readingOneDevicesWholeBacklogFirstChangesNothing(boolean emgFirst) {
    Run run = new Run();
    FRAMES.stream()
        .sorted(Comparator.comparing(frame -> frame.hasEmg() != emgFirst))
        .forEachOrdered(frame -> run.monitor.accept(frame, frame.lastUs() / 1000, run.context));

    assertThat(run.findings()).isEqualTo(PLAIN.findings());
  }

  @Test
  void restoringMidStreamChangesNothing() {
    Run run = new Run();
    for (int from = 0, to = 2; from < FRAMES.size(); from = to, to += 17) {
      run.live(FRAMES.subList(from, Math.min(to, FRAMES.size())));
      run.monitor =
          StateIo.restore(StateIo.save(run.monitor), new PersonMonitor(MonitorSettings.DEFAULT));
    }

    assertThat(run.findings()).isEqualTo(PLAIN.findings());
  }

  @Test
  void movementsGoOnFromEmgWhenTheImuStops() {
    long stopUs = 1000 * (START_MS + 10_000);
    Run run =
        new Run().live(FRAMES.stream().filter(f -> f.hasEmg() || f.lastUs() < stopUs).toList());

    assertThat(run.right()).isGreaterThan(0.6);
    assertThat(run.all(Effort.class)).isEqualTo(PLAIN.all(Effort.class));
  }

  @Test
  void theImuGoesOnWhenEmgStopsAndTheMovementBecomesUnknown() {
    long stopUs = 1000 * (START_MS + 10_000);
    Run run =
        new Run().live(FRAMES.stream().filter(f -> f.hasAcc() || f.lastUs() < stopUs).toList());

    assertThat(run.all(Status.class)).anyMatch(status -> status.timeMs() > START_MS + 50_000);
    assertThat(run.cues()).last().extracting(Cue::value).isEqualTo(Movement.UNKNOWN);
    assertThat(run.log().all()).last().extracting(Movement::endMs).isEqualTo(START_MS + 10_000);
  }

  @Test
  void otherChannelsAreRefusedOnceAndGiveEffortButNoMovement() {
    Run run = new Run().live(withEmg(f -> f.withEmg(List.of("a", "b", "c", "d"), f.emgMv())));

    assertThat(run.all(Reject.class))
        .singleElement()
        .extracting(Reject::detail)
        .asString()
        .contains("[a, b, c, d]", "lumbar_left", Reaches.model().id());
    assertThat(run.all(Movement.class)).isEmpty();
    assertThat(run.all(Effort.class)).hasSize(4 * 53);
  }

  @Test
  void aLeadThatIsOffRaisesBadSignalAndMakesTheMovementUnknown() {
    Run run = new Run().live(withEmg(frame -> scaled(frame, 4, 0)));

    assertThat(run.all(Alert.class))
        .first()
        .matches(alert -> alert.type() == AlertType.BAD_SIGNAL)
        .matches(alert -> alert.evidence().reason().contains("thoracic_left"));
    assertThat(run.log().all()).extracting(Movement::movement).containsExactly(Movement.UNKNOWN);
  }

  @Test
  void microvoltsSentAsMillivoltsAreUnknown() {
    Run run = new Run().live(withEmg(frame -> scaled(frame, 1, 1000)));

    assertThat(run.log().all()).extracting(Movement::movement).containsExactly(Movement.UNKNOWN);
  }
}
