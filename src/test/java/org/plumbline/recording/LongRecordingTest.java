package org.plumbline.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.cli.Main;

class LongRecordingTest {
  private static final int SECONDS = 5 * 3600;

  /** As bare arrays, these 1.8 million samples would take 58 MB. */
  @Test
  void aRecordingLargerThanTheHeapIsAnalysedToItsEnd(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path file = folder.resolve("long.csv");
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("t_ms,ax_mg,ay_mg,az_mg,gx_mdps,gy_mdps,gz_mdps\n");
      for (int i = 0; i < 100 * SECONDS; i++) {
        out.write(
            i * 10
                + ","
                + random.nextInt(9)
                + ",1000,"
                + random.nextInt(9)
                + ",9,-9,"
                + random.nextInt(99)
                + "\n");
      }
    }
    Path log = folder.resolve("log");

    Process analyze =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx48m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "analyze",
                file.toString(),
                "--up=+y",
                "--out=" + folder)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();

    assertThat(analyze.waitFor()).as(Files.readString(log)).isZero();
    assertThat(
            Table.read(folder.resolve("activity.csv")).rows().stream()
                .mapToDouble(row -> row.number("end_s"))
                .max()
                .orElseThrow())
        .isGreaterThan(SECONDS - 10);
  }
}
