package org.plumbline.influx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Risk;
import org.plumbline.influx.InfluxWriter.Outcome;
import org.plumbline.testing.Needs;

class LocalInfluxIT {
  private static final Risk RISK = new Risk("ada", "", 1000, Risk.Level.LOW, List.of());
  private static final List<String> LINES = Points.of(RISK).stream().toList();

  @TempDir Path folder;

  @Test
  void takesOverFromAServerThatWasLeftRunningWithItsPortAndData() throws IOException {
    Path home = folder.resolve("a \"quoted\" name");
    try (LocalInflux orphan = LocalInflux.start(Needs.program("influxd"), home);
        InfluxWriter writer = new InfluxWriter(orphan.settings())) {
      writer.write(LINES);
      try (LocalInflux next = LocalInflux.start(Needs.program("influxd"), home);
          History history = new History(next.settings())) {
        assertThat(next.settings()).isEqualTo(orphan.settings());
        assertThat(history.risks(Selection.ALL)).containsExactly(RISK);
      }
    }
  }

  @Test
  void endsWhenTheProcessThatStartedItIsKilled() throws Exception {
    Needs.program("setsid");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process owner =
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                Owner.class.getName(),
                Needs.program("influxd").toString(),
                folder.toString())
            .start();
    try {
      assertThat(owner.inputReader().readLine()).isEqualTo("started");
      assertThat(LocalInflux.runningIn(folder)).isPresent();
    } finally {
      owner.destroyForcibly();
    }

    await().atMost(Duration.ofMinutes(1)).until(() -> LocalInflux.runningIn(folder).isEmpty());
  }

  static final class Owner {
    public static void main(String[] args) throws IOException {
      LocalInflux.start(Path.of(args[0]), Path.of(args[1]));
      System.out.println("started");
      System.in.read();
    }
  }

  @Test
  void aReusedProcessIdIsNotTakenForTheServer() throws IOException {
    Files.writeString(folder.resolve("influxd.pid"), Long.toString(ProcessHandle.current().pid()));

    assertThat(LocalInflux.runningIn(folder)).isEmpty();
  }

  @Test
  void aProgramThatExitsIsReportedWithItsLog() {
    assertThatThrownBy(() -> LocalInflux.start(Needs.program("false"), folder))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("influxd.log");
  }

  @Test
  void aLoginInTheUrlIsRefusedWithoutBeingRepeated() {
    assertThatThrownBy(() -> InfluxSettings.at("http://ada:hunter2@127.0.0.1:1"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(InfluxSettings.PASSWORD)
        .hasMessageNotContaining("hunter2");
  }

  @Test
  void aServerThatWantsALoginGetsItFromTheEnvironment() throws Exception {
    InfluxSettings settings;
    try (LocalInflux open = LocalInflux.start(Needs.program("influxd"), folder);
        Connection admin = new Connection(open.settings(), Map.of())) {
      settings = open.settings();
      admin.execute("CREATE USER ada WITH PASSWORD 'pässword' WITH ALL PRIVILEGES");
    }
    Files.writeString(
        folder.resolve("influxd.conf"), "auth-enabled = true\n", StandardOpenOption.APPEND);
    Process guarded =
        new ProcessBuilder(Needs.program("influxd").toString(), "-config", "influxd.conf")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    Map<String, String> right =
        Map.of(InfluxSettings.USER, "ada", InfluxSettings.PASSWORD, "pässword");
    Map<String, String> wrong =
        Map.of(InfluxSettings.USER, "ada", InfluxSettings.PASSWORD, "hunter2");
    try (InfluxWriter writer = new InfluxWriter(settings, right);
        InfluxWriter mistaken = new InfluxWriter(settings, wrong);
        History history = new History(settings, right);
        History refused = new History(settings, wrong)) {
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> writer.write(LINES).outcome() == Outcome.STORED);

      assertThat(history.risks(Selection.ALL)).containsExactly(RISK);
      assertThat(mistaken.write(LINES).outcome()).isEqualTo(Outcome.UNAVAILABLE);
      assertThatThrownBy(() -> refused.risks(Selection.ALL))
          .hasMessageContaining("refuses the login")
          .hasMessageNotContaining("hunter2");
    } finally {
      guarded.destroyForcibly().waitFor();
    }
  }
}
