package org.plumbline.training;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.testing.Cli;
import org.plumbline.testing.Needs;

class CopPathTaskTest {
  @TempDir Path folder;

  private Path manifest(String name, List<String> rows) throws IOException {
    String stance = Needs.shared("data/stance") + "/";
    List<String> lines =
        new ArrayList<>(List.of("file,subject,up,forward,start_s,end_s,marker_path_cm"));
    rows.forEach(row -> lines.add(stance + row));
    return Files.write(folder.resolve(name), lines);
  }

  @Test
  void thePathOfPeopleLeftOutOfTrainingAgreesWithTheMarkers() throws IOException {
    List<String> rows =
        Files.readAllLines(Needs.shared("data/stance/blocks.csv")).stream().skip(1).toList();
    Path known =
        manifest("known.csv", rows.stream().filter(row -> row.compareTo("s13") < 0).toList());
    Path others =
        manifest("others.csv", rows.stream().filter(row -> row.compareTo("s13") > 0).toList());
    Path model = folder.resolve("path.model");

    Cli trained =
        Cli.run(
            "train", "cop-path", known, "--target", "marker_path_cm", "--out", model, "--quick");
    Cli.run("analyze", others, "--model", model, "--out", folder);
    Cli agreed =
        Cli.run(
            "stats",
            "agree",
            folder.resolve("trials.csv"),
            "-m",
            "predicted_path_cm",
            "--reference",
            "marker_path_cm",
            "--each-trial",
            "--json");

    assertThat(trained.out())
        .as(trained.err())
        .contains(
            "boosting",
            "bagging",
            "svm",
            "network",
            "gaussian-process",
            "Spearman",
            "Bland-Altman");
    assertThat(new ObjectMapper().readTree(agreed.out()).at("/results/0/icc").asDouble())
        .isGreaterThanOrEqualTo(0.85);
    assertThat(Cli.run("evaluate", model, others).out()).contains("ICC(2,1)");
  }

  @ParameterizedTest
  @CsvSource({
    "3.4, path, marker_path_cm",
    "long, marker_path_cm, above zero",
    "3.4, marker_path_cm, fewer than 10",
    "3.4, Marker Path (cm), fewer than 10"
  })
  void unusableTargetsAreRefusedInOneLine(String cell, String target, String hint)
      throws IOException {
    Path manifest = manifest("m.csv", List.of("s01_quiet.csv.gz,s01,+x,+z,0,10," + cell));

    Cli run =
        Cli.run("train", "cop-path", manifest, "--target", target, "--out", folder.resolve("m"));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(hint);
  }
}
