package org.plumbline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.domain.Alert;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Frame;
import org.plumbline.influx.History;
import org.plumbline.influx.InfluxSettings;
import org.plumbline.influx.Selection;
import org.plumbline.kafka.KafkaSettings;
import org.plumbline.kafka.Publisher;
import org.plumbline.kafka.RegistryStore;
import org.plumbline.simulator.Script;
import org.plumbline.simulator.SimulatedPerson;
import org.plumbline.testing.Cli;
import org.plumbline.testing.Needs;

class UpIT {
  private static final Duration PATIENCE = Duration.ofSeconds(120);

  @TempDir Path folder;

  private Object[] up() throws IOException {
    // Long enough that a slow machine raises no signal_lost before the first run is killed.
    Files.writeString(
        folder.resolve("monitor.yaml"), "silence_ms: 60000\nflink: {checkpoint_seconds: 1}");
    return new Object[] {
      "up",
      "--data-dir",
      folder.resolve("data"),
      "--kafka-port",
      0,
      "--board-port",
      0,
      "--jobs",
      folder
    };
  }

  private static void send(Served up, SimulatedPerson person, List<Frame> frames)
      throws IOException {
    try (Publisher publisher = new Publisher(KafkaSettings.of(up.address("kafka")))) {
      RegistryStore.put(publisher, person.registration());
      frames.forEach(publisher::send);
      publisher.flush();
    }
  }

  private static List<Alert> awaitInstability(Served up, boolean active) throws IOException {
    try (History history = new History(InfluxSettings.at(up.address("influx")))) {
      return await()
          .atMost(PATIENCE)
          .until(
              () -> history.alerts(Selection.ALL),
              all ->
                  all.stream()
                      .anyMatch(a -> a.type() == AlertType.INSTABILITY && a.active() == active));
    }
  }

  private long latestCheckpoint() throws IOException {
    try (Stream<Path> all = Files.walk(folder.resolve("data/flink/monitor"), 2)) {
      return all.filter(path -> Files.exists(path.resolve("_metadata")))
          .mapToLong(path -> Long.parseLong(path.getFileName().toString().substring(4)))
          .max()
          .orElse(0);
    }
  }

  @Test
  void anAlertRaisedBeforeAKillEndsAfterTheRestart() throws IOException {
    Needs.program("influxd");
    SimulatedPerson person = SimulatedPerson.of("p", Script.standing(15).unstable(20).still(15), 1);
    List<Frame> frames = person.frames(System.currentTimeMillis() - 50_000, 250);
    int cut = 4 * 28;

    try (Served first = new Served(folder, up())) {
      send(first, person, frames.subList(0, cut));
      Alert raised = awaitInstability(first, true).get(0);
      Cli rival = Cli.run(up());
      assertThat(rival.status()).isEqualTo(2);
      assertThat(rival.err()).contains("another Plumbline is using it");
      long checkpoint =
          await().ignoreExceptions().until(this::latestCheckpoint, number -> number > 0);
      first.kill();

      try (Served second = new Served(folder, up())) {
        send(second, person, frames.subList(cut, frames.size()));

        assertThat(awaitInstability(second, false))
            .extracting(Alert::id)
            .containsExactly(raised.id());
        assertThat(second.stop()).isEmpty();
        assertThat(latestCheckpoint()).isGreaterThan(checkpoint);
        assertThat(second.err()).doesNotContain("Exception");
      }
    }
  }

  @Test
  void aBusyPortIsOneLineThatNamesTheOption() throws IOException {
    try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Cli result =
          Cli.run(
              "up", "--data-dir", folder, "--kafka-port", busy.getLocalPort(), "--board-port", 0);

      assertThat(result.status()).isEqualTo(2);
      assertThat(result.err())
          .hasLineCount(1)
          .contains("port " + busy.getLocalPort(), "--kafka-port");
    }
  }

  @Test
  void theDemonstrationShowsItsWardAndSumsUp() {
    Cli demo =
        Cli.run("demo", "--patients", 3, "--seconds", 9, "--kafka-port", 0, "--board-port", 0);

    assertThat(demo.status()).as(demo.err()).isZero();
    assertThat(demo.out())
        .startsWith("ready")
        .contains("ward-1/3", "Summary: 3 people, simulated, for 9 s", "samples       2700")
        .containsPattern("sway windows +\\d+ \\(STAB")
        .doesNotContain("\033");
  }
}
