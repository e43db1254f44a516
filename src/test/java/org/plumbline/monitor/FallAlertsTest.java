package org.plumbline.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.domain.AlertType.FALL;
import static org.plumbline.domain.AlertType.NEAR_FALL;
import static org.plumbline.domain.AlertType.RISING;
import static org.plumbline.monitor.Belt.START_MS;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Device;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Limits;
import org.plumbline.domain.Mount;
import org.plumbline.domain.Person;
import org.plumbline.simulator.Act;
import org.plumbline.simulator.Script;
import org.plumbline.simulator.SimulatedPerson;

/** Falls, stumbles and getting up, on simulated people. */
class FallAlertsTest {
  static final Person NEEDS_HELP =
      new Person("p", "", "", null, null, null, false, true, Limits.DEFAULT);

  private static final Script FALLS = Script.standing(5).walk(8).fall().still(20);
  private static final double IMPACT_S = FALLS.first(Act.Fall.class).startS() + Act.Fall.IMPACT_S;

  @ParameterizedTest
  @CsvSource({"1, 100", "2, 50", "3, 25", "4, 200"})
  void aFallIsOneAlertWithin3SecondsOfTheImpact(long seed, double rateHz) {
    Bedside bedside = watch(SimulatedPerson.of("p", FALLS, seed).withRateHz(rateHz));

    assertThat(bedside.raised()).extracting(Alert::type).containsExactly(FALL);
    assertThat(seconds(bedside.raised().get(0))).isBetween(IMPACT_S, IMPACT_S + 3);
  }

  @Test
  void itNeedsNeitherAxesNorAGyroscope() {
    SimulatedPerson person = SimulatedPerson.of("p", Script.standing(8).fall().still(8), 1);
    List<Frame> plain = frames(person).stream().map(frame -> frame.withGyro(new float[0])).toList();

    Bedside bedside =
        watch(Person.unregistered("p"), new Device(person.imu().id(), "p", Mount.UNKNOWN), plain);

    assertThat(bedside.raised()).extracting(Alert::type).containsExactly(FALL);
  }

  @Test
  void laterRevisionsSayWhatBecameOfThePersonAndItStaysOn() {
    List<Alert> revisions = watch(FALLS.getUp().still(10)).revisions(FALL);

    assertThat(revisions)
        .extracting(alert -> alert.evidence().rule())
        .containsExactly("fall", "fall_still_down", "fall_got_up");
    assertThat(revisions).allMatch(Alert::active);
    assertThat(revisions.get(0).evidence().model()).startsWith("falls-");
  }

  @Test
  void aSecondFallIsASecondAlert() {
    assertThat(watch(FALLS.getUp().walk(8).fall().still(5)).raised())
        .extracting(Alert::type)
        .containsExactly(FALL, FALL);
  }

  @Test
  void aSensorThatDiesJustAfterTheImpactStillRaisesIt() {
    SimulatedPerson person = SimulatedPerson.of("p", FALLS, 1);
    List<Frame> untilItDied = frames(person).subList(0, (int) (4 * (IMPACT_S + 1.5)));

    Bedside bedside =
        watch(person.person(), person.imu(), untilItDied).waitUntil(START_MS + 60_000);

    assertThat(bedside.raised()).extracting(Alert::type).contains(FALL);
  }

  @Test
  void aFallOutOfBedIsAFall() {
    // 0.3 s of free fall is 0.44 m and 2.9 m/s, which 6 g above gravity stops in 0.05 s.
    Frame dropped = onTheBack(t -> t < 10 || t >= 10.35 ? 1 : t < 10.3 ? 0.05 : 7);

    assertThat(Bedside.after(dropped).raised()).extracting(Alert::type).containsExactly(FALL);
  }

  @Test
  void aKnockOnTheSensorInBedIsNot() {
    assertThat(Bedside.after(onTheBack(t -> t >= 10 && t < 10.02 ? 5 : 1)).raised()).isEmpty();
  }

  private static Frame onTheBack(DoubleUnaryOperator sizeG) {
    return Belt.altered(
        Belt.quiet(20),
        (i, x, y, z) -> new float[] {x, z, (float) (y * sizeG.applyAsDouble(i / 100.0))});
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aStumbleIsANearFallThatEndsByItself(long seed) {
    Bedside bedside =
        watch(
            SimulatedPerson.of("p", Script.standing(3).walk(6).stumble().walk(10).still(30), seed));

    assertThat(bedside.raised()).extracting(Alert::type).containsExactly(NEAR_FALL);
    assertThat(bedside.revisions(NEAR_FALL).get(1).active()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void someoneWhoNeedsHelpRaisesRisingBeforeTheyAreUpAndNotWhenTheySit(long seed) {
    Script sat = Script.standing(8).sitDown().still(10);
    Script rose = sat.rise();
    SimulatedPerson person = SimulatedPerson.of("p", rose.still(5).sitDown().still(25), seed);

    Bedside bedside = watch(NEEDS_HELP, person.imu(), frames(person));

    assertThat(bedside.raised()).extracting(Alert::type).containsExactly(RISING);
    assertThat(seconds(bedside.raised().get(0))).isBetween(sat.seconds(), rose.seconds());
    List<Alert> revisions = bedside.revisions(RISING);
    assertThat(revisions.get(revisions.size() - 1).endMs()).isLessThan(START_MS + 50_000);
  }

  @Test
  void soDoesSittingUpInBed() {
    SimulatedPerson person = SimulatedPerson.of("p", Script.lying(10).sitUp().still(5), 1);

    List<Alert> raised = watch(NEEDS_HELP, person.imu(), frames(person)).raised();

    assertThat(raised).extracting(Alert::type).containsExactly(RISING);
    assertThat(seconds(raised.get(0))).isBetween(10.0, 13.5);
  }

  @Test
  void anOrdinaryMorningRaisesNothingForOthers() {
    Script morning =
        Script.lying(10).sitUp().still(10).rise().walk(15).sitDown().still(10).lieDown().still(5);

    assertThat(watch(morning).raised()).isEmpty();
  }

  private static double seconds(Alert alert) {
    return (alert.timeMs() - START_MS) / 1000.0;
  }

  private static List<Frame> frames(SimulatedPerson person) {
    return person.frames(START_MS, 250);
  }

  private static Bedside watch(Script script) {
    return watch(SimulatedPerson.of("p", script, 1));
  }

  private static Bedside watch(SimulatedPerson person) {
    return watch(Person.unregistered("p"), person.imu(), frames(person));
  }

  private static Bedside watch(Person person, Device device, List<Frame> frames) {
    Bedside bedside = new Bedside(person, Bedside.WORN);
    bedside.register(device);
    return bedside.live(frames);
  }
}
