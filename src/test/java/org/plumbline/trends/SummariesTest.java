package org.plumbline.trends;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.plumbline.influx.Examples.MIDNIGHT_MS;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.domain.Activity;
import org.plumbline.domain.Output;
import org.plumbline.domain.Period;
import org.plumbline.domain.Result;
import org.plumbline.domain.SubjectSummary;
import org.plumbline.domain.SwayClass;
import org.plumbline.domain.WardSummary;
import org.plumbline.influx.Examples;

class SummariesTest {
  private static final long MINUTE_MS = 60_000;

  private final Run run = new Run();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void anHourAgreesWithCommonsMath(int seed) {
    Random random = new Random(seed);
    double[] values =
        DoubleStream.generate(() -> Math.exp(seed * random.nextGaussian())).limit(1440).toArray();
    run.feed(Run.sway(MIDNIGHT_MS, 3600, SwayClass.STAB, Arrays.stream(values).iterator()::next));

    Map<String, Double> hour = run.statistics(Period.HOUR, MIDNIGHT_MS);
    DescriptiveStatistics expected = new DescriptiveStatistics(values);
    assertThat(hour.get("rms_cm_mean")).isCloseTo(expected.getMean(), within(1e-6));
    assertThat(hour.get("rms_cm_sd")).isCloseTo(expected.getStandardDeviation(), within(1e-6));
    Percentile nearestRank = new Percentile().withEstimationType(Percentile.EstimationType.R_1);
    for (int percent : new int[] {5, 25, 50, 75, 95}) {
      assertThat(hour.get("rms_cm_p%02d".formatted(percent)))
          .isCloseTo(nearestRank.evaluate(values, percent), withinPercentage(2));
    }
  }

  @Test
  void timeIsSplitAtTheMinuteAndARiseIsCountedWhereItStarts() {
    run.feed(Examples.span("ada", "east", MIDNIGHT_MS, MIDNIGHT_MS + 59_000, Activity.SITTING))
        .feed(
            Examples.span(
                "ada", "east", MIDNIGHT_MS + 59_000, MIDNIGHT_MS + 62_000, Activity.SIT_TO_STAND))
        .feed(Run.sway(MIDNIGHT_MS + 116_000, 10, SwayClass.DML, () -> 2));

    assertThat(run.statistics(Period.MINUTE, MIDNIGHT_MS))
        .containsEntry("sitting_s", 59.0)
        .containsEntry("sit_to_stand_s", 1.0)
        .containsEntry("sit_to_stand_count", 1.0)
        .containsEntry("sit_to_stand_mean_s", 3.0)
        .doesNotContainKey("rms_cm_mean");
    assertThat(run.statistics(Period.MINUTE, MIDNIGHT_MS + MINUTE_MS))
        .containsEntry("sit_to_stand_s", 2.0)
        .containsEntry("sit_to_stand_count", 0.0)
        .containsEntry("dml_s", 4.0)
        .containsEntry("windows", 2.0);
    assertThat(run.statistics(Period.DAY, MIDNIGHT_MS))
        .containsEntry("dml_s", 10.0)
        .containsEntry("sway_s", 10.0)
        .containsEntry("stab_s", 0.0);
  }

  @Test
  void largeCountsOutliveARestart() {
    run.feed(Run.sway(MIDNIGHT_MS, 500, SwayClass.STAB, () -> 1))
        .feed(Run.sway(MIDNIGHT_MS + 500_000, 1500, SwayClass.STAB, () -> 4))
        .restart();

    Map<String, Double> hour = run.statistics(Period.HOUR, MIDNIGHT_MS);
    assertThat(hour.get("rms_cm_p25")).isCloseTo(1, withinPercentage(2));
    assertThat(hour.get("rms_cm_p50")).isCloseTo(4, withinPercentage(2));
  }

  @Test
  void aConstantOrBrokenMeasureGivesNoNaN() {
    run.feed(Run.sway(MIDNIGHT_MS, 10, SwayClass.STAB, () -> 0))
        .feed(Run.sway(MIDNIGHT_MS + 10_000, 10, SwayClass.STAB, () -> Double.NaN));

    Map<String, Double> minute = run.statistics(Period.MINUTE, MIDNIGHT_MS);
    assertThat(minute.values()).allMatch(Double::isFinite);
    assertThat(minute).containsEntry("rms_cm_sd", 0.0).containsEntry("rms_cm_p95", 0.0);
  }

  @Test
  void allThreePeriodsShowAtTheFirstRefreshAndAreCompleteOneRefreshAfterTheDataStops() {
    run.feed(Run.still(MIDNIGHT_MS, 5)).refresh();
    assertThat(run.all(SubjectSummary.class))
        .extracting(SubjectSummary::period)
        .containsExactly(Period.values());

    run.feed(Run.still(MIDNIGHT_MS + 5000, 5)).refresh();
    assertThat(run.summaries(Period.MINUTE).get(MIDNIGHT_MS).statistics())
        .containsEntry("sway_s", 10.0);

    run.refresh();
    assertThat(run.summaries(Period.DAY).get(MIDNIGHT_MS).statistics())
        .containsEntry("sway_s", 10.0);
    assertThat(run.trends.needsRefresh()).isFalse();
  }

  @Test
  void anOldRecordingIsSummedOnItsOwnDayAndTheLiveMinuteStaysOpen() {
    long lastYearMs = MIDNIGHT_MS - 365 * 24 * Hour.MS;
    run.feed(Run.still(MIDNIGHT_MS, 30))
        .feed(Run.still(lastYearMs, 1200))
        .feed(Run.still(MIDNIGHT_MS + 30_000, 30))
        .feed(Run.still(lastYearMs, 1200));

    assertThat(run.statistics(Period.DAY, lastYearMs)).containsEntry("sway_s", 1200.0);
    assertThat(run.statistics(Period.MINUTE, MIDNIGHT_MS)).containsEntry("sway_s", 60.0);
  }

  @Test
  void aLateWindowLeavesItsClosedMinuteAloneAndStillCountsInItsHour() {
    run.feed(Run.still(MIDNIGHT_MS, 30)).feed(Run.still(MIDNIGHT_MS + MINUTE_MS, 600));
    Observation late = observe(Run.still(MIDNIGHT_MS + 40_000, 1).get(0));

    assertThat(run.trends.add(late, run.zone, run.published::add))
        .isEqualTo(PersonTrends.Outcome.LATE);
    assertThat(run.statistics(Period.MINUTE, MIDNIGHT_MS)).containsEntry("sway_s", 30.0);
    assertThat(run.statistics(Period.HOUR, MIDNIGHT_MS)).containsEntry("sway_s", 632.5);
  }

  @Test
  void aDayFollowsTheWallClockWhenItIsPutForward() {
    run.zone = ZoneId.of("Europe/London");
    long startMs = Instant.parse("2026-03-29T00:00:00Z").toEpochMilli();
    run.feed(Examples.span("ada", "", startMs, startMs + 24 * Hour.MS, Activity.LYING));

    assertThat(run.statistics(Period.DAY, startMs)).containsEntry("lying_s", 23 * 3600.0);
    assertThat(run.statistics(Period.DAY, startMs + 23 * Hour.MS)).containsEntry("lying_s", 3600.0);
  }

  @Test
  void aWardPoolsItsPeopleEvenIfOneIsHoursBehind() {
    WardTrends ward = new WardTrends();
    List<Output> published = new ArrayList<>();
    for (String subject : List.of("ada", "bo")) {
      for (long ms = 0; ms < 2 * Hour.MS; ms += 2500) {
        double value = subject.equals("ada") ? 1 : 3;
        Output window = Examples.window(subject, "east", MIDNIGHT_MS + ms, SwayClass.STAB, value);
        assertThat(ward.add(observe(window), ZoneOffset.UTC, published::add)).isTrue();
      }
      ward.refresh(published::add);
    }
    Map<Long, WardSummary> minutes = new HashMap<>();
    published.stream()
        .map(WardSummary.class::cast)
        .filter(summary -> summary.period() == Period.MINUTE)
        .forEach(summary -> minutes.put(summary.timeMs(), summary));

    assertThat(minutes.values())
        .hasSize(120)
        .allSatisfy(
            minute ->
                assertThat(minute.statistics())
                    .containsEntry("people", 2.0)
                    .containsEntry("stab_s", 120.0)
                    .containsEntry("rms_cm_mean", 2.0));
  }

  private static Observation observe(Output result) {
    return Observation.of((Result) result).orElseThrow();
  }
}
