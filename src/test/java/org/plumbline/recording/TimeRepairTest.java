package org.plumbline.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.plumbline.recording.Read.row;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.domain.Frame;

class TimeRepairTest {
  private static final int COUNT = 400;

  @TempDir private Path folder;

  record Stamps(String name, String title, String note, IntFunction<Object> stamp) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Stamps> faults() {
    return Stream.of(
        new Stamps("epoch seconds", "time", "in s", i -> row("%.2f", 1.7e9 + i / 100.0)),
        new Stamps("µs from boot", "time", "in µs", i -> 1_500_000_000L + i * 10_000L),
        new Stamps("epoch ns", "time", "in ns", i -> 1_700_000_000_000_000_000L + i * 10_000_000L),
        new Stamps(
            "32-bit roll-over",
            "micros",
            "rolled over",
            i -> (4_294_000_000L + i * 10_000L) % (1L << 32)),
        new Stamps("signed roll-over", "t_ms", "rolled over", i -> (short) (32_000 + i * 10)),
        new Stamps(
            "midnight",
            "time",
            "rolled over",
            i -> row(i < 100 ? "23:59:59.%2$02d" : "00:00:%02d.%02d", i / 100 - 1, i % 100)),
        new Stamps(
            "ms after a colon",
            "time",
            "",
            i -> row("01/02/2024 10:00:%02d:%d", i / 100, i % 100 * 10)),
        new Stamps("a stray zero", "t_ms", "stray", i -> i == 200 ? 0 : 5000 + i * 10),
        new Stamps(
            "strays far ahead", "t_ms", "stray", i -> i == 200 || i == 201 ? 9_999_999 : i * 10),
        new Stamps("a stray first", "t_ms", "stray", i -> i == 0 ? 0 : 1_700_000_000_000L + i * 10),
        new Stamps("a stray last", "t_ms", "jumped", i -> i == COUNT - 1 ? 9_999_999 : i * 10),
        new Stamps(
            "rows swapped",
            "t_ms",
            "out of order",
            i -> 10 * (i == 200 ? 201 : i == 201 ? 200 : i)),
        new Stamps("a restart", "t_ms", "jumped", i -> 10 * (i % 300)),
        new Stamps("a stamp a packet", "t_ms", "spread", i -> 50 * (i / 5)),
        new Stamps(
            "whole seconds", "time", "spread", i -> row("2024-03-01T10:00:%02dZ", (i + 70) / 100)));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void givesBackTheTrueTimes(Stamps stamps) throws IOException {
    Read read = Read.of(write(stamps.title, stamps.stamp));

    assertThat(read.timesUs()).containsExactly(Frame.evenTimesUs(0, 100, COUNT));
    assertThat(read.assumptions()).contains(stamps.note);
  }

  @Test
  void aRealGapIsKeptAndSoIsAGapInACounterThatRollsOver() throws IOException {
    Read stamped = Read.of(write("t_ms", i -> i * 10 + (i < 200 ? 0 : 30_000)));
    Read counted =
        Read.of(
            write("counter", i -> (i + (i < 255 ? 0 : 3)) % 256),
            Overrides.NONE.with(Setting.RATE, 100));

    assertThat(stamped.timesUs()).endsWith(33_990_000);
    assertThat(counted.timesUs()).endsWith(4_020_000);
  }

  @Test
  void aCounterMayStartAgainAtAnyCount() throws IOException {
    for (int round : new int[] {10, 60, 125}) {
      Read read =
          Read.of(write("counter", i -> 1 + i % round), Overrides.NONE.with(Setting.RATE, 100));

      assertThat(read.timesUs()).as("round of %d", round).endsWith(3_990_000);
    }
  }

  @Test
  void aTimeThatGoesUpByOneIsNotGuessed() throws IOException {
    Path file = write("time", i -> i);

    assertThatThrownBy(() -> Read.of(file))
        .hasMessageContaining("--rate")
        .hasMessageContaining("--time-unit");
    assertThat(Read.of(file, Overrides.NONE.with(Setting.RATE, 50)).timesUs())
        .startsWith(0, 20_000);
    assertThat(Read.of(file, Overrides.NONE.with(Setting.TIME_UNIT, "ms")).timesUs())
        .startsWith(0, 1_000);
  }

  @Test
  void aRateThatTheUserGivesBeatsStampsThatDisagree() throws IOException {
    Read read = Read.of(write("t_ms", i -> i * 10), Overrides.NONE.with(Setting.RATE, 50));

    assertThat(read.timesUs()).startsWith(0, 20_000);
    assertThat(read.assumptions()).contains("--rate was followed");
  }

  private Path write(String title, IntFunction<Object> stamp) throws IOException {
    return Read.write(
        folder.resolve("a.csv"),
        title + ",ax_g,ay_g,az_g\n",
        COUNT,
        i -> row("%s,%.3f,1,0", stamp.apply(i), Math.sin(i) / 10));
  }
}
