package org.plumbline.recording;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.domain.InputException;

class DamagedFilesTest {
  private static final String HEADER = "t_ms,ax_g,ay_g,az_g\n";

  @TempDir private Path folder;

  @Test
  void aBadRowAndACutLastLineAreLeftOutAndNamed() throws IOException {
    Path file =
        Files.writeString(spoilt(100, i -> i == 40), "1000,0.1,0.", StandardOpenOption.APPEND);

    Read read = Read.of(file);

    assertThat(read.timesUs()).hasSize(99).doesNotContain(400_000);
    assertThat(read.assumptions())
        .contains("'ay_g' was left out (line 42)", "cut short and was left out (line 102)");
  }

  @Test
  void manyBadRowsRefuseTheFile() throws IOException {
    assertRefused(spoilt(1000, i -> i % 2 == 1), "'ay_g' is '#VALUE!'");
  }

  @Test
  void sizesPastALimitAreRefused() throws IOException {
    assertRefused(
        Files.writeString(folder.resolve("long"), "1".repeat(300_000)),
        "line 1: is longer than the limit");
    assertRefused(
        Files.writeString(folder.resolve("wide"), "1,".repeat(2_000)), "limit of 1024 columns");
    String padded =
        Files.readString(spoilt(3000, i -> false)) + (" ".repeat(9_999) + "\n").repeat(4_000);
    assertRefused(
        Files.write(folder.resolve("bomb.gz"), Resaving.gzip(padded.getBytes(UTF_8))),
        "200 times its size");
  }

  @Test
  void filesWithNoSamplesAreRefused() throws IOException {
    byte[] packed = Resaving.gzip(Files.readAllBytes(spoilt(100, i -> false)));

    assertRefused(
        Files.write(folder.resolve("cut.gz"), Arrays.copyOf(packed, packed.length / 2)), "again");
    assertRefused(Files.writeString(folder.resolve("empty.csv"), ""), "is empty");
    assertRefused(Files.writeString(folder.resolve("header.csv"), HEADER), "no rows");
    assertRefused(folder.resolve("absent.csv"), "no such file");
  }

  private Path spoilt(int count, IntPredicate bad) throws IOException {
    return Read.write(
        folder.resolve("a.csv"),
        HEADER,
        count,
        i -> i * 10 + ",0.1," + (bad.test(i) ? "#VALUE!" : "0.98") + ",0");
  }

  private static void assertRefused(Path file, String words) {
    assertThatThrownBy(() -> Read.of(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }
}
