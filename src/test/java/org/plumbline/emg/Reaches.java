package org.plumbline.emg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.plumbline.model.Model;
import org.plumbline.model.ModelFile;
import org.plumbline.simulator.Scenario;
import org.plumbline.simulator.SimulatedPerson;
import org.plumbline.simulator.Study;
import org.plumbline.testing.Cli;

/** A model of the 30 seated movements, trained once on simulated people 1 to 3. */
public final class Reaches {
  private static final Trained TRAINED = train();

  private record Trained(Model model, String report) {}

  private Reaches() {}

  public static Model model() {
    return TRAINED.model();
  }

  /** What {@code train} printed. */
  public static String report() {
    return TRAINED.report();
  }

  /** Someone who makes all 30 movements. */
  public static SimulatedPerson person(int number) {
    return Scenario.SEATED_MOVEMENTS.person(number, 1);
  }

  private static Trained train() {
    try {
      Path folder = Files.createTempDirectory("plumbline-reaches");
      try {
        Path manifest = Study.write(List.of(person(1), person(2), person(3)), folder);
        Path file = folder.resolve("reaches.model");
        Cli run =
            Cli.run("train", "movement", manifest, "--out", file, "--candidates", "lda", "--quick");
        assertThat(run.status()).as(run.err()).isZero();
        return new Trained(ModelFile.read(file), run.out());
      } finally {
        FileUtils.deleteDirectory(folder.toFile());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
