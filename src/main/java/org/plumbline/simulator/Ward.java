package org.plumbline.simulator;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Any number of people who go about their day for ever, 24 to a ward. */
public final class Ward {
  /** The first twelve people act these out at once, so that even a short demonstration has news. */
  private static final List<Scenario> OPENING =
      List.of(
          Scenario.INST,
          Scenario.FALL,
          Scenario.QUIET,
          Scenario.DAILY,
          Scenario.RISING,
          Scenario.WHEELCHAIR,
          Scenario.DAP,
          Scenario.STUMBLE,
          Scenario.WALKING,
          Scenario.SILENT,
          Scenario.LEAN,
          Scenario.FROZEN);

  /** After them, one person in this many has such an opening; the others stay calm. */
  private static final int ONE_IN = 8;

  private Ward() {}

  /** People {@code sim-001} and on. A larger ward starts with the same people as a smaller one. */
  public static List<SimulatedPerson> of(int people, long seed) {
    return IntStream.rangeClosed(1, people).mapToObj(number -> person(number, seed)).toList();
  }

  private static SimulatedPerson person(int number, long seed) {
    SplittableRandom random = new SplittableRandom(~seed * 1_000_003 + number);
    if (number > OPENING.size() && number % ONE_IN != 0) {
      Script calm = routine(Script.standing(random.nextDouble(6, 60)), random);
      return Scenario.QUIET.cast(number, seed, calm.forEver());
    }
    int turn = number <= OPENING.size() ? number - 1 : number / ONE_IN;
    Scenario opening = OPENING.get(turn % OPENING.size());
    Script script = opening.script();
    Script day =
        switch (opening) {
          case WHEELCHAIR -> script.still(random.nextDouble(400, 600));
          case RISING -> script.sitDown().still(random.nextDouble(400, 600)).rise();
          case FALL -> routine(routine(script.getUp().still(20), random), random);
          default -> routine(routine(script, random), random);
        };
    return opening.cast(number, seed, day.forEver());
  }

  /** Some five uneventful minutes, from standing to standing. */
  private static Script routine(Script before, SplittableRandom random) {
    Script seated =
        before
            .walk(random.nextDouble(10, 40))
            .still(random.nextDouble(30, 90))
            .sitDown()
            .still(random.nextDouble(30, 90));
    Script rested =
        random.nextBoolean()
            ? seated.lieDown().still(random.nextDouble(60, 120)).sitUp().still(15)
            : seated;
    return rested.rise().still(random.nextDouble(30, 90));
  }
}
