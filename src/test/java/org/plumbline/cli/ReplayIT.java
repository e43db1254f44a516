package org.plumbline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.domain.Alert;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Evidence;
import org.plumbline.domain.Frame;
import org.plumbline.domain.SwayFeature;
import org.plumbline.domain.SwayWindow;
import org.plumbline.embedded.JobFiles;
import org.plumbline.embedded.LocalSystem;
import org.plumbline.influx.History;
import org.plumbline.influx.Selection;
import org.plumbline.kafka.Publisher;
import org.plumbline.recording.Table;
import org.plumbline.testing.Cli;
import org.plumbline.testing.Needs;

/** The commands that feed a running system, through real Kafka and Flink into a real InfluxDB. */
class ReplayIT {
  private static final Duration PATIENCE = Duration.ofSeconds(120);

  @TempDir static Path folder;
  private static LocalSystem system;
  private static History history;

  @BeforeAll
  static void start() throws IOException {
    Needs.program("influxd");
    JobFiles jobs = JobFiles.read(Path.of("jobs"));
    system =
        LocalSystem.start(
            new LocalSystem.Plan(folder.resolve("data"), 0, 0, 0, null, jobs), line -> {});
    history = new History(system.influx().orElseThrow());
  }

  @AfterAll
  static void stop() {
    if (system != null) {
      history.close();
      system.close();
    }
  }

  private static Cli run(Object... args) {
    List<Object> all = new ArrayList<>(List.of(args));
    all.addAll(List.of("--kafka", system.kafka().bootstrap()));
    return Cli.run(all.toArray());
  }

  private static String succeed(Object... args) {
    Cli result = run(args);
    assertThat(result.status()).as(result.err()).isZero();
    return result.out();
  }

  private static List<SwayWindow> stored(String subject, int atLeast) {
    return await()
        .atMost(PATIENCE)
        .until(() -> history.sway(Selection.ALL.subject(subject)), all -> all.size() >= atLeast);
  }

  /** Twenty seconds on a force plate, which gives seven windows. */
  private static Path plate(double amplitudeCm) throws IOException {
    StringBuilder csv = new StringBuilder("time_s,cop_ap_cm,cop_ml_cm\n");
    for (int i = 0; i <= 2000; i++) {
      csv.append(i / 100.0).append(',').append(1 + amplitudeCm * Math.sin(i / 40.0)).append(',');
      csv.append(2 + amplitudeCm * Math.cos(i / 55.0)).append('\n');
    }
    return Files.writeString(Files.createTempFile(folder, "plate", ".csv"), csv);
  }

  @Test
  void theStanceRecordingsGiveExactlyTheWindowsThatAnalyzeGives() throws IOException {
    Path manifest = Needs.shared("data/stance/manifest.csv");
    assertThat(Cli.run("analyze", manifest, "--out", folder.resolve("out")).status()).isZero();
    Map<String, List<Table.Row>> analysed =
        Table.read(folder.resolve("out/sway.csv")).rows().stream()
            .collect(Collectors.groupingBy(row -> row.text("subject")));

    succeed("replay", manifest, "--speed", "max");
    long sentMs = System.currentTimeMillis();

    assertThat(analysed).hasSize(12);
    analysed.forEach(
        (subject, rows) -> {
          List<SwayWindow> windows = stored(subject, rows.size());
          assertSame(windows, rows);
          assertThat(windows.get(windows.size() - 1).endMs()).isBetween(sentMs - 120_000, sentMs);
        });
  }

  private static void assertSame(List<SwayWindow> windows, List<Table.Row> rows) {
    assertThat(windows).hasSameSizeAs(rows);
    Map<String, Long> originsMs = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      Table.Row row = rows.get(i);
      SwayWindow window = windows.get(i);
      long originMs = window.timeMs() - Math.round(1000 * row.number("start_s"));
      assertThat(originMs)
          .isEqualTo(originsMs.computeIfAbsent(row.text("recording"), r -> originMs));
      assertThat(window.swayClass().name()).isEqualTo(row.text("class"));
      for (SwayFeature feature : SwayFeature.values()) {
        // The file keeps nine digits.
        double expected = row.number(feature.label());
        assertThat(window.get(feature)).isCloseTo(expected, within(1e-8 * Math.abs(expected)));
      }
    }
  }

  @Test
  void aConstantSignalIsStoredWithNoNanUnderAnIdThatCouldBreakALine() throws IOException {
    String id = "bed 1,a=b\\\nsway x=1\\";
    float[] constant = new float[2 * 1500];
    Arrays.fill(constant, 1.5f);
    long startUs = (System.currentTimeMillis() - 15_000) * 1000;
    try (Publisher publisher = new Publisher(system.kafka())) {
      publisher.send(
          Frame.of(id, Frame.evenTimesUs(startUs, 100, 1500)).withSway(constant).withEnd(true));
      publisher.flush();
    }

    // The first windows are assessed before the signal is known to be frozen.
    assertThat(stored(id, 1))
        .allMatch(window -> window.subject().equals(id))
        .allMatch(window -> Arrays.stream(window.features()).allMatch(Double::isFinite));
  }

  @Test
  void twoAlertsInOneMillisecondAreBothStored() throws IOException {
    long nowMs = System.currentTimeMillis();
    Evidence why = Evidence.of("silence", "No data", "silent_s", 8, 8);
    try (Publisher publisher = new Publisher(system.kafka())) {
      for (String device : List.of("belt", "band")) {
        publisher.send(
            new Alert(
                device,
                1,
                "twice",
                "",
                device,
                AlertType.SIGNAL_LOST,
                nowMs,
                why,
                false,
                null,
                null));
      }
      publisher.flush();
    }

    await()
        .atMost(PATIENCE)
        .untilAsserted(
            () ->
                assertThat(history.alerts(Selection.ALL.subject("twice")))
                    .extracting(Alert::device)
                    .containsExactlyInAnyOrder("belt", "band"));
  }

  @Test
  void aSimulatedInstEpisodeIsStoredAsOneAlertThatEnds() {
    succeed("simulate", "--scenario", "inst", "--speed", "max", "--format", "json");

    await()
        .atMost(PATIENCE)
        .untilAsserted(
            () ->
                assertThat(history.alerts(Selection.ALL.subject("sim-001")))
                    .filteredOn(alert -> alert.type() == AlertType.INSTABILITY)
                    .extracting(Alert::active)
                    .containsExactly(false));
  }

  @Test
  void aLoadedRegistryIsListedAndOutlastsAReplayUntilADischarge() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("ward.csv"),
            "subject,ward,bed,height_cm,device,placement,up\nann,3B,4,163,belt-07,chest,-y\n");

    succeed("registry", "load", file);
    succeed("replay", plate(0.3), "--subject", "ann", "--speed", "max");

    assertThat(stored("ann", 7)).allMatch(window -> window.ward().equals("3B"));
    String listed = succeed("registry", "list");
    assertThat(listed).containsPattern("ann,3B,4,163,.*,belt-07,chest,'?-y,");
    succeed("registry", "load", Files.writeString(file, listed));
    assertThat(succeed("registry", "list")).isEqualTo(listed);

    succeed("registry", "discharge", "ann");
    assertThat(succeed("registry", "list")).doesNotContain("ann,3B").contains("belt-07");
    assertThat(run("registry", "discharge", "ann").status()).isEqualTo(2);
    succeed("registry", "forget", "belt-07");
    assertThat(succeed("registry", "list")).doesNotContain("belt-07");
  }
}
