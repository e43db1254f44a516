package org.plumbline.recording;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.domain.Frame;
import org.plumbline.domain.InputException;

/** However a file is saved it reads the same, and however it is damaged it is read or refused. */
class ResavedFilesTest {
  private static final String RECORDING_UNITS = "s,m/s²,m/s²,m/s²,rad/s,rad/s,rad/s,-";
  private static final String PEOPLE_UNITS = "-,-,-,-,cm,s,-";
  private static final List<String> PEOPLE =
      List.of(
          "file,subject,device,up,height_cm,end_s,needs_help",
          "a.csv,Zoë,belt-1,+x,171.5,0.5,yes",
          "a.csv,p2,belt-2,-y,160,0.25,no",
          "a.csv,p3,belt-3,+z,183.25,1,no");
  private static final String YAML =
      "version: 1\npeople:\n  - id: p1\n    bed: 007\n    limits: "
          + "{envelope_deg: 4}\n    devices: [{id: b1, up: +y}]\n";

  @TempDir private Path folder;

  static IntStream seeds() {
    return IntStream.range(0, 80);
  }

  private static List<String> recording(int seed) {
    Random random = new Random(seed);
    List<String> lines =
        new ArrayList<>(List.of("time_s,ax_ms2,ay_ms2,az_ms2,gx_rads,gy_rads,gz_rads,label"));
    for (int i = 0; i < 60; i++) {
      double[] noise = random.doubles(6, -0.2, 0.2).toArray();
      lines.add(
          Read.row(
              "%.2f,%.3f,%.3f,%.3f,%.4f,%.4f,%.4f,%s",
              i / 50.0,
              1.5 + noise[0],
              9.6 + noise[1],
              noise[2],
              noise[3],
              noise[4],
              noise[5],
              i < 30 ? "STAB" : "penché"));
    }
    return lines;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRecordingReadsTheSame(int seed) throws IOException {
    Path file = folder.resolve("walk.csv");
    Read clean = Read.of(Files.write(file, recording(seed)));

    Read saved =
        Read.of(Files.write(file, new Resaving(seed).save(recording(seed), RECORDING_UNITS)));

    assertThat(saved.frames()).usingRecursiveComparison().isEqualTo(clean.frames());
    assertThat(saved.labels())
        .containsExactly(
            new LabelSpan(0, 600_000, "STAB"), new LabelSpan(600_000, 1_200_000, "penché"));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aManifestRegistryAndTableReadTheSame(int seed) throws IOException {
    Files.write(folder.resolve("a.csv"), recording(0));
    Path clean = Files.write(folder.resolve("clean.csv"), PEOPLE);

    Path saved =
        Files.write(folder.resolve("saved.csv"), new Resaving(seed).save(PEOPLE, PEOPLE_UNITS));

    assertThat(entries(saved)).isEqualTo(entries(clean));
    assertThat(RegistryFile.read(saved, Overrides.NONE))
        .isEqualTo(RegistryFile.read(clean, Overrides.NONE));
    assertThat(Table.read(saved).rows())
        .map(row -> row.number("height_cm"))
        .containsExactly(171.5, 160.0, 183.25);
  }

  private static List<String> entries(Path manifest) {
    return Inputs.resolve(List.of(manifest), Overrides.NONE).requireAll().stream()
        .map(entry -> entry.name() + entry.person() + entry.mount() + entry.endS())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  @Timeout(60)
  void damageGivesSoundFramesOrARefusalThatNamesTheFile(int seed) throws IOException {
    Random random = new Random(seed);
    Files.write(folder.resolve("a.csv"), recording(0));
    for (int round = 0; round < 4; round++) {
      Path samples =
          damaged(
              "r.csv",
              new Resaving(random.nextLong()).save(recording(seed), RECORDING_UNITS),
              random);
      Path people =
          damaged("p.csv", new Resaving(random.nextLong()).save(PEOPLE, PEOPLE_UNITS), random);
      Path yaml = damaged("p.yaml", YAML.getBytes(UTF_8), random);

      readOrRefuse(() -> assertSound(Read.of(samples)));
      readOrRefuse(() -> assertSound(Read.of(people)));
      readOrRefuse(() -> RegistryFile.read(people, Overrides.NONE));
      readOrRefuse(() -> RegistryFile.read(yaml, Overrides.NONE));
    }
  }

  private Path damaged(String name, byte[] bytes, Random random) throws IOException {
    byte[] marks = "\"\n,;\t-.e9#:[{* ".getBytes(UTF_8);
    for (int hits = 1 << random.nextInt(7); hits > 0; hits--) {
      int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(100, bytes.length));
      bytes[at] =
          random.nextInt(4) == 0 ? (byte) random.nextInt() : marks[random.nextInt(marks.length)];
    }
    return Files.write(
        folder.resolve(name),
        random.nextInt(4) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
  }

  private void readOrRefuse(Runnable reading) {
    try {
      reading.run();
    } catch (InputException e) {
      assertThat(e.getMessage()).startsWith(folder.toString()).doesNotContain("Exception");
    }
  }

  private static void assertSound(Read read) {
    assertThat(read.frames()).isNotEmpty();
    assertThat(read.timesUs()).isSorted().doesNotHaveDuplicates();
    assertThat(Arrays.stream(read.values(Frame::accMs2)).allMatch(Double::isFinite)).isTrue();
    assertThat(Arrays.stream(read.values(Frame::gyroRads)).allMatch(Double::isFinite)).isTrue();
  }
}
