package org.plumbline.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plumbline.domain.AlertType.BAD_SIGNAL;
import static org.plumbline.monitor.Belt.START_MS;
import static org.plumbline.monitor.Belt.STILL;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Axes;
import org.plumbline.domain.Axis;
import org.plumbline.domain.Device;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Mount;
import org.plumbline.domain.Placement;
import org.plumbline.domain.Status;
import org.plumbline.domain.SwayFeature;
import org.plumbline.domain.SwayWindow;
import org.plumbline.simulator.Script;
import org.plumbline.simulator.SimulatedPerson;

class BadSignalTest {
  @ParameterizedTest
  @ValueSource(floats = {1 / 9.81f, 9.81f, 1000})
  void wrongUnitsRaiseBadSignalAndAreNeverStable(float scale) {
    Bedside bedside =
        Bedside.after(
            Belt.altered(
                Belt.quiet(30), (i, x, y, z) -> new float[] {scale * x, scale * y, scale * z}));

    assertThat(rules(bedside)).containsExactly("wrong_units");
    assertThat(bedside.windows()).isEmpty();
    assertThat(bedside.all(Status.class).get(10).signalOk()).isFalse();
  }

  @Test
  void degreesSentAsRadiansAreNoticed() {
    float[] gyro = new float[3 * 1000];
    Arrays.fill(gyro, 40);

    assertThat(rules(Bedside.after(Belt.quiet(10).withGyro(gyro)))).containsExactly("wrong_units");
  }

  @Test
  void aFrozenSensorIsNotAssessedUntilItMovesAgain() {
    Bedside bedside =
        Bedside.after(
            Belt.altered(
                Belt.quiet(60),
                (i, x, y, z) ->
                    i >= 1000 && i < 4000 ? new float[] {0, 9.8f, 0} : new float[] {x, y, z}));

    assertThat(rules(bedside)).containsExactly("frozen");
    assertThat(bedside.revisions(BAD_SIGNAL).get(1).endMs() - START_MS).isBetween(40_000L, 42_000L);
    assertThat(bedside.windows())
        .extracting(window -> window.endMs() - START_MS)
        .contains(60_000L)
        .noneMatch(endMs -> endMs > 20_000 && endMs < 45_000);
  }

  @Test
  void aSensorOnItsRailIsClipped() {
    Frame clipped =
        Belt.altered(
            Belt.quiet(20),
            (i, x, y, z) -> new float[] {x, (float) Math.min(12, y + 5 * Math.sin(i / 8.0)), z});

    assertThat(rules(Bedside.after(clipped))).containsExactly("clipped");
  }

  @Test
  void aRateThatCollapsesIsReportedAndOneThatOnlyFallsIsResampled() {
    assertThat(rules(afterSlowingTo(2))).containsExactly("wrong_rate");
    assertThat(rules(afterSlowingTo(20))).isEmpty();
    assertThat(afterSlowingTo(20).windows()).hasSize(15);
  }

  private static Bedside afterSlowingTo(int rateHz) {
    Frame slow = Belt.tilting(rateHz, 20, STILL, STILL).shifted(20_000_000).withEnd(true);
    return new Bedside().live(Belt.cut(Belt.quiet(20))).live(Belt.cut(slow, () -> 2));
  }

  @Test
  void aSensorPutOnUpsideDownIsCorrected() {
    Frame leaning = Belt.tilting(100, 30, Belt.during(10, 25, t -> 6), Belt.during(10, 25, t -> 4));
    SwayWindow window =
        Bedside.after(Belt.altered(leaning, (i, x, y, z) -> new float[] {-x, -y, z}))
            .windows()
            .get(6);

    assertThat(window.axes()).isEqualTo(Axes.CORRECTED);
    assertThat(window.get(SwayFeature.AP_LEAN_DEG)).isCloseTo(6, within(0.1));
    assertThat(window.get(SwayFeature.ML_LEAN_DEG)).isCloseTo(4, within(0.1));
  }

  @Test
  void aSensorWornSidewaysIsReportedOnceThePersonWalks() {
    Bedside bedside =
        wearing(
            new Mount(Placement.WAIST, Axis.PLUS_X, Axis.PLUS_Z),
            Script.standing(10).walk(20).still(10));

    assertThat(rules(bedside)).containsExactly("misworn");
    assertThat(bedside.windows()).isEmpty();
  }

  @Test
  void anUnknownUpIsLearnedFromWalkingAndNotInBed() {
    Bedside bedside = wearing(Mount.UNKNOWN, Script.lying(30).getUp().walk(10).still(40));

    assertThat(bedside.all(Status.class).get(25).axes()).isEqualTo(Axes.UP_UNKNOWN);
    assertThat(bedside.windows())
        .isNotEmpty()
        .allMatch(
            window ->
                window.timeMs() - START_MS >= 40_000 && window.axes() == Axes.FORWARD_ASSUMED);
    assertThat(bedside.raised()).isEmpty();
  }

  /** The simulated belt has +y up, whatever the registry says of it. */
  private static Bedside wearing(Mount registered, Script script) {
    SimulatedPerson person = SimulatedPerson.of("p", script, 1);
    Bedside bedside = new Bedside();
    bedside.register(new Device(person.imu().id(), "p", registered));
    return bedside.live(person.frames(START_MS, 250));
  }

  private static List<String> rules(Bedside bedside) {
    return bedside.raised().stream().map(Alert::evidence).map(evidence -> evidence.rule()).toList();
  }
}
