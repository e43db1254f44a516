package org.plumbline.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.plumbline.recording.Read.row;
import static org.plumbline.recording.Read.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.domain.Axis;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Mount;
import org.plumbline.domain.Placement;

/** What happens to a study's files on their way through loggers, spreadsheets and folders. */
class MishapsTest {
  private static final String HEADER = "time_s,cop_ap_cm,cop_ml_cm\n";

  @TempDir private Path folder;

  @Test
  void aLastLineThatIsCutInsideANumberIsLeftOut() throws IOException {
    String whole = Files.readString(recording("a.csv")).strip();

    Read unended = Read.of(Files.writeString(folder.resolve("b.csv"), whole));
    Read cut =
        Read.of(Files.writeString(folder.resolve("c.csv"), whole.substring(0, whole.length() - 2)));

    assertThat(unended.timesUs()).hasSize(100);
    assertThat(cut.timesUs()).hasSize(99);
    assertThat(cut.assumptions()).contains("cut short");
  }

  @Test
  void rowsSortedNewestFirstAreRefusedEvenWithARate() throws IOException {
    Path file = write(folder.resolve("a.csv"), HEADER, 50, i -> row("%.2f,1,2", 5 - i / 100.0));

    assertThatThrownBy(() -> Read.of(file, Overrides.NONE.with(Setting.RATE, 100)))
        .hasMessageContaining("runs backwards");
  }

  @ParameterizedTest
  @ValueSource(strings = {"yyyyMMddHHmmssSSS", "yyyyMMdd_HHmmss.SS"})
  void aDateWithoutPunctuationLeavesNoGapAtTheTurnOfAMinute(String pattern) throws IOException {
    LocalDateTime start = LocalDateTime.of(2024, 3, 15, 10, 20, 59);
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern);

    Read read =
        Read.of(
            write(
                folder.resolve("a.csv"),
                HEADER,
                100,
                i -> format.format(start.plusNanos(i * 20_000_000L)) + ",1,2"));

    assertThat(read.timesUs()).containsExactly(Frame.evenTimesUs(0, 50, 100));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sampling frequency: 5.000000e+001",
        "Sampling interval: 20 ms",
        "Low-pass filter at 20 Hz\nSample rate: 50 Hz",
        "Gyroscope sample rate: 200 Hz\nAccelerometer sample rate: 50 Hz",
        "Video frame rate: 30\nSample rate: 0.05 kHz"
      })
  void theSampleRateIsToldFromOtherRatesAboveTheData(String above) throws IOException {
    Path file = write(folder.resolve("a.csv"), above + "\nax,ay,az\n", 50, i -> "0.1,0.99,0.1");

    assertThat(Read.of(file).timesUs()).containsExactly(Frame.evenTimesUs(0, 50, 50));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# filtered at 6 Hz",
        "Sample rate: 1,000 Hz",
        "Output rate: 60\nSample rate: 800"
      })
  void aDoubtfulSampleRateIsAskedFor(String above) throws IOException {
    Path file = write(folder.resolve("a.csv"), above + "\nax,ay,az\n", 50, i -> "0.1,0.99,0.1");

    assertThatThrownBy(() -> Read.of(file)).hasMessageContaining("--rate");
  }

  @Test
  void decimalCommasBetweenCommasAreRefused() throws IOException {
    Path file =
        write(folder.resolve("a.csv"), "time_ms,ax,ay,az\n", 50, i -> 10 * i + ",1,05,9,60,-0,17");

    assertThatThrownBy(() -> Read.of(file)).hasMessageContaining("semicolons or decimal points");
  }

  @Test
  void matlabsDayNumbersAreTime() throws IOException {
    Path file =
        write(
            folder.resolve("a.csv"),
            "time,ax,ay,az\n",
            51,
            i -> row("%.10f,0,1,0", 739_326.4 + i / 50.0 / 86_400));

    assertThat(Read.of(file).timesUs()[50]).isCloseTo(1_000_000, within(100L));
  }

  @Test
  void aPartThatReachesPastTheEndOfItsFileIsReported() throws IOException {
    recording("a.csv");

    assertThat(Read.of(manifest("file,start_s,end_s\na.csv,0,10\n")).assumptions())
        .contains("no sample after 0.99 s");
    assertThat(Read.of(manifest("file,start_s,end_s\na.csv,0,1\n")).assumptions()).isEmpty();
  }

  @Test
  void aManifestMayNameABodyPartAndHoldAnAxisAsAFormula() throws IOException {
    recording("a.csv");

    Inputs inputs =
        Inputs.resolve(
            List.of(manifest("file,placement,up\na.csv,Sternum,=+x\na.csv,L5,#NAME?\n")),
            Overrides.NONE);

    assertThat(inputs.entries())
        .map(Entry::mount)
        .containsExactly(new Mount(Placement.CHEST, Axis.PLUS_X, null));
    assertThat(inputs.problems()).singleElement().asString().contains("line 3", "a spreadsheet");
  }

  @Test
  void theNamedSheetOfAWorkbookOfManifestsIsRead() throws IOException {
    Path book = folder.resolve("study.xlsx");
    try (OutputStream out = Files.newOutputStream(book);
        Workbook workbook = new Workbook(out, "test", "1.0")) {
      for (String visit : List.of("pre", "post")) {
        recording(visit + ".csv");
        var sheet = workbook.newWorksheet(visit);
        sheet.value(0, 0, "file");
        sheet.value(0, 1, "subject");
        sheet.value(1, 0, visit + ".csv");
        sheet.value(1, 1, "p1");
      }
    }

    assertThat(Inputs.resolve(List.of(book), Overrides.NONE.with(Setting.SHEET, "post")).entries())
        .map(Entry::name)
        .containsExactly("post.csv");
  }

  @Test
  void aRegistryIsReadInTheNamedCodePageAndWithWholeBedNumbers() throws IOException {
    Path saved =
        Files.write(
            folder.resolve("a.csv"), "subject,ward,bed\np1,Терапия,4.0\n".getBytes("windows-1251"));
    Path clean = Files.writeString(folder.resolve("b.csv"), "subject,ward,bed\np1,Терапия,4\n");

    assertThat(RegistryFile.read(saved, Overrides.NONE.with(Setting.ENCODING, "windows-1251")))
        .isEqualTo(RegistryFile.read(clean, Overrides.NONE));
  }

  private Path recording(String name) throws IOException {
    return write(
        folder.resolve(name), HEADER, 100, i -> row("%.2f,1.25,%.3f", i / 100.0, Math.sin(i)));
  }

  private Path manifest(String text) throws IOException {
    return Files.writeString(folder.resolve("manifest.csv"), text);
  }
}
