package org.plumbline.jobs.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.plumbline.influx.Examples.MIDNIGHT_MS;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.domain.Alert;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Output;
import org.plumbline.domain.SwayClass;
import org.plumbline.domain.SwayWindow;
import org.plumbline.embedded.LocalFlink;
import org.plumbline.influx.Examples;
import org.plumbline.influx.Selection;
import org.plumbline.influx.TestInflux;
import org.plumbline.jobs.FlinkSettings;
import org.plumbline.kafka.Topic;
import org.plumbline.kafka.TopicSettings;
import org.plumbline.testing.TestKafka;

/** The sink's timer is set to an hour here, so only checkpoints flush a batch that is not full. */
class ArchiveJobIT {
  @RegisterExtension static final TestInflux INFLUX = new TestInflux();

  private static final ConditionFactory SOON = await().atMost(Duration.ofSeconds(90));

  @TempDir static Path folder;
  private static TestKafka kafka;
  private static LocalFlink flink;

  @BeforeAll
  static void start() throws IOException {
    kafka = new TestKafka();
    startJob(1);
  }

  @AfterAll
  static void stop() throws IOException {
    if (kafka != null) {
      flink.close();
      kafka.close();
    }
  }

  @Test
  void theHighestRevisionWinsInAnyOrderAndAcrossARestoreAtAnotherParallelism() throws IOException {
    Alert first = Examples.alert("ada", "east", "belt", AlertType.FALL, MIDNIGHT_MS);
    Alert second = Examples.answered(first, "east", Alert.Verdict.UNSURE);
    Alert third = Examples.answered(second, "east", Alert.Verdict.REAL);
    send(List.of(first, third, second));
    SOON.untilAsserted(() -> assertThat(alertsOf("ada")).containsExactly(third));

    flink.close();
    startJob(2);
    List<Alert> others =
        IntStream.range(0, 10)
            .mapToObj(i -> Examples.alert("ada", "east", "belt-" + i, AlertType.FALL, MIDNIGHT_MS))
            .toList();
    send(List.of(first, second));
    send(others);

    SOON.untilAsserted(() -> assertThat(alertsOf("ada")).hasSize(11));
    assertThat(alertsOf("ada")).contains(third).containsAll(others);
  }

  @Test
  void anOutageLosesNothingAndAReplayDoublesNothing() throws IOException {
    List<SwayWindow> windows =
        IntStream.range(0, 1201)
            .mapToObj(
                i -> Examples.window("bo", "east", MIDNIGHT_MS + i * 2500L, SwayClass.STAB, i))
            .toList();
    send(windows.subList(0, 300));
    SOON.untilAsserted(() -> assertThat(swayOf("bo")).hasSize(300));

    INFLUX.stop();
    int port = URI.create(INFLUX.settings().url()).getPort();
    // Hanging up on its port shows that the job has met the outage and keeps trying.
    try (ServerSocket dead = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
      dead.setSoTimeout(90_000);
      send(windows);
      for (int attempt = 0; attempt < 6; attempt++) {
        dead.accept().close();
      }
    } finally {
      INFLUX.start();
    }

    SOON.untilAsserted(
        () -> assertThat(swayOf("bo")).usingRecursiveComparison().isEqualTo(windows));
    // A task that had failed and restarted would not know of the outage.
    SOON.until(
        () -> !INFLUX.query("SELECT * FROM sink_error WHERE outcome = 'unavailable'").isEmpty());
  }

  @Test
  void rubbishAndAPointThatInfluxRefusesHoldUpNothingElse() {
    kafka.publisher().send(Topic.RESULTS, "cy", "{not json".getBytes(StandardCharsets.UTF_8));
    send(
        List.of(
            Examples.window("cy", "", Long.MAX_VALUE / 2, SwayClass.STAB, 1),
            Examples.window("cy", "", MIDNIGHT_MS, SwayClass.STAB, 1)));

    SOON.untilAsserted(() -> assertThat(swayOf("cy")).hasSize(1));
    SOON.until(() -> !INFLUX.query("SELECT * FROM sink_error WHERE outcome = 'refused'").isEmpty());
  }

  private static void startJob(int parallelism) throws IOException {
    ArchiveSettings settings =
        new ArchiveSettings(
            kafka.settings(),
            TopicSettings.DEFAULT,
            new FlinkSettings(parallelism, 1, Map.of()),
            INFLUX.settings(),
            500,
            3_600_000);
    flink = LocalFlink.start(folder, List.of(new ArchiveJob(settings)));
  }

  private static void send(List<? extends Output> outputs) {
    outputs.forEach(kafka.publisher()::send);
    kafka.publisher().flush();
  }

  private static List<Alert> alertsOf(String subject) throws IOException {
    return INFLUX.history().alerts(Selection.ALL.subject(subject));
  }

  private static List<SwayWindow> swayOf(String subject) throws IOException {
    return INFLUX.history().sway(Selection.ALL.subject(subject));
  }
}
