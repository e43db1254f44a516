package org.plumbline.board.ward;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.board.fixtures.Outputs.standing;
import static org.plumbline.board.fixtures.TestClock.START_MS;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.board.fixtures.Outputs;
import org.plumbline.board.fixtures.TestClock;
import org.plumbline.board.store.Database;
import org.plumbline.board.ward.Reading.Feed;
import org.plumbline.domain.Activity;
import org.plumbline.domain.Alert;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Axes;
import org.plumbline.domain.Effort;
import org.plumbline.domain.Status;
import org.plumbline.domain.SwayClass;

class LiveResultsTest {
  private final TestClock clock = new TestClock();
  private final LiveResults live = new LiveResults(clock);

  @Test
  void aStableStanceStopsLookingSoWhenItsDataStops() {
    stand(20);
    assertThat(reading().swayClass()).isEqualTo(SwayClass.STAB);
    assertThat(reading().seconds()).hasSize(15);
    clock.advanceSeconds(9);
    assertThat(reading()).isEqualTo(Reading.without(Feed.SILENT, 9_000L));
  }

  @ParameterizedTest
  @ValueSource(longs = {-3_600_000, -30_000, 30_000})
  void dataFromAnotherTimeIsNotLive(long offsetMs) {
    live.accept(standing("p1", START_MS + offsetMs), START_MS);
    assertThat(reading().feed()).isEqualTo(Feed.NOT_CURRENT);
    assertThat(reading().swayClass()).isNull();
  }

  @Test
  void anOldRecordReadNowIsNotLive() {
    live.accept(standing("p1", START_MS - 31_000), START_MS - 30_000);
    assertThat(reading()).isEqualTo(Reading.without(Feed.SILENT, 30_000L));
  }

  @Test
  void aBadSignalHasNoClass() {
    live.accept(standing("p1", "belt", START_MS - 1000, false), START_MS);
    assertThat(reading()).isEqualTo(Reading.without(Feed.BAD_SIGNAL, 0L));
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "OK")
  void nothingIsLiveWhileThePipelineIsUnwell(Health health) {
    stand(1);
    assertThat(live.reading("p1", health, 15)).isEqualTo(Reading.without(Feed.UNKNOWN, 0L));
    assertThat(live.detail("p1", health)).isEmpty();
  }

  @Test
  void theTrunkSensorSpeaksForThePersonAndAnEmgPatchCannotCoverForIt() {
    stand(1);
    live.accept(emgStatus(), clock.millis());
    assertThat(reading().activity()).isEqualTo(Activity.STANDING);
    clock.advanceSeconds(20);
    live.accept(emgStatus(), clock.millis());
    assertThat(reading().feed()).isEqualTo(Feed.SILENT);
  }

  @Test
  void effortIsShownOnlyWhileItIsFresh() {
    live.accept(new Effort("p1", "", START_MS, "left", 0.1, 40, 80, 90, 5), START_MS);
    stand(1);
    assertThat(live.detail("p1", Health.OK).orElseThrow().efforts()).hasSize(1);
    stand(10);
    assertThat(live.detail("p1", Health.OK).orElseThrow().efforts()).isEmpty();
  }

  @Test
  void theTimelineJoinsSecondsAndLeavesGapsEmpty() {
    stand(5);
    clock.advanceSeconds(10);
    stand(2);
    assertThat(live.stretches("p1"))
        .containsExactly(
            new Stretch(START_MS, START_MS + 5_000, Activity.STANDING),
            new Stretch(START_MS + 15_000, START_MS + 17_000, Activity.STANDING));
  }

  @Test
  void aQuietStrangerIsForgotten() {
    stand(1);
    live.accept(standing("stranger", START_MS), clock.millis());
    clock.advanceSeconds(61);
    live.forgetQuiet("p1"::equals);
    assertThat(live.subjects()).containsExactly("p1");
  }

  @Test
  void theSignalAroundAnAlertOutlastsTheBoardsMemory(@TempDir Path folder) {
    try (Database database = Database.open(folder)) {
      AlertSignals signals = new AlertSignals(database, live, clock);
      stand(40);
      Alert fall = Outputs.alert("a", "p1", AlertType.FALL, clock.millis());
      signals.expect(fall);
      stand(13);
      signals.saveDue();
      live.forget("p1");
      List<Second> seconds = signals.around(fall);
      assertThat(seconds).hasSize(35);
      assertThat(seconds.get(0).timeMs()).isEqualTo(fall.timeMs() - 25_000);
    }
  }

  private void stand(int seconds) {
    for (int i = 0; i < seconds; i++) {
      clock.advanceSeconds(1);
      live.accept(standing("p1", clock.millis() - 1000), clock.millis());
    }
  }

  private Status emgStatus() {
    return new Status(
        "p1",
        "",
        "emg",
        clock.millis() - 1000,
        true,
        Activity.UNKNOWN,
        null,
        true,
        Axes.GIVEN,
        new float[0],
        new float[0],
        0,
        0,
        0);
  }

  private Reading reading() {
    return live.reading("p1", Health.OK, 15);
  }
}
