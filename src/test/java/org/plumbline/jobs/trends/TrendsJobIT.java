package org.plumbline.jobs.trends;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.plumbline.influx.Examples.MIDNIGHT_MS;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.domain.Alert;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Command;
import org.plumbline.domain.Period;
import org.plumbline.domain.RegistryChange;
import org.plumbline.domain.Risk;
import org.plumbline.domain.SubjectSummary;
import org.plumbline.domain.SwayClass;
import org.plumbline.domain.SwayFeature;
import org.plumbline.domain.SwayWindow;
import org.plumbline.embedded.LocalFlink;
import org.plumbline.influx.Examples;
import org.plumbline.influx.History;
import org.plumbline.influx.Row;
import org.plumbline.influx.Selection;
import org.plumbline.influx.TestInflux;
import org.plumbline.jobs.FlinkSettings;
import org.plumbline.jobs.archive.ArchiveJob;
import org.plumbline.jobs.archive.ArchiveSettings;
import org.plumbline.kafka.RegistryStore;
import org.plumbline.kafka.TopicSettings;
import org.plumbline.testing.TestKafka;

class TrendsJobIT {
  @RegisterExtension static final TestInflux INFLUX = new TestInflux();

  private static final ConditionFactory SOON = await().atMost(Duration.ofSeconds(90));
  private static final List<String> PEOPLE = List.of("ada", "bo", "cy");
  private static final int HOURS = 6;
  private static final int WINDOWS_AN_HOUR = 120;
  private static final Selection ADA = Selection.ALL.subject("ada");

  private final History history = INFLUX.history();
  private final List<SwayWindow> windows = windows();

  @TempDir Path folder;

  @Test
  void theArchiveEndsUpRightAfterRepeatsLostWorkAndARescale() throws IOException {
    Path checkpoints = folder.resolve("flink");
    Path earlier = folder.resolve("earlier");
    try (TestKafka kafka = new TestKafka()) {
      send(kafka, 0, 500);
      try (LocalFlink flink = start(kafka, checkpoints, 1)) {
        SOON.until(() -> wardDay("windows") == 500);
      }
      FileUtils.copyDirectory(checkpoints.toFile(), earlier.toFile());

      send(kafka, 300, 1300);
      try (LocalFlink flink = start(kafka, checkpoints, 1)) {
        SOON.until(() -> wardDay("windows") == 1300);
      }
      // As after a crash: what that run published stays, and what it knew is gone.
      FileUtils.deleteDirectory(checkpoints.toFile());
      FileUtils.moveDirectory(earlier.toFile(), checkpoints.toFile());

      send(kafka, 1000, windows.size());
      kafka.publisher().send(Examples.alert("bo", "east", "", AlertType.FALL, MIDNIGHT_MS));
      try (LocalFlink flink = start(kafka, checkpoints, 3)) {
        SOON.untilAsserted(this::everyWindowIsCountedOnce);
        SOON.untilAsserted(this::eachHourHasItsRisk);
        deteriorationIsAnsweredAndEndsAtDischarge(kafka);
      }
    }
  }

  private void everyWindowIsCountedOnce() throws IOException {
    DescriptiveStatistics all = new DescriptiveStatistics();
    windows.forEach(window -> all.addValue(window.get(SwayFeature.RMS_CM)));
    assertThat(wardDay("windows")).isEqualTo(windows.size());
    assertThat(wardDay("people")).isEqualTo(PEOPLE.size());
    assertThat(wardDay("rms_cm_mean")).isCloseTo(all.getMean(), within(1e-6));
    assertThat(wardDay("rms_cm_sd")).isCloseTo(all.getStandardDeviation(), within(1e-6));
    assertThat(INFLUX.query("SELECT stab_s FROM ward_summary WHERE period = 'minute'"))
        .hasSize(HOURS * 5)
        .allMatch(row -> row.number("stab_s") == 60 * PEOPLE.size());
    assertThat(seconds(Period.MINUTE)).hasSize(PEOPLE.size() * HOURS * 5).containsOnly(60.0);
    assertThat(seconds(Period.HOUR)).hasSize(PEOPLE.size() * HOURS).containsOnly(300.0);
    assertThat(seconds(Period.DAY)).hasSize(PEOPLE.size()).containsOnly(HOURS * 300.0);
  }

  private void eachHourHasItsRisk() throws IOException {
    assertThat(history.risks(Selection.ALL.subject("bo")))
        .hasSize(HOURS)
        .allMatch(risk -> risk.level() == Risk.Level.HIGH);
    assertThat(history.risks(ADA))
        .extracting(risk -> risk.level().name())
        .containsExactly("LOW", "LOW", "LOW", "LOW", "LOW", "MEDIUM");
  }

  private void deteriorationIsAnsweredAndEndsAtDischarge(TestKafka kafka) {
    Alert raised = kafka.await(Alert.class, alert -> alert.type() == AlertType.DETERIORATION);
    kafka
        .publisher()
        .send(
            new Command.Acknowledge("ada", raised.timeMs(), raised.id(), Alert.Verdict.REAL, "7"));
    RegistryStore.put(kafka.publisher(), List.of(new RegistryChange.RemovePerson("ada")));

    SOON.untilAsserted(
        () ->
            assertThat(history.alerts(ADA))
                .singleElement()
                .matches(alert -> alert.acknowledgement() != null && !alert.active()));
  }

  /** Five minutes an hour for each person. Ada's sway doubles after three hours. */
  private static List<SwayWindow> windows() {
    List<SwayWindow> windows = new ArrayList<>();
    for (int i = 0; i < HOURS * WINDOWS_AN_HOUR; i++) {
      int hour = i / WINDOWS_AN_HOUR;
      long timeMs = MIDNIGHT_MS + hour * 3_600_000L + i % WINDOWS_AN_HOUR * 2500L;
      for (String subject : PEOPLE) {
        double value = (1 + i % 7 / 10.0) * (subject.equals("ada") && hour >= 3 ? 2 : 1);
        windows.add(Examples.window(subject, "east", timeMs, SwayClass.STAB, value));
      }
    }
    return windows;
  }

  private void send(TestKafka kafka, int from, int to) {
    windows.subList(from, to).forEach(kafka.publisher()::send);
    kafka.publisher().flush();
  }

  private static LocalFlink start(TestKafka kafka, Path checkpoints, int parallelism)
      throws IOException {
    FlinkSettings flink = new FlinkSettings(parallelism, 60, Map.of());
    TrendsSettings trends =
        new TrendsSettings(kafka.settings(), TopicSettings.DEFAULT, flink, "UTC", 200);
    ArchiveSettings archive =
        new ArchiveSettings(
            kafka.settings(), TopicSettings.DEFAULT, flink, INFLUX.settings(), 2000, 100);
    return LocalFlink.start(checkpoints, List.of(new TrendsJob(trends), new ArchiveJob(archive)));
  }

  private static double wardDay(String field) throws IOException {
    List<Row> rows = INFLUX.query("SELECT * FROM ward_summary WHERE period = 'day'");
    return rows.isEmpty() ? 0 : rows.get(0).number(field);
  }

  private List<Double> seconds(Period period) throws IOException {
    return history.summaries(Selection.ALL, period).stream()
        .map(SubjectSummary::statistics)
        .map(statistics -> statistics.get("stab_s"))
        .toList();
  }
}
