package org.plumbline.trends;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.influx.Examples.MIDNIGHT_MS;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.domain.Activity;
import org.plumbline.domain.Alert;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Output;
import org.plumbline.domain.Period;
import org.plumbline.domain.SwayClass;
import org.plumbline.influx.Examples;
import org.plumbline.state.StateIo;

class DisturbedRunTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void repeatsCrashesAndAlertsOutOfStepLeaveTheSameArchive(int seed) {
    Random random = new Random(seed);
    List<Output> results = days(random, 0.5);
    List<Output> alerts = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      AlertType type = i == 0 ? AlertType.FALL : AlertType.NEAR_FALL;
      Alert alert =
          Examples.alert("ada", "east", "", type, MIDNIGHT_MS + random.nextLong(12 * Hour.MS));
      alerts.add(alert);
      alerts.add(Examples.answered(alert, "east", Alert.Verdict.values()[random.nextInt(3)]));
    }
    Run calm = new Run().feed(results).feed(alerts);
    assertThat(calm.all(Alert.class)).as("deterioration is part of the comparison").isNotEmpty();

    List<Output> topic = withRepeats(results, random);
    alerts.forEach(alert -> topic.add(random.nextInt(topic.size()), alert));
    assertThat(withCrashes(topic, random).archive()).isEqualTo(calm.archive());
  }

  @Test
  void stateIsSmallAndStopsGrowing() {
    Run run = new Run();
    List<Output> fortnight = days(new Random(1), 14);
    run.feed(fortnight.subList(0, fortnight.size() * 2 / 3)).settle();
    int afterNineDays = StateIo.save(run.trends).length;
    run.feed(fortnight.subList(fortnight.size() * 2 / 3, fortnight.size())).settle();

    assertThat(StateIo.save(run.trends).length)
        .isLessThan(24 * 1024)
        .isLessThan(afterNineDays * 11 / 10);
    assertThat(run.summaries(Period.DAY)).hasSizeGreaterThanOrEqualTo(14);
    assertThat(run.risks()).hasSizeGreaterThanOrEqualTo(14 * 24);
  }

  /** Bouts of any activity, with sway while standing that triples after the sixth hour. */
  private static List<Output> days(Random random, double days) {
    List<Output> results = new ArrayList<>();
    long ms = MIDNIGHT_MS;
    while (ms < MIDNIGHT_MS + days * 24 * Hour.MS) {
      int seconds = 5 * (1 + random.nextInt(12));
      Activity activity =
          random.nextInt(4) == 0 ? Activity.STANDING : Activity.values()[random.nextInt(15)];
      if (activity == Activity.STANDING) {
        double usual = ms < MIDNIGHT_MS + 6 * Hour.MS ? 1 : 3;
        SwayClass swayClass = SwayClass.values()[random.nextInt(4)];
        results.addAll(
            Run.sway(ms, seconds, swayClass, () -> usual * Math.exp(random.nextGaussian())));
      }
      results.add(Examples.span("ada", "east", ms, ms + seconds * 1000L, activity));
      ms += seconds * 1000L;
    }
    return results;
  }

  /** What a topic holds after its writer has gone back to a checkpoint now and then. */
  private static List<Output> withRepeats(List<Output> results, Random random) {
    List<Output> topic = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      topic.add(results.get(i));
      if (random.nextInt(700) == 0) {
        topic.addAll(results.subList(Math.max(0, i - random.nextInt(500)), i + 1));
      }
    }
    return topic;
  }

  private static Run withCrashes(List<Output> topic, Random random) {
    Run run = new Run();
    byte[] checkpoint = StateIo.save(run.trends);
    int checkpointOffset = 0;
    int offset = 0;
    while (offset < topic.size()) {
      run.feed(topic.get(offset++));
      int event = random.nextInt(500);
      if (event == 0) {
        run.trends = StateIo.restore(checkpoint, new PersonTrends());
        offset = checkpointOffset;
      } else if (event < 4) {
        checkpoint = StateIo.save(run.trends);
        checkpointOffset = offset;
      } else if (event < 30) {
        run.refresh();
      }
    }
    return run;
  }
}
