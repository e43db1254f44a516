package org.plumbline.release;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.embedded.Ports;
import org.plumbline.influx.GuardedInflux;
import org.plumbline.influx.History;
import org.plumbline.influx.Selection;
import org.plumbline.kafka.KafkaSettings;

class KilledUpIT {
  private final int port = Ports.free();

  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  Path folder;

  @Test
  void aKillUnderLoadLosesNothingAndDoublesNothing() throws IOException {
    Installation installed = Installation.in(folder);
    Files.writeString(folder.resolve("trends.yaml"), Undisturbed.TRENDS);
    Files.writeString(folder.resolve("archive.yaml"), Undisturbed.ARCHIVE);

    try (GuardedInflux influx = new GuardedInflux(folder.resolve("influx"));
        History history = influx.history();
        Program first = up(installed, influx);
        LiveWard ward = new LiveWard(KafkaSettings.of("127.0.0.1:" + port))) {
      // By then each job has a checkpoint, and has done work since that it will do again.
      await().atMost(Program.PATIENCE).until(() -> history.alerts(Selection.ALL).size() >= 5);
      long killedMs = System.currentTimeMillis();
      first.kill();

      Program second = up(installed, influx);
      try (second) {
        Undisturbed.awaitRecovery(history, "up killed", killedMs);
        Undisturbed.assertSameHistory(ward, history, folder.resolve("undisturbed"));
      }
    }
  }

  private Program up(Installation installed, GuardedInflux influx) throws IOException {
    String words = "up --jobs . --board-port 0 --kafka-port %d --influx-url %s";
    Object[] args = words.formatted(port, influx.settings().url()).split(" ");
    Program up = installed.start(influx.login(), args);
    up.awaitReady();
    return up;
  }
}
