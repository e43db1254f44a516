package org.plumbline.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Labels;
import org.plumbline.replay.SimulatedTrack;
import org.plumbline.replay.Track;
import org.plumbline.simulator.Scenario;
import org.plumbline.simulator.SimulatedPerson;
import org.plumbline.simulator.Study;
import org.plumbline.simulator.Ward;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code plumbline simulate}. */
@Command(
    name = "simulate",
    description = "Register made-up people and publish their signals, or write them to files.")
final class SimulateCommand implements Callable<Integer> {
  private static final int MAX_PEOPLE = 100_000;
  private static final int WARD_PEOPLE = 12;

  @Spec private CommandSpec spec;
  @Mixin private PlayOptions play;

  @Option(
      names = "--patients",
      paramLabel = "N",
      description = "How many people (default: " + WARD_PEOPLE + ", or 1 with --scenario).")
  private @Nullable Integer patients;

  @Option(
      names = "--scenario",
      paramLabel = "NAME",
      description = "What everyone acts out, once (default: a ward's day, for ever).")
  private @Nullable String scenario;

  @Option(names = "--seconds", paramLabel = "S", description = "Stop after this much signal.")
  private @Nullable Double seconds;

  @Option(names = "--seed", paramLabel = "N", defaultValue = "1", description = "Default: 1.")
  private long seed;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write labelled recordings and a manifest here, and publish nothing.")
  private @Nullable Path folder;

  @Option(names = "--list", description = "List the scenarios.")
  private boolean list;

  @Override
  public Integer call() throws IOException, InterruptedException {
    PrintWriter out = spec.commandLine().getOut();
    if (list) {
      for (Scenario each : Scenario.values()) {
        out.printf("%-18s %s%n", Labels.of(each), each.description());
      }
    } else if (folder != null) {
      if (seconds != null) {
        throw new InputException("--out writes each script whole; leave out --seconds");
      }
      out.println(Study.write(people(), folder));
    } else {
      long limitMs = limitMs(seconds);
      if (limitMs == Track.ENDLESS && scenario == null && play.speed().factor() > 1) {
        throw new InputException("an endless ward cannot outrun the clock; give --seconds");
      }
      List<SimulatedTrack> tracks =
          people().stream().map(person -> new SimulatedTrack(person, limitMs)).toList();
      play.play(tracks, out, spec.commandLine().getErr());
    }
    return 0;
  }

  private List<SimulatedPerson> people() {
    if (scenario == null) {
      return ward(patients == null ? WARD_PEOPLE : patients, seed);
    }
    Scenario acted = Scenario.named(scenario);
    return IntStream.rangeClosed(1, checked(patients == null ? 1 : patients))
        .mapToObj(number -> acted.person(number, seed))
        .toList();
  }

  static List<SimulatedPerson> ward(int patients, long seed) {
    return Ward.of(checked(patients), seed);
  }

  static long limitMs(@Nullable Double seconds) {
    if (seconds == null) {
      return Track.ENDLESS;
    }
    if (!(seconds > 0 && seconds <= 1e8)) {
      throw new InputException("--seconds is " + seconds + "; give a positive number of seconds");
    }
    return (long) Math.ceil(seconds * 1000);
  }

  private static int checked(int patients) {
    if (patients < 1 || patients > MAX_PEOPLE) {
      throw new InputException("--patients is " + patients + "; give 1 to " + MAX_PEOPLE);
    }
    return patients;
  }
}
