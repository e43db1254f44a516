package org.plumbline.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.domain.Command;
import org.plumbline.domain.Frame;
import org.plumbline.domain.RegistryChange;
import org.plumbline.simulator.Script;
import org.plumbline.simulator.SimulatedPerson;

/**
 * What the stored samples are of. Each release's savepoints were taken at {@link #CUT_MS}, with an
 * alert on, a fall unanswered, EMG flowing and a trial half done. Changing this would orphan them.
 */
final class Story {
  static final Path SAMPLES = Path.of("src/test/resources/formats");

  static final long START_MS = Instant.parse("2025-03-03T10:00:00Z").toEpochMilli();
  static final long CUT_MS = START_MS + 28_000;

  static final SimulatedPerson UNSTEADY =
      SimulatedPerson.of("unsteady", Script.standing(15).unstable(20).still(15), 1);
  static final SimulatedPerson FALLEN =
      SimulatedPerson.of("fallen", Script.standing(8).walk(10).fall().still(25), 2);
  static final SimulatedPerson ON_TRIAL =
      SimulatedPerson.of("on-trial", Script.standing(50), 3).withEmgRateHz(1000);
  private static final List<SimulatedPerson> PEOPLE = List.of(UNSTEADY, FALLEN, ON_TRIAL);

  static final Command.StartTrial TRIAL =
      new Command.StartTrial("on-trial", START_MS, "t1", START_MS + 10_000, 30, "eyes open");

  private Story() {}

  /** A folder for each release. */
  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(SAMPLES)) {
      return folders.sorted().toList();
    }
  }

  static List<RegistryChange> registry() {
    return PEOPLE.stream().flatMap(person -> person.registration().stream()).toList();
  }

  /** The frames that start in this range. */
  static List<Frame> frames(long fromMs, long toMs) {
    return PEOPLE.stream()
        .flatMap(person -> person.frames(START_MS, 250).stream())
        .filter(frame -> frame.size() > 0)
        .filter(frame -> frame.firstUs() >= 1000 * fromMs && frame.firstUs() / 1000 < toMs)
        .toList();
  }
}
