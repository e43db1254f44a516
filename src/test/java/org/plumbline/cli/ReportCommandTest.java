package org.plumbline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.recording.Table;
import org.plumbline.testing.Cli;
import org.plumbline.testing.Needs;

class ReportCommandTest {
  private static final String MARKUP = "<script>x</script>";

  @TempDir Path folder;

  /** Six people, twice with open and twice with closed eyes; closing them doubles the sway. */
  private Path study(String lastPerson) throws IOException {
    StringBuilder manifest = new StringBuilder("file,subject,vision,age,duration_s\n");
    for (int trial = 0; trial < 24; trial++) {
      int person = trial / 4;
      boolean closed = trial % 4 >= 2;
      double radiusCm = (1 + person / 4.0 + trial % 2 / 10.0) * (closed ? 2 : 1);
      StringBuilder path = new StringBuilder("time_s,cop_ap_cm,cop_ml_cm\n");
      for (int i = 0; i < 500; i++) {
        path.append(
            "%s,%s,%s\n"
                .formatted(i / 25.0, radiusCm * Math.cos(i / 10.0), radiusCm * Math.sin(i / 7.0)));
      }
      Files.writeString(folder.resolve(trial + ".csv"), path);
      manifest.append(
          "%s.csv,%s,%s,70,20\n"
              .formatted(trial, person == 5 ? lastPerson : "p" + person, closed ? "EC" : "EO"));
    }
    return Files.writeString(folder.resolve("manifest.csv"), manifest);
  }

  private String report(Object... flags) throws IOException {
    Path out = folder.resolve("out/r.html");
    Cli run = Cli.run(Stream.concat(Stream.of("report", "--out", out), Stream.of(flags)).toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return Files.readString(out);
  }

  @Test
  void oneCommandGivesACohortsTablesAndFigures() throws Exception {
    Path parts = folder.resolve("parts");

    String html = report(study(MARKUP), "--parts", parts, "--title", MARKUP);

    assertThat(html)
        .contains(
            "Comparison by vision",
            "+100.0%",
            "Percent change by person",
            "Bland–Altman",
            "low-pass at 10 Hz",
            "&lt;script&gt;")
        .doesNotContain("<script", "NaN", "Infinity", "src=", "href=", "http:", "https:");
    assertThat(Table.read(parts.resolve("comparison.csv")).rows().get(0).number("rank_p"))
        .isEqualTo(2.0 / 64);
    var svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(parts.resolve("figure-3-1.svg").toFile());
    assertThat(svg.getDocumentElement().getTextContent()).contains("p0");
  }

  @Test
  void theTableOfTrialsHasRatiosPercentilesAndTheManifestsColumns() throws IOException {
    report(study("p5"));

    Table.Row first = Table.read(folder.resolve("out/r-trials.csv")).rows().get(0);

    assertThat(first.number("mean_velocity_ec_eo_ratio")).isCloseTo(2, within(1e-5));
    assertThat(first.number("ellipse_area_ec_eo_ratio")).isCloseTo(4, within(1e-5));
    assertThat(first.number("mean_velocity_percentile")).isBetween(90.0, 100.0);
    assertThat(first.text("percentile_norm")).contains("aged 70-89", "assumed", "Santos");
    assertThat(first.text("manifest_duration_s")).isEqualTo("20");
  }

  @Test
  void anEstimateFromAWornSensorGetsNoPercentile() throws IOException {
    Path recording = Needs.shared("data/stance/s01_quiet.csv.gz");

    String html =
        report(
            Files.writeString(
                folder.resolve("m.csv"), "file,subject,age\n" + recording + ",p,30\n"));

    assertThat(html).contains("Stabilograms", "estimate of the centre of pressure");
    assertThat(Files.readString(folder.resolve("out/r-trials.csv"))).doesNotContain("percentile");
  }

  @Test
  void aPersonsChangeIsHeldAgainstTheCohortsMdc() throws IOException {
    String html = report(study("p5"), "--person", "p1");

    assertThat(html)
        .contains("AP (cm), forward +", "Power density", "repeats of 6 people here")
        .doesNotContain("NaN");
  }

  @Test
  void aTableGivesAPersonsCourseInTheOrderOfItsDates() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("t.csv"),
            "subject,date,mean_velocity_cms\np,2026-03-01,2.5\np,2026-01-01,1\np,2026-02-01,1.2\n");

    String html = report(table, "--mdc", "mean_velocity_cms=0.5");

    assertThat(html).contains("yes, higher", "A table holds no signal");
  }

  @Test
  void aBadFileIsReportedAndTheRestFinish() throws IOException {
    Path manifest = study("p5");
    Files.delete(folder.resolve("3.csv"));

    Cli run = Cli.run("report", manifest, "--out", folder.resolve("r.html"));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("3.csv");
    assertThat(Files.readString(folder.resolve("r.html"))).contains("23 trials", "Not used: ");
  }
}
