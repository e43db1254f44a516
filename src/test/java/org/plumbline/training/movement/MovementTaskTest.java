package org.plumbline.training.movement;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.emg.Reaches;
import org.plumbline.model.Part;
import org.plumbline.recording.CsvOut;
import org.plumbline.recording.Entry;
import org.plumbline.recording.Inputs;
import org.plumbline.recording.LabelSpan;
import org.plumbline.recording.Overrides;
import org.plumbline.recording.Table;
import org.plumbline.testing.Cli;
import org.plumbline.testing.Needs;

class MovementTaskTest {
  @TempDir private Path folder;

  /** With LDA at every node, which is what the full search mostly picks, in a third of the time. */
  @Test
  void aForearmModelFromSessionOneNames92PercentOfSessionTwo() throws IOException {
    Path all = Needs.shared("data/emg3dc/manifest.csv");
    List<Entry> entries = Inputs.resolve(List.of(all), Overrides.NONE).requireAll();
    List<Boolean> right = new ArrayList<>();
    for (String subject : entries.stream().map(Entry::subject).distinct().toList()) {
      Predicate<Entry> own = entry -> entry.subject().equals(subject);
      Predicate<Entry> first = entry -> "1".equals(entry.columns().get("session"));
      List<Entry> later = entries.stream().filter(own.and(first.negate())).toList();
      Path model = folder.resolve(subject + ".model");
      succeed(
          "train",
          "movement",
          manifest(entries.stream().filter(own.and(first)).toList()),
          "--out",
          model,
          "--quick",
          "--candidates=lda");
      succeed("analyze", manifest(later), "--model", model, "--out", folder);
      var rows = Table.read(folder.resolve("movement.csv")).rows();
      for (Entry entry : later) {
        var stretches =
            rows.stream().filter(row -> row.text("recording").endsWith(entry.name())).toList();
        for (LabelSpan span : Playback.play(entry, (device, window) -> {}, step -> {})) {
          for (long us = span.startUs() + 100_000; us <= span.endUs() - 100_000; us += 50_000) {
            double timeS = us / 1e6;
            right.add(
                stretches.stream()
                    .filter(row -> row.number("start_s") <= timeS && timeS < row.number("end_s"))
                    .anyMatch(row -> row.text("movement").equals(span.label())));
          }
        }
      }
    }

    assertThat(right).hasSizeGreaterThan(6000);
    assertThat(right.stream().filter(hit -> hit).count() / (double) right.size())
        .isGreaterThanOrEqualTo(0.92);
  }

  @Test
  void thirtyMovementsMakeACascadeOfTenAndTheReportComparesTheSignals() {
    assertThat(Reaches.model().parts())
        .extracting(Part::name)
        .filteredOn(name -> name.startsWith("both/"))
        .hasSize(10)
        .contains("both/", "both/reach", "both/reach/left");
    assertThat(Reaches.report())
        .contains("EMG alone", "IMU alone", "EMG and IMU", "one flat model", "folds by person");
  }

  @Test
  void aLevelWithNothingToDecideGetsNoNode() {
    List<Branch> tree = Branch.treeOf(List.of("a/b", "a/b/c", "a/d/e", "rest/rest"));

    assertThat(tree).extracting(Branch::path).containsExactly("", "a", "a/b");
    assertThat(tree.get(0).answers().values()).containsOnly("a", "rest/rest");
    assertThat(tree.get(1).answers().values()).containsOnly("a/b", "a/d/e");
    assertThat(tree.get(2).answers().values()).containsOnly("a/b", "a/b/c");
  }

  @Test
  void oneWearerTrainsFromRecordingsLabelledInTheManifestDespiteADeadChannel() throws IOException {
    Path manifest = graded();
    Path model = folder.resolve("m.model");

    assertThat(succeed("train", "movement", manifest, "--out", model).out())
        .contains("4 folds by recording", "are not used: spare");
    assertThat(succeed("evaluate", model, manifest).out()).contains("100.0%");
  }

  @Test
  void effortInTrialsIsOnOneScaleForAllOfAPersonsRecordings() throws IOException {
    succeed("analyze", graded(), "--out", folder);

    var trials = Table.read(folder.resolve("trials.csv")).rows();
    assertThat(trials.get(0).number("effort_percent")).isBetween(22.0, 27.0);
    assertThat(trials.get(1).number("effort_percent")).isBetween(92.0, 100.0);
    assertThat(Table.read(folder.resolve("emg.csv")).rows()).hasSize(4 * 2 * 59);
  }

  @Test
  void recordingsThatCannotTrainAModelAreRefused() throws IOException {
    graded();
    record("other.csv", "emg_x", 1, 1);
    Files.writeString(
        folder.resolve("imu.csv"), "time_s,ax_ms2,ay_ms2,az_ms2\n0,0,9.8,0\n0.01,0,9.8,0\n");

    assertThat(refusal("0.csv,p,light\nother.csv,p,hard")).contains("other.csv", "[x, spare]");
    assertThat(refusal("0.csv,p,light\n2.csv,p,light")).contains("one class");
    assertThat(refusal("0.csv,p,a//b\n1.csv,p,c")).contains("empty part");
    assertThat(refusal("imu.csv,p,light\n1.csv,p,hard")).contains("imu.csv", "no EMG");
  }

  private String refusal(String rows) throws IOException {
    Path manifest = Files.writeString(folder.resolve("bad.csv"), "file,subject,label\n" + rows);
    Cli run = Cli.run("train", "movement", manifest, "--out", folder.resolve("bad.model"));
    assertThat(run.status()).as(run.err()).isEqualTo(2);
    return run.err();
  }

  /** Two light contractions and two that are four times as hard, in turn. */
  private Path graded() throws IOException {
    Path manifest = folder.resolve("graded.csv");
    try (CsvOut rows = CsvOut.create(manifest, List.of("file", "subject", "label"))) {
      for (int i = 0; i < 4; i++) {
        record(i + ".csv", "emg_back", i % 2 == 0 ? 0.1 : 0.4, i);
        rows.row(i + ".csv", "p", i % 2 == 0 ? "light" : "hard");
      }
    }
    return manifest;
  }

  private void record(String name, String column, double sdMv, long seed) {
    Random random = new Random(seed);
    try (CsvOut csv = CsvOut.create(folder.resolve(name), List.of("time_s", column, "emg_spare"))) {
      for (int i = 0; i < 3000; i++) {
        csv.row(i / 1000.0, sdMv * random.nextGaussian(), 0);
      }
    }
  }

  private Path manifest(List<Entry> entries) {
    Path manifest = folder.resolve("manifest.csv");
    try (CsvOut rows = CsvOut.create(manifest, List.of("file", "subject"))) {
      entries.forEach(entry -> rows.row(entry.files().get(0), entry.subject()));
    }
    return manifest;
  }

  private static Cli succeed(Object... args) {
    Cli run = Cli.run(args);
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }
}
