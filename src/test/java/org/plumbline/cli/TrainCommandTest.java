package org.plumbline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.Model;
import org.plumbline.model.ModelFile;
import org.plumbline.recording.Table;
import org.plumbline.testing.Cli;
import org.plumbline.testing.Needs;

/** {@code train} and {@code evaluate} from the command line, on the sway task. */
class TrainCommandTest {
  @TempDir private static Path folder;

  @BeforeAll
  static void writeRecordings() throws IOException {
    for (int size = 1; size <= 8; size *= 8) {
      StringBuilder csv = new StringBuilder("time_s,dap_cm,dml_cm\n");
      for (int i = 0; i <= 1000; i++) {
        double wave = Math.sin(i / 30.0) / 2;
        csv.append(String.format(Locale.ROOT, "%.2f,%.4f,%.4f%n", i / 50.0, size * wave, wave / 3));
      }
      Files.writeString(folder.resolve(size == 1 ? "quiet.csv" : "rocking.csv"), csv);
    }
  }

  @Test
  void theRigIsLearnedOnSetUpsLeftOutAndAnalyzeGivesTheSameClasses() throws IOException {
    Path rig = Needs.shared("data/rig/manifest.csv");
    Path file = folder.resolve("rig.model");
    JsonNode report = json(Cli.run("train", "sway", rig, "--out", file, "--json"));
    Cli analysis = Cli.run("analyze", rig, "--model", file, "--out", folder.resolve("rig"));

    assertThat(report.at("/scores/balanced_accuracy").doubleValue()).isGreaterThanOrEqualTo(0.98);
    assertThat(analysis.status()).isZero();
    List<Table.Row> rows = Table.read(folder.resolve("rig/sway.csv")).rows();
    long right =
        rows.stream()
            .filter(
                row -> row.text("recording").toUpperCase(Locale.ROOT).contains(row.text("class")))
            .count();
    assertThat((double) right / rows.size()).isGreaterThanOrEqualTo(0.98);
    assertThat(rows).allMatch(row -> row.text("model").equals(report.at("/model").asText()));
  }

  @Test
  void aWornSensorsModelIsBoundToItsPlacementAndSaysWhatItNeverSaw() throws IOException {
    Path stance = Needs.shared("data/stance/manifest.csv");
    Path file = folder.resolve("stance.model");
    JsonNode report =
        json(Cli.run("train", "sway", stance, "--out", file, "--json", "--candidates", "svm"));
    Path quiet = manifest("quiet.csv,ann,STAB");

    assertThat(report.at("/scores/balanced_accuracy").doubleValue()).isGreaterThan(0.95);
    assertThat(report.at("/notes").toString()).contains("no example of INST");
    assertRefused(Cli.run("evaluate", file, quiet, "--placement", "chest"), "is from the chest");
  }

  @Test
  void theModelCarriesItsCreditAndScoresAndHasItsReportBesideIt() throws IOException {
    Path file = folder.resolve("own/sway.model");
    Cli run = train(twoPeople(), file, "--credit", "Our lab, 2026");
    Model model = ModelFile.read(file);

    assertThat(run.out()).contains("By class", "Confusion", "By person", "Feature importance");
    assertThat(run.err()).contains("[1/2] lda", "wrote " + file);
    assertThat(model.credit()).isEqualTo("Our lab, 2026");
    assertThat(model.scores()).containsEntry("accuracy", 1.0);
    assertThat(model.main().labels()).containsExactly("DAP", "STAB");
    assertThat(Path.of(file + ".report.txt")).hasContent(run.out());
    assertThat(Path.of(file + ".report.html")).content().contains(model.id());
    assertThat(Path.of(file + ".report.json")).content().contains(model.id());
  }

  @Test
  void evaluateScoresTheLabelsThatItIsGivenEvenForOnePerson() throws IOException {
    Path file = folder.resolve("evaluated.model");
    train(twoPeople(), file);
    Path halfWrong = manifest("quiet.csv,cy,stab rocking.csv,cy,DML");

    JsonNode report = json(Cli.run("evaluate", file, halfWrong, "--json"));

    assertThat(report.at("/scores/accuracy").doubleValue()).isEqualTo(0.5);
    assertThat(report.at("/sections/0/assessment/examples").intValue()).isEqualTo(14);
  }

  @Test
  void aWindowThatTheMonitorDoesNotAssessCountsAsWrong() throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("rocking.csv"));
    lines.subList(400, 600).clear();
    Files.write(folder.resolve("gap.csv"), lines);
    Path file = folder.resolve("gap.model");
    train(twoPeople(), file);

    JsonNode report = json(Cli.run("evaluate", file, manifest("gap.csv,cy,DAP"), "--json"));

    assertThat(report.at("/sections/0/assessment/confusion").toString()).isEqualTo("[[4,3]]");
    assertThat(report.at("/sections/0/assessment/labels/1").asText()).isEqualTo("no result");
  }

  @Test
  void recordingsWithNoSubjectEarnACaution() throws IOException {
    Cli run = train(manifest("quiet.csv,,STAB rocking.csv,,DAP"), folder.resolve("unnamed.model"));

    assertThat(run.out()).contains("2 recordings name no subject");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "quiet.csv,ann,STAB rocking.csv,ann,DAP | one person (ann)",
        "quiet.csv,ann,STAB quiet.csv,bo,STAB | the one class 'STAB'",
        "quiet.csv,ann, quiet.csv,bo, | no labelled example",
        "quiet.csv,ann,STAB rocking.csv,bo,walking | rocking.csv: the label 'walking' is not one of",
        "quiet.csv,ann,STAB gone.csv,bo,DAP | gone.csv"
      })
  void anUnusableManifestIsRefusedAndTheOldModelStays(String rows, String why) throws IOException {
    Path file = Files.writeString(folder.resolve("old.model"), "old");

    assertRefused(train(manifest(rows), file), why);
    assertThat(file).hasContent("old");
  }

  @ParameterizedTest
  @CsvSource({
    "--folds, 1, give 2 or more",
    "--candidates, oracle, is not one of forest",
    "--candidates, cnn, cnn does not suit this task",
    "--target, age, only for cop-path"
  })
  void aBadOptionIsRefused(String option, String value, String why) throws IOException {
    assertRefused(train(twoPeople(), folder.resolve("none.model"), option, value), why);
  }

  @Test
  void theModelIsNeverWrittenOverAFolderOrTheManifest() throws IOException {
    Path manifest = twoPeople();

    assertRefused(train(manifest, folder), "is a folder");
    assertRefused(train(manifest, manifest), "is one of the inputs");
  }

  @Test
  void evaluateRefusesADamagedModel() throws IOException {
    Path file = folder.resolve("cut.model");
    train(twoPeople(), file);
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 100));

    assertRefused(Cli.run("evaluate", file, twoPeople()), file + ": the model is cut short");
  }

  private static Path twoPeople() throws IOException {
    return manifest("quiet.csv,ann,STAB rocking.csv,ann,DAP quiet.csv,bo,STAB rocking.csv,bo,DAP");
  }

  private static Path manifest(String rows) throws IOException {
    Path file = Files.createTempFile(folder, "manifest", ".csv");
    return Files.writeString(file, "file,subject,label\n" + rows.replace(' ', '\n') + "\n");
  }

  private static Cli train(Path manifest, Path out, Object... more) {
    Stream<Object> usual =
        Stream.of("train", "sway", manifest, "--out", out, "--candidates", "lda");
    return Cli.run(Stream.concat(usual, Arrays.stream(more)).toArray());
  }

  private static JsonNode json(Cli run) throws IOException {
    assertThat(run.status()).as(run.err()).isZero();
    return new ObjectMapper().readTree(run.out());
  }

  private static void assertRefused(Cli run, String why) {
    assertThat(run.status()).as(run.err()).isEqualTo(2);
    assertThat(run.err()).contains(why).doesNotContain("Exception");
    assertThat(run.out()).isEmpty();
  }
}
