package org.plumbline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.testing.Cli;

/** The commands in a folder that holds both recordings and results. */
class StudyFolderTest {
  private static final String PLATE = "cop_ap_cm,cop_ml_cm\n" + "1,2\n2,1\n".repeat(10);

  @TempDir private Path folder;

  @Test
  void resultsNeverReplaceAnInputOfTheSameName() throws IOException {
    Path input = Files.writeString(folder.resolve("sway.csv"), PLATE);

    Cli run = Cli.run("analyze", input, "--rate", 10, "--out", folder);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--out").hasLineCount(1);
    assertThat(input).hasContent(PLATE);
  }

  @Test
  void aSecondRunPassesOverTheResultsOfTheFirstAndSaysASharedNoteOnce() throws IOException {
    Files.writeString(folder.resolve("a.csv"), PLATE.replace("_ap", "_x").replace("_ml", "_y"));
    Files.copy(folder.resolve("a.csv"), folder.resolve("b.csv"));
    Object[] command = {"analyze", folder, "--rate", 10, "--out", folder.resolve("results")};

    Cli first = Cli.run(command);
    Cli second = Cli.run(command);

    assertThat(first.err()).containsOnlyOnce("x was taken as AP").contains("2 recordings: x was");
    assertThat(second.status()).isZero();
    assertThat(second.out()).isEqualTo(first.out());
  }

  @Test
  void aWornSensorThatGivesNoSwayWindowSaysWhy() throws IOException {
    Path input =
        Files.writeString(
            folder.resolve("a.csv"), "ax_g,ay_g,az_g\n" + "1,0.01,0\n0.99,0,0.01\n".repeat(200));

    assertThat(
            Cli.run("analyze", input, "--rate", 50, "--up", "+y", "--out", folder.resolve("out"))
                .err())
        .contains("no sway window", "--up");
  }

  @Test
  void aReportOnTrialsThatAreAllTooShortPointsToTheReason() throws IOException {
    Path input = Files.writeString(folder.resolve("a.csv"), PLATE);

    Cli run = Cli.run("report", input, "--rate", 100, "--out", folder.resolve("a.html"));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("a-trials.csv", "note says why");
  }
}
