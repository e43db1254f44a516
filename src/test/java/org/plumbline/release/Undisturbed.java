package org.plumbline.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.embedded.JobFiles;
import org.plumbline.embedded.LocalSystem;
import org.plumbline.influx.History;
import org.plumbline.influx.Measurement;
import org.plumbline.influx.Row;
import org.plumbline.influx.Selection;
import org.plumbline.kafka.Publisher;

/** A second, fresh system that gets a ward's frames with nothing going wrong. */
final class Undisturbed {
  /** Settings under which results settle quickly. */
  static final String TRENDS = "refresh_ms: 500\n";

  static final String ARCHIVE = "flush_ms: 200\n";

  /** All that a ward without EMG or trials gives, but for what is about the pipeline itself. */
  private static final List<Measurement> COMPARED =
      List.of(
          Measurement.SWAY,
          Measurement.ACTIVITY,
          Measurement.ALERT,
          Measurement.RISK,
          Measurement.SUBJECT_SUMMARY,
          Measurement.WARD_SUMMARY);

  /** A ward's sums take its people in the order they come, which moves the last digits. */
  private static final double WARD_TOLERANCE = 1e-6;

  private Undisturbed() {}

  /** Stops the ward, and requires the same points in both histories, field for field. */
  static void assertSameHistory(LiveWard ward, History disturbed, Path folder) throws IOException {
    ward.stop();
    long stoppedMs = System.currentTimeMillis();
    Files.createDirectories(folder);
    Files.writeString(folder.resolve("trends.yaml"), TRENDS);
    Files.writeString(folder.resolve("archive.yaml"), ARCHIVE);
    var plan = new LocalSystem.Plan(folder.resolve("data"), 0, 0, 0, null, JobFiles.read(folder));
    try (LocalSystem system = LocalSystem.start(plan, progress -> {});
        Publisher publisher = new Publisher(system.kafka());
        History reference = new History(system.influx().orElseThrow())) {
      ward.sendAgain(publisher);
      awaitStored(reference, System.currentTimeMillis() + 2_000);
      awaitStored(disturbed, stoppedMs + 2_000);
      for (Measurement measurement : COMPARED) {
        await()
            .atMost(Duration.ofMinutes(1))
            .pollInSameThread()
            .untilAsserted(() -> assertSame(measurement, reference, disturbed));
        System.out.println(points(measurement, disturbed).size() + " equal in " + measurement);
      }
    }
  }

  /** Waits until the frames of this moment have gone all the way through, and reports the wait. */
  static void awaitRecovery(History history, String fault, long sinceMs) {
    awaitStored(history, System.currentTimeMillis());
    System.out.printf("%s: caught up after %d ms%n", fault, System.currentTimeMillis() - sinceMs);
  }

  /** Waits until InfluxDB has the monitor's word that it has seen every frame up to this time. */
  static void awaitStored(History history, long timeMs) {
    Selection later = Selection.ALL.between(timeMs, timeMs + Duration.ofDays(1).toMillis());
    await()
        .atMost(Program.PATIENCE)
        .pollInterval(Duration.ofMillis(300))
        .until(() -> !rows(Measurement.HEARTBEAT, later, history).isEmpty());
  }

  static List<Row> rows(Measurement measurement, Selection selection, History history)
      throws IOException {
    List<Row> rows = new ArrayList<>();
    history.scan(measurement, selection, rows::add);
    return rows;
  }

  private static void assertSame(Measurement measurement, History reference, History disturbed)
      throws IOException {
    Map<String, Row> expected = points(measurement, reference);
    Map<String, Row> found = points(measurement, disturbed);
    double tolerance = measurement == Measurement.WARD_SUMMARY ? WARD_TOLERANCE : 0;
    List<String> differences = new ArrayList<>();
    for (String key : union(expected.keySet(), found.keySet())) {
      if (!found.containsKey(key) || !expected.containsKey(key)) {
        differences.add(key + (found.containsKey(key) ? " is extra" : " is lost"));
      } else {
        differences(expected.get(key), found.get(key), tolerance)
            .forEach(difference -> differences.add(key + " " + difference));
      }
    }
    assertThat(expected).as("the undisturbed %s", measurement).isNotEmpty();
    assertThat(differences.stream().limit(20))
        .as("%d differences in %d points of %s", differences.size(), expected.size(), measurement)
        .isEmpty();
  }

  private static Stream<String> differences(Row expected, Row found, double tolerance) {
    return union(Set.copyOf(expected.columns()), Set.copyOf(found.columns())).stream()
        .filter(name -> !expected.text(name).equals(found.text(name)))
        .filter(name -> !near(expected.number(name), found.number(name), tolerance))
        .map(name -> "%s is %s, not %s".formatted(name, found.text(name), expected.text(name)));
  }

  private static boolean near(double expected, double found, double tolerance) {
    return Math.abs(expected - found) <= tolerance * Math.max(1, Math.abs(expected));
  }

  /** Two points under one key would be a doubled result, and make the collector throw. */
  private static Map<String, Row> points(Measurement measurement, History history)
      throws IOException {
    return new TreeMap<>(
        rows(measurement, Selection.ALL, history).stream()
            .filter(row -> !row.text("priority").equals("technical"))
            .collect(Collectors.toMap(Undisturbed::key, row -> row)));
  }

  private static String key(Row row) {
    return Stream.of("subject", "ward", "period", "type", "time")
        .map(row::text)
        .collect(Collectors.joining("/"));
  }

  private static Set<String> union(Set<String> first, Set<String> second) {
    Set<String> both = new TreeSet<>(first);
    both.addAll(second);
    return both;
  }
}
