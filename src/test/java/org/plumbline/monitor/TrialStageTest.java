package org.plumbline.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.domain.Command;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Trial;
import org.plumbline.model.Models;
import org.plumbline.posturography.TrialRecorder;
import org.plumbline.posturography.TrialSettings;
import org.plumbline.simulator.Script;
import org.plumbline.simulator.SimulatedPerson;
import org.plumbline.state.StateIo;

class TrialStageTest {
  private static final long NOW_MS = 1_800_000_000_000L;
  private static final long START_MS = NOW_MS + 3_000;
  private static final SimulatedPerson WEARER = SimulatedPerson.of("p", Script.standing(30), 1);

  private final List<Trial> trials = new ArrayList<>();
  private final Context context =
      new Context(
          WEARER.person(),
          device -> WEARER.imu(),
          Models.NONE,
          output -> {
            if (output instanceof Trial trial) {
              trials.add(trial);
            }
          });
  private PersonMonitor monitor = new PersonMonitor(MonitorSettings.DEFAULT);

  private void start(String id, double seconds) {
    monitor.command(
        new Command.StartTrial("p", NOW_MS, id, START_MS, seconds, "eyes open"), NOW_MS, context);
  }

  private void send(double seconds, long frameMs, long clockErrorMs) {
    for (Frame frame : WEARER.frames(NOW_MS, frameMs)) {
      long arrivalMs = frame.lastUs() / 1000;
      if (arrivalMs < NOW_MS + 1000 * seconds) {
        monitor.accept(frame.shifted(clockErrorMs * 1000), arrivalMs, context);
        monitor =
            StateIo.restore(StateIo.save(monitor), new PersonMonitor(MonitorSettings.DEFAULT));
      }
    }
  }

  private static Map<String, Double> offline() {
    TrialRecorder recorder = new TrialRecorder();
    Frame whole = WEARER.frames(NOW_MS, 30_000).get(0);
    int perSecond = whole.size() / 30;
    recorder.accept(whole.slice(3 * perSecond, 23 * perSecond));
    return recorder
        .finish(WEARER.person(), WEARER.imu().mount(), TrialSettings.DEFAULT)
        .descriptors()
        .byColumn();
  }

  @ParameterizedTest
  @ValueSource(longs = {70, 250, 1300})
  void aLiveTrialEqualsTheOfflineOneWhateverTheFramesAndRestarts(long frameMs) {
    start("t1", 20);
    send(30, frameMs, 0);

    assertThat(trials)
        .singleElement()
        .satisfies(
            trial -> {
              assertThat(trial.descriptors()).isEqualTo(offline()).containsKey("gyro_rms_rads");
              assertThat(trial.timeMs()).isEqualTo(START_MS);
              assertThat(trial.note()).isEmpty();
              assertThat(trial.apCm()).hasSize(500);
            });
  }

  @ParameterizedTest
  @ValueSource(longs = {-90_000, 90_000})
  void aDeviceWhoseClockIsOffIsTimedByArrival(long clockErrorMs) {
    start("t1", 20);
    send(30, 250, clockErrorMs);

    assertThat(trials.get(0).descriptors()).isEqualTo(offline());
    assertThat(trials.get(0).note()).contains("clock is off");
  }

  @Test
  void aTrialWhoseDataNeverComesEndsWithANote() {
    start("t1", 20);
    monitor.advance(monitor.nextDeadlineMs(), context);

    assertThat(trials).singleElement().extracting(Trial::note).asString().contains("no data");
  }

  @Test
  void aTrialWhoseDataStopsGivesWhatItHas() {
    start("t1", 20);
    send(15.5, 250, 0);
    monitor.advance(START_MS + 25_000, context);

    assertThat(trials.get(0).note()).contains("only 12 of 20 s");
    assertThat(trials.get(0).descriptors()).containsKey("mean_velocity_cms");
  }

  @Test
  void aCancelledTrialGivesNothingEvenIfItsStartIsRepeated() {
    start("t1", 20);
    monitor.command(new Command.CancelTrial("p", NOW_MS, "t1"), NOW_MS, context);
    start("t1", 20);
    send(30, 1000, 0);

    assertThat(trials).isEmpty();
  }

  @Test
  void aReplacedOrImpossibleTrialStillEnds() {
    start("t1", 20);
    start("t2", 9_000);

    assertThat(trials)
        .extracting(Trial::note)
        .containsExactly("ended early by the next trial", "a trial lasts 1 to 300 s");
  }
}
