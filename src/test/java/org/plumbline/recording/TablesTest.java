package org.plumbline.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.domain.RegistryChange;

/** Manifests, folders, registries, tables, and the CSV that we write. */
class TablesTest {
  @TempDir private Path folder;

  @Test
  void aBadManifestRowLeavesTheOthersUsable() throws IOException {
    recording("a.csv");
    Path manifest =
        text(
            "study.csv",
            "file,subject,up,start_s,end_s,vision\nb.csv,p1,+x,,,open\na.csv,p2,sky,,"
                + ",open\na.csv,p3,+y,0.2,0.5,closed\n");

    Inputs inputs = Inputs.resolve(List.of(manifest), Overrides.NONE.with(Setting.UP, "+z"));

    assertThat(inputs.problems())
        .satisfiesExactly(
            first -> assertThat(first).contains("line 2", "'b.csv'"),
            second -> assertThat(second).contains("line 3", "'sky'"));
    Entry entry = inputs.entries().get(0);
    assertThat(entry.mount().up()).hasToString("+y");
    assertThat(entry.columns())
        .contains(Map.entry("vision", "closed"))
        .doesNotContainKeys("file", "subject");
    assertThat(Read.of(entry).timesUs()).hasSize(30).startsWith(200_000).endsWith(490_000);
  }

  @Test
  void aFolderIsCutIntoRecordingsByTheNamesOfItsFiles() throws IOException {
    for (String name :
        List.of(
            "README.txt",
            "p1_Accelerometer_12.5Hz.csv",
            "p1_Gyroscope_25Hz.csv",
            "p2.csv",
            "p3/Accelerometer.csv",
            "p3/Gyroscope.csv")) {
      recording(name);
    }

    assertThat(Inputs.resolve(List.of(folder), Overrides.NONE).requireAll())
        .map(entry -> entry.name() + " " + entry.files().size())
        .containsExactly("p1_Accelerometer_12.5Hz.csv 2", "p2.csv 1", "p3 2");
  }

  @Test
  void aRegistryReadsTheSameFromYamlAndCsv() throws IOException {
    List<RegistryChange> fromYaml =
        RegistryFile.read(
            text(
                "ward.yaml",
                """
                people:
                  - id: p1
                    ward: NO
                    bed: 007
                    height: 1.72
                    wheelchair: yes
                    limits: {envelope_deg: 4}
                    devices:
                      - {id: belt, placement: chest, up: +y}
                devices:
                  - id: spare
                """),
            Overrides.NONE);

    assertThat(fromYaml)
        .hasSize(3)
        .isEqualTo(
            RegistryFile.read(
                text(
                    "ward.csv",
                    "subject,ward,bed,Height (cm),wheelchair,envelope_deg,device,placement,"
                        + "up\np1,NO,007,172,true,4,belt,chest,+y\n,,,,,,spare,,\n"),
                Overrides.NONE));
  }

  @Test
  void aRegistryThatCouldSwitchAnAlarmOffIsRefused() throws IOException {
    Path misspelt = text("a.yaml", "people:\n  - id: p1\n    needs_hlep: true\n");
    Path unsure = text("b.csv", "subject,needs_help\np1,maybe\n");
    Path twice = text("c.csv", "subject,device\np1,belt\np2,belt\n");

    assertThatThrownBy(() -> RegistryFile.read(misspelt, Overrides.NONE))
        .hasMessageContaining("line 3: 'needs_hlep' is unknown");
    assertThatThrownBy(() -> RegistryFile.read(unsure, Overrides.NONE))
        .hasMessageContaining("line 2: needs_help 'maybe'");
    assertThatThrownBy(() -> RegistryFile.read(twice, Overrides.NONE))
        .hasMessageContaining("line 3: device 'belt'");
  }

  @Test
  void aNumberThatReadsTwoWaysIsRefusedUnlessItsColumnSettlesIt() throws IOException {
    Table open = Table.read(text("a.tsv", "id\tsteps\np1\t1,234\n"));
    Table settled =
        Table.read(text("b.tsv", "id\tpath\tsteps\np1\t1,234\t1,234\np2\t0,5\t2,000.5\n"));

    assertThatThrownBy(() -> open.rows().get(0).number("steps"))
        .hasMessageContaining("line 2: steps '1,234'");
    assertThat(settled.rows().get(0).number("path")).isEqualTo(1.234);
    assertThat(settled.rows().get(0).number("steps")).isEqualTo(1234);
  }

  @Test
  void aTableInAnotherScriptNeedsItsCodePage() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"),
            "subject,age\nПетров,70\nTotal,70\n",
            Charset.forName("windows-1251"));

    assertThatThrownBy(() -> Table.read(file)).hasMessageContaining("--encoding");
    Table table = Table.read(file, Overrides.NONE.with(Setting.ENCODING, "windows-1251"));
    assertThat(table.rows()).map(row -> row.text("subject")).containsExactly("Петров");
    assertThat(table.assumptions()).singleElement().asString().contains("totals", "line 3");
  }

  @Test
  void numbersAreReadAsTheJdkReadsThem() {
    Random random = new Random(1);
    for (int i = 0; i < 5_000; i++) {
      String text =
          Read.row(
              i % 2 == 0 ? "%.6f" : "%.9e",
              random.nextGaussian() * Math.pow(10, random.nextInt(-6, 7)));

      assertThat(Numbers.parse(text, '.')).as(text).isEqualTo(Double.parseDouble(text));
    }
  }

  @Test
  void writtenTextIsNeverAFormulaAndReadsBackUnchanged() throws IOException {
    Path file = folder.resolve("out.csv");
    try (CsvOut out = CsvOut.create(file, List.of("name", "up", "value", "none"))) {
      out.row("=1+2,\n\"x\"", "-y", -0.000012, Double.NaN);
    }

    assertThat(file).content().endsWith("\"'=1+2,\n\"\"x\"\"\",'-y,-0.000012,\n");
    assertThat(Table.read(file).rows().get(0).text("name")).isEqualTo("=1+2,\n\"x\"");
  }

  private Path text(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  private void recording(String name) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Read.write(folder.resolve(name), "t_ms,ax_g,ay_g,az_g\n", 100, i -> i * 10 + ",0,1,0");
  }
}
