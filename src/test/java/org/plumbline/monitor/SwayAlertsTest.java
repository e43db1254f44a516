package org.plumbline.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.domain.AlertType.EXCESSIVE_SWAY;
import static org.plumbline.domain.AlertType.INSTABILITY;
import static org.plumbline.monitor.Belt.START_MS;
import static org.plumbline.monitor.Belt.STILL;
import static org.plumbline.monitor.Belt.during;
import static org.plumbline.monitor.Belt.wave;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Command;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Limits;
import org.plumbline.domain.Person;
import org.plumbline.simulator.Script;
import org.plumbline.simulator.SimulatedPerson;

class SwayAlertsTest {
  static LongStream seeds() {
    return LongStream.range(0, 20);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aSimulatedInstEpisodeIsOneAlertWithin8Seconds(long seed) {
    double startS = 20 + 0.37 * seed;
    SimulatedPerson person =
        SimulatedPerson.of("p", Script.standing(startS).unstable(25).still(30), seed);
    Bedside bedside = new Bedside();
    bedside.register(person.imu());

    assertOneInstability(bedside.live(person.frames(START_MS, 250)), startS, startS + 25);
  }

  @ParameterizedTest
  @CsvSource({
    "4, 0.2, 4, 0.25",
    "5, 0.3, 5, 0.3",
    "8, 0.15, 6, 0.2",
    "6, 0.5, 6, 0.4",
    "12, 0.35, 10, 0.27",
    "8, 0.7, 8, 0.6"
  })
  void soIsSwayOfOtherSizesAndRhythms(double apDeg, double apHz, double mlDeg, double mlHz) {
    Frame recording =
        Belt.tilting(100, 70, during(21, 46, wave(apDeg, apHz)), during(21, 46, wave(mlDeg, mlHz)));

    assertOneInstability(Bedside.after(recording), 21, 46);
  }

  private static void assertOneInstability(Bedside bedside, double fromS, double toS) {
    assertThat(bedside.raised()).extracting(Alert::type).containsExactly(INSTABILITY);
    List<Alert> revisions = bedside.revisions(INSTABILITY);
    assertThat((revisions.get(0).timeMs() - START_MS) / 1000.0).isBetween(fromS, fromS + 8);
    assertThat((revisions.get(1).endMs() - START_MS) / 1000.0).isBetween(toS, toS + 12);
  }

  @Test
  void oneDiagonalReachIsNotInstability() {
    Frame reach = Belt.tilting(100, 40, during(15, 18, t -> 10), during(15, 18, t -> 8));

    assertThat(Bedside.after(reach).raised()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "4, 0, 0, 0, sustained_sway",
    "0, 3, 0, 0, sustained_sway",
    "0, 0, 10, 0, held_lean",
    "0, 0, -7, 0, held_lean",
    "0, 0, 0, 9, held_lean"
  })
  void thirtySecondsOfSwayOrOfALeanIsExcessive(
      double apDeg, double mlDeg, double forwardDeg, double rightDeg, String rule) {
    Bedside bedside =
        Bedside.after(
            Belt.tilting(
                100,
                70,
                during(15, 45, wave(apDeg, 0.3).andThen(deg -> deg + forwardDeg)),
                during(15, 45, wave(mlDeg, 0.3).andThen(deg -> deg + rightDeg))));

    assertThat(bedside.raised()).extracting(Alert::type).containsExactly(EXCESSIVE_SWAY);
    assertThat(bedside.raised().get(0).evidence().rule()).isEqualTo(rule);
    assertThat(bedside.raised().get(0).timeMs() - START_MS).isBetween(35_000L, 45_000L);
    assertThat(bedside.revisions(EXCESSIVE_SWAY).get(1).endMs() - START_MS)
        .isBetween(45_000L, 60_000L);
  }

  @Test
  void twelveSecondsOfSwayIsNot() {
    assertThat(Bedside.after(Belt.tilting(100, 60, during(15, 27, wave(5, 0.3)), STILL)).raised())
        .isEmpty();
  }

  @Test
  void norIsAShortMovementEveryTenSeconds() {
    Frame fidgeting =
        Belt.tilting(100, 120, t -> during(5.5, 7.5, s -> 5).applyAsDouble(t % 10), STILL);

    assertThat(Bedside.after(fidgeting).raised()).isEmpty();
  }

  @Test
  void aLeanThatCreepsInOverTenMinutesIsStillALean() {
    Bedside bedside =
        Bedside.after(Belt.tilting(25, 700, t -> Math.min(10, t / 60), wave(0.2, 0.3)));

    assertThat(bedside.raised())
        .extracting(alert -> alert.evidence().rule())
        .containsExactly("held_lean");
  }

  @Test
  void aPersonsOwnLimitsApply() {
    Person person =
        new Person(
            "p", "", "", null, null, null, false, false, new Limits(10, 12, 7, 5, 7, 15, 20));
    Frame recording =
        Belt.tilting(100, 60, during(10, 50, wave(3.5, 0.3)), during(10, 50, wave(3.5, 0.25)));

    assertThat(new Bedside(person, Bedside.WORN).live(Belt.cut(recording)).raised()).isEmpty();
  }

  @Test
  void swayThatOutlastsAPauseIsRaisedWhenItEnds() {
    Frame recording =
        Belt.tilting(100, 60, during(10, 50, wave(5, 0.3)), during(10, 50, wave(5, 0.25)));
    Bedside bedside =
        new Bedside()
            .command(new Command.Pause("p", START_MS, START_MS + 30_000))
            .live(Belt.cut(recording));

    assertThat(bedside.raised()).extracting(Alert::type).containsExactly(INSTABILITY);
    assertThat(bedside.raised().get(0).timeMs() - START_MS).isBetween(29_000L, 32_000L);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void standingUpFromBedLeavesNoLean(long seed) {
    Script morning = Script.lying(15).sitUp().still(15).rise().still(45);
    SimulatedPerson person = SimulatedPerson.of("p", morning, seed);
    Bedside bedside = new Bedside();
    bedside.register(person.imu());

    assertThat(bedside.live(person.frames(START_MS, 250)).raised()).isEmpty();
  }
}
