package org.plumbline.release;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.domain.Alert;
import org.plumbline.domain.AlertType;
import org.plumbline.influx.History;
import org.plumbline.influx.Measurement;
import org.plumbline.influx.Selection;
import org.plumbline.kafka.Topic;
import org.plumbline.kafka.TopicReader;
import org.plumbline.testing.Cli;

/**
 * The job jar on a real cluster, with one fault after another under one unbroken load. Each fault
 * is seen to pass, and at the end the whole history is compared with an undisturbed run's.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {
  private static final List<String> JOBS = List.of("monitor", "trends", "archive");
  private static final int OUTAGE_SECONDS = Integer.getInteger("influx.outage.seconds", 5);

  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  static Path folder;

  private static Hospital hospital;
  private static History history;
  private static LiveWard ward;

  @BeforeAll
  static void deploy() throws IOException {
    hospital = new Hospital(folder);
    history = hospital.influx.history();
    hospital.flink.awaitTaskManager();
    Path jar = hospital.installed.jobJar();
    assertThat(succeed(hospital.submit("monitor"))).startsWith("running job=monitor id=");
    ward = new LiveWard(hospital.kafka.open());
    succeed(hospital.submit("archive"));
    succeed(hospital.flink.flink("run", "--detached", jar, "trends", hospital.settings("trends")));
  }

  @AfterAll
  static void dismantle() {
    if (ward != null) {
      ward.close();
    }
    if (hospital != null) {
      history.close();
      hospital.close();
    }
  }

  private static String succeed(Program program) throws IOException {
    Cli run = program.finish();
    assertThat(run.status()).as(run.err()).isZero();
    return run.out().strip();
  }

  @Test
  @Order(1)
  void aJobRunsOnlyOnce() throws IOException {
    Object[] args = {"submit", "monitor", "--flink", hospital.flink.url()};

    Cli again = Cli.run(args);
    Cli ifAbsent = Cli.run(Stream.concat(Stream.of(args), Stream.of("--if-absent")).toArray());

    assertThat(again.status()).isEqualTo(2);
    assertThat(again.err()).hasLineCount(1).contains("runs already");
    assertThat(ifAbsent.status()).isZero();
    assertThat(hospital.flink.json("/jobs").path("jobs")).hasSize(JOBS.size());
  }

  @Test
  @Order(2)
  void theServersTakeOnlyTheRightLogin() throws IOException {
    Map<String, String> wrong = new HashMap<>(hospital.environment);
    wrong.put(GuardedKafka.PASSWORD, "not-the-password");
    Object[] list =
        Stream.concat(Stream.of("registry", "list"), hospital.kafka.options().stream()).toArray();

    Cli run = hospital.installed.start(wrong, list).finish();

    assertThat(succeed(hospital.installed.start(hospital.environment, list))).contains("sim-001");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("Authentication failed").doesNotContain("not-the-password");
    try (History anonymous = new History(hospital.influx.settings())) {
      assertThatIOException()
          .isThrownBy(() -> anonymous.sway(Selection.ALL))
          .withMessageContaining("refuses the login");
    }
  }

  @Test
  @Order(3)
  void theDocumentedMetricsAreThere() throws IOException {
    List<String> pages = new ArrayList<>();
    for (String job : hospital.flink.jobs().values()) {
      for (JsonNode step : hospital.flink.json(job).path("vertices")) {
        pages.add(job + "/vertices/" + step.path("id").asText() + "/metrics");
      }
    }
    String manual = Files.readString(Path.of("docs/operations.md"));
    String[] documented =
        manual
            .split("### Metrics|### Health", 3)[1]
            .lines()
            .filter(line -> line.startsWith("| `"))
            .map(line -> "." + line.split("`", 3)[1] + "\"")
            .toArray(String[]::new);

    assertThat(documented).contains(".rejects\"", ".lateFrames\"", ".lagMs\"", ".influxRetries\"");
    await()
        .atMost(Duration.ofMinutes(1))
        .untilAsserted(() -> assertThat(read(pages)).contains(documented));
  }

  @Test
  @Order(4)
  void alertsKeepComingWhileInfluxIsDown() throws IOException {
    await().atMost(Program.PATIENCE).until(() -> !history.alerts(Selection.ALL).isEmpty());
    hospital.influx.close();
    long downMs = System.currentTimeMillis();
    List<Long> delaysMs = new ArrayList<>();
    try (TopicReader reader = new TopicReader(hospital.kafka.open(), Topic.ALERTS)) {
      var note =
          TopicReader.outputs(
              output -> {
                if (output instanceof Alert alert && isNewInstability(alert, downMs)) {
                  delaysMs.add(System.currentTimeMillis() - alert.timeMs());
                }
              });
      long untilMs = downMs + 1000L * OUTAGE_SECONDS;
      long giveUpMs = untilMs + Program.PATIENCE.toMillis();
      while (System.currentTimeMillis() < (delaysMs.isEmpty() ? giveUpMs : untilMs)) {
        reader.poll(Duration.ofMillis(100), note);
      }
    } finally {
      hospital.influx.start();
    }

    assertThat(delaysMs).isNotEmpty();
    System.out.println(
        "InfluxDB down: ms from each alert's sample to its reader, "
            + delaysMs.stream().mapToLong(Long::longValue).summaryStatistics());
    Undisturbed.awaitRecovery(history, "InfluxDB back", System.currentTimeMillis());
    assertThat(Undisturbed.rows(Measurement.SINK_ERROR, Selection.ALL, history)).isNotEmpty();
  }

  private static boolean isNewInstability(Alert alert, long sinceMs) {
    return alert.type() == AlertType.INSTABILITY
        && alert.revision() == 1
        && alert.timeMs() > sinceMs;
  }

  @Test
  @Order(5)
  void theJobsOutliveAKilledTaskManager() throws IOException {
    hospital.flink.awaitCheckpoints();
    Undisturbed.awaitStored(history, System.currentTimeMillis());

    long killedMs = System.currentTimeMillis();
    hospital.flink.replaceTaskManager();

    Undisturbed.awaitRecovery(history, "task manager killed", killedMs);
    hospital.flink.awaitCheckpoints();
    for (String job : hospital.flink.jobs().values()) {
      assertThat(hospital.flink.json(job + "/checkpoints").at("/counts/restored").asInt())
          .isPositive();
    }
  }

  @Test
  @Order(6)
  void theJobsOutliveABrokerRestart() throws IOException {
    long stoppedMs = System.currentTimeMillis();
    hospital.kafka.close();
    hospital.kafka.start();

    Undisturbed.awaitRecovery(history, "broker restarted", stoppedMs);
    assertThat(hospital.flink.jobs()).hasSize(JOBS.size());
  }

  @Test
  @Order(7)
  void eachJobResumesFromItsSavepointAtAnotherParallelism() throws IOException {
    long stoppedMs = System.currentTimeMillis();
    List<Program> submits = new ArrayList<>();
    for (String job : JOBS) {
      submits.add(hospital.submit(job, "--from", succeed(hospital.stop(job)), "--parallelism", 2));
    }
    for (Program submit : submits) {
      succeed(submit);
    }

    assertThat(hospital.flink.jobs()).hasSize(JOBS.size());
    for (String job : hospital.flink.jobs().values()) {
      JsonNode restored = hospital.flink.json(job + "/checkpoints").at("/latest/restored");
      assertThat(restored.path("is_savepoint").asBoolean()).isTrue();
      assertThat(hospital.flink.json(job).path("vertices").findValuesAsText("parallelism"))
          .contains("2");
    }
    Undisturbed.awaitRecovery(history, "three jobs stopped and restored", stoppedMs);
  }

  @Test
  @Order(8)
  void afterAllThatNothingIsLostOrDoubled() throws IOException {
    Undisturbed.assertSameHistory(ward, history, folder.resolve("undisturbed"));
  }

  @Test
  @Order(9)
  void noSecretIsInALogASavepointOrAPageOfFlink() throws IOException {
    List<String> pages = new ArrayList<>(List.of("/jobmanager/config", "/jobmanager/environment"));
    for (JsonNode job : hospital.flink.json("/jobs").path("jobs")) {
      Stream.of("", "/config", "/jobmanager/config", "/plan", "/exceptions")
          .forEach(page -> pages.add("/jobs/" + job.path("id").asText() + page));
    }
    StringBuilder seen = new StringBuilder(read(pages));
    for (Path place : List.of(folder, folder.resolve("flink"))) {
      try (Stream<Path> logs = Files.list(place)) {
        for (Path log : logs.filter(Files::isRegularFile).toList()) {
          seen.append(Files.readString(log, ISO_8859_1));
        }
      }
    }
    try (Stream<Path> saved = Files.walk(folder.resolve("savepoints"))) {
      for (Path file : saved.filter(Files::isRegularFile).toList()) {
        seen.append(Files.readString(file, ISO_8859_1));
      }
    }

    assertThat(seen.indexOf("sasl.jaas.config = [hidden]")).as("Kafka's own log").isPositive();
    assertThat(hospital.secrets()).noneMatch(secret -> seen.indexOf(secret) >= 0);
  }

  @Test
  @Order(10)
  void aSavepointThatIsNotThereIsOneLineAndLeavesNoJob() throws IOException {
    succeed(hospital.stop("archive"));

    Cli submit = hospital.submit("archive", "--from", folder.resolve("gone").toUri()).finish();

    assertThat(submit.status()).isEqualTo(1);
    assertThat(submit.err()).hasLineCount(1).contains("gone");
    assertThat(hospital.flink.jobs()).doesNotContainKey("plumbline-archive");
  }

  private static String read(List<String> pages) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String page : pages) {
      text.append(hospital.flink.page(page));
    }
    return text.toString();
  }
}
