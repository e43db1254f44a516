package org.plumbline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.recording.Entry;
import org.plumbline.recording.Inputs;
import org.plumbline.recording.LabelSpan;
import org.plumbline.recording.Overrides;
import org.plumbline.recording.Recording;
import org.plumbline.recording.Table;
import org.plumbline.testing.Cli;
import org.plumbline.testing.Needs;

class AnalyzeCommandTest {
  @TempDir private Path folder;

  @Test
  void namesRealStanceAndLeansWithABalancedAccuracyOf95Percent() {
    Path manifest = Needs.shared("data/stance/manifest.csv");
    assertThat(Cli.run("analyze", manifest, "--out", folder).status()).isZero();
    Map<String, String> classes = new HashMap<>();
    for (Table.Row row : Table.read(folder.resolve("sway.csv")).rows()) {
      classes.put(
          row.text("recording") + "@" + Math.round(row.number("start_s") * 1e6), row.text("class"));
    }

    Map<String, DoubleSummaryStatistics> hits = new HashMap<>();
    for (Entry entry : Inputs.resolve(List.of(manifest), Overrides.NONE).requireAll()) {
      for (LabelSpan span : labels(entry)) {
        for (long startUs = 0; startUs < span.endUs(); startUs += 2_500_000) {
          if (span.covers(startUs, startUs + 5_000_000)) {
            boolean right = span.label().equals(classes.get(entry.name() + "@" + startUs));
            hits.computeIfAbsent(span.label(), label -> new DoubleSummaryStatistics())
                .accept(right ? 1 : 0);
          }
        }
      }
    }
    assertThat(hits).containsOnlyKeys("STAB", "DAP", "DML");
    assertThat(
            hits.values().stream()
                .mapToDouble(DoubleSummaryStatistics::getAverage)
                .average()
                .orElseThrow())
        .isGreaterThanOrEqualTo(0.95);
  }

  private static List<LabelSpan> labels(Entry entry) {
    try (Recording recording = entry.open()) {
      recording.forEach(frame -> {});
      return recording.labels();
    }
  }

  @Test
  void oneBadFileIsReportedAndTheRestFinishInOrder() throws IOException {
    write("a.csv", 10);
    Files.writeString(folder.resolve("b.csv"), "shopping list\nmilk\n");
    write("c.csv", 5);
    Path manifest =
        Files.writeString(
            folder.resolve("study.csv"),
            "file,subject,up\na.csv,p1,+y\nb.csv,p2,+y\nc.csv,p3,+y\n");
    Path out = folder.resolve("out");

    Cli run = Cli.run("analyze", manifest, "--out", out);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("b.csv", "give --forward").doesNotContain("Exception");
    assertThat(Table.read(out.resolve("sway.csv")).rows())
        .extracting(row -> row.text("subject") + " " + row.text("start_s"))
        .containsExactly("p1 0", "p1 2.5", "p1 5", "p3 0");
    assertThat(Table.read(out.resolve("notes.csv")).rows())
        .anyMatch(row -> row.text("recording").equals("b.csv") && row.text("kind").equals("error"));
  }

  @Test
  void aRecordingOfOverFiveMinutesIsNotATrial() throws IOException {
    Path out = folder.resolve("out");

    assertThat(
            Cli.run(
                    "analyze",
                    write("long.csv", 301),
                    write("short.csv", 300),
                    "--up",
                    "y",
                    "--out",
                    out)
                .status())
        .isZero();
    assertThat(Table.read(out.resolve("trials.csv")).rows())
        .extracting(row -> row.text("recording"))
        .containsExactly("short.csv");
  }

  @Test
  void aMissingFileIsOneLineAndStatus2() {
    Cli run = Cli.run("analyze", folder.resolve("absent.csv"), "--out", folder.resolve("out"));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("absent.csv");
  }

  private Path write(String name, int seconds) throws IOException {
    List<String> lines = new ArrayList<>(List.of("time_s,ax_ms2,ay_ms2,az_ms2"));
    for (int i = 0; i < 25 * seconds; i++) {
      lines.add(i / 25.0 + "," + 0.03 * Math.sin(i / 9.0) + ",9.8," + 0.06 * Math.sin(i / 14.0));
    }
    return Files.write(folder.resolve(name), lines);
  }
}
