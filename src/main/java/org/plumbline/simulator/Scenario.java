package org.plumbline.simulator;

import java.util.Locale;
import java.util.SplittableRandom;
import org.plumbline.domain.Labels;
import org.plumbline.domain.Limits;
import org.plumbline.domain.Person;

/** The scripts that have a name. */
public enum Scenario {
  QUIET("a minute of quiet stance", Script.standing(60)),
  DAP("30 s of sway forward and back", Script.standing(15).swayAp(30).still(15)),
  DML("30 s of sway from side to side", Script.standing(15).swayMl(30).still(15)),
  INST("20 s of wide sway on both axes", Script.standing(12).unstable(20).still(28)),
  LEAN("a forward lean held for 30 s", Script.standing(15).lean(10, 0, 30).still(15)),
  SWAY_CLASSES(
      "STAB, DAP, DML and INST in turn",
      Script.standing(30).swayAp(30).still(10).swayMl(30).still(10).unstable(30).still(15)),
  WALKING("two walks with a pause", Script.standing(8).walk(25).still(8).walk(15).still(5)),
  DAILY(
      "walks, sits, lies down and gets up again",
      Script.standing(10)
          .walk(20)
          .still(8)
          .sitDown()
          .still(20)
          .lieDown()
          .still(20)
          .sitUp()
          .still(12)
          .rise()
          .still(10)
          .walk(15)
          .still(5)),
  RISING(
      "someone who needs help gets up from a chair",
      Script.standing(6).sitDown().still(25).rise().still(15)),
  WHEELCHAIR("a wheelchair user sways widely", Script.sitting(40).unstable(15).still(20)),
  STUMBLE("a trip that is recovered", Script.standing(8).walk(10).stumble().walk(8).still(8)),
  FALL("a fall, staying on the floor", Script.standing(8).walk(10).fall().still(45)),
  FALL_AND_GET_UP(
      "a fall, getting up after 15 s",
      Script.standing(8).walk(10).fall().still(15).getUp().still(20)),
  SILENT("the sensor stops for 45 s", Script.standing(20).silent(45).still(15)),
  FROZEN("the sensor sticks for 30 s", Script.standing(20).faulty(Fault.FROZEN, 30).still(15)),
  WRONG_UNITS(
      "the sensor sends g as m/s² for 30 s",
      Script.standing(20).faulty(Fault.WRONG_UNITS, 30).still(15)),
  SEATED_MOVEMENTS(
      "the 30 seated movements, with EMG on a second device", Script.sitting(3).everyReach());

  private static final int BEDS_IN_A_WARD = 24;

  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // A Script never changes.
  private final Script script;

  Scenario(String description, Script script) {
    this.description = description;
    this.script = script;
  }

  /** The scenario that a user named, such as {@code fall-and-get-up}. */
  public static Scenario named(String name) {
    return Labels.parse(Scenario.class, "scenario", name);
  }

  public String description() {
    return description;
  }

  public Script script() {
    return script;
  }

  /** Person {@code number}, from 1, acting this out. Their id is like {@code sim-007}. */
  public SimulatedPerson person(int number, long seed) {
    return cast(number, seed, script).withEmgRateHz(this == SEATED_MOVEMENTS ? 2048 : 0);
  }

  /** Someone with the needs that this scenario calls for, who follows another script. */
  SimulatedPerson cast(int number, long seed, Script acted) {
    SplittableRandom random = new SplittableRandom(seed * 1_000_003 + number);
    Person person =
        new Person(
            String.format(Locale.ROOT, "sim-%03d", number),
            "ward-" + (1 + (number - 1) / BEDS_IN_A_WARD),
            Integer.toString(1 + (number - 1) % BEDS_IN_A_WARD),
            (double) random.nextInt(152, 190),
            null,
            null,
            this == WHEELCHAIR,
            this == RISING,
            Limits.DEFAULT);
    return SimulatedPerson.of(person.id(), acted, random.nextLong()).withPerson(person);
  }
}
