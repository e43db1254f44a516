package org.plumbline.posturography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.domain.Axis;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Mount;
import org.plumbline.domain.Person;
import org.plumbline.domain.Placement;
import org.plumbline.state.StateIo;

class TrialRecorderTest {
  private static final double G = Frame.GRAVITY_MS2;
  private static final Person PERSON = Person.unregistered("p");

  /** With z up and y forward, x is the wearer's right. */
  private static final Mount WAIST = new Mount(Placement.WAIST, Axis.PLUS_Z, Axis.PLUS_Y);

  private static Frame blank(double seconds, double rateHz) {
    return Frame.of("d", Frame.evenTimesUs(0, rateHz, (int) (seconds * rateHz)));
  }

  private static float[] signal(Frame frame, DoubleFunction<double[]> atSecond) {
    int width = atSecond.apply(0).length;
    float[] flat = new float[width * frame.size()];
    for (int i = 0; i < frame.size(); i++) {
      double[] sample = atSecond.apply(frame.timesUs()[i] / 1e6);
      for (int c = 0; c < width; c++) {
        flat[width * i + c] = (float) sample[c];
      }
    }
    return flat;
  }

  /** Once round a circle of 1 cm every two seconds. */
  private static Frame circle(double seconds, double rateHz) {
    Frame frame = blank(seconds, rateHz);
    return frame.withCop(
        signal(frame, t -> new double[] {Math.cos(Math.PI * t), Math.sin(Math.PI * t)}));
  }

  /** A sensor that pitches on the spot. */
  private static Frame pitching(double seconds, DoubleUnaryOperator forwardDeg) {
    DoubleUnaryOperator rad = forwardDeg.andThen(Math::toRadians);
    Frame frame = blank(seconds, 100);
    return frame
        .withAcc(
            signal(
                frame,
                t ->
                    new double[] {
                      0, -G * Math.sin(rad.applyAsDouble(t)), G * Math.cos(rad.applyAsDouble(t))
                    }))
        .withGyro(
            signal(
                frame,
                t ->
                    new double[] {
                      (rad.applyAsDouble(t - 1e-4) - rad.applyAsDouble(t + 1e-4)) / 2e-4, 0, 0
                    }));
  }

  private static Descriptors describe(Mount mount, Frame... frames) {
    TrialRecorder recorder = new TrialRecorder();
    Arrays.stream(frames).forEach(recorder::accept);
    return recorder.finish(PERSON, mount, TrialSettings.DEFAULT).descriptors();
  }

  private static void assertNear(Descriptors found, String column, double expected) {
    assertThat(found.byColumn().get(column)).as(column).isCloseTo(expected, withinPercentage(3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {20, 58.8, 100, 1000})
  void aCircleHasItsGeometryAtAnyRate(double rateHz) {
    Descriptors found = describe(Mount.UNKNOWN, circle(30, rateHz));

    assertNear(found, "mean_velocity_cms", Math.PI);
    assertNear(found, "mean_frequency_hz", 0.5);
    assertNear(found, "range_plane_cm", 2);
    assertNear(found, "sway_area_per_second_plane_cm2s", Math.PI / 2);
    assertNear(found, "total_power_ap_cm2", 0.5);
  }

  @Test
  void aShortTrialSaysWhyItHasNoSpectrum() {
    Descriptors found = describe(Mount.UNKNOWN, circle(4, 100));

    assertNear(found, "rms_radius_cm", 1);
    assertThat(found.reason(Measure.TOTAL_POWER.in(Direction.AP)).orElseThrow()).contains("10 s");
  }

  @Test
  void aFlatTrialHasNoFrequencyAndSaysSo() {
    Frame frame = blank(30, 100);

    Descriptors found =
        describe(Mount.UNKNOWN, frame.withCop(signal(frame, t -> new double[] {7.3, -2})));

    assertThat(found.byColumn())
        .containsEntry("mean_velocity_cms", 0.0)
        .doesNotContainKeys(
            "mean_frequency_hz", "frequency_mode_ap_hz", "mean_peak_sway_density_s");
    assertThat(found.note()).contains("flat");
  }

  @Test
  void aSmallGapIsBridgedAndALargeOneIsNot() {
    Frame whole = circle(30, 100);

    Descriptors small = describe(Mount.UNKNOWN, whole.slice(0, 1000), whole.slice(1030, 3000));
    Descriptors large = describe(Mount.UNKNOWN, whole.slice(0, 1000), whole.slice(2500, 3000));

    assertNear(small, "mean_velocity_cms", Math.PI);
    assertThat(small.note()).contains("1% of the signal is interpolated");
    assertThat(large.byColumn()).containsOnlyKeys("duration_s");
    assertThat(large.note()).contains("50% of the signal is missing");
  }

  @Test
  void aForwardLeanIsForwardAndAJerkSpoilsOnlyThePlainExtreme() {
    Frame frame = pitching(20, t -> 8 * Math.exp(-Math.pow((t - 10) / 2, 2)));
    Arrays.fill(frame.accMs2(), 3 * 1700, 3 * 1704, 6);

    Descriptors found = describe(WAIST, frame);

    assertNear(found, "robust_tilt_forward_deg", 8);
    assertNear(
        found, "range_ap_cm", PERSON.apLeverCm(Placement.WAIST) * Math.tan(Math.toRadians(8)));
    assertThat(found.byColumn().get("tilt_left_deg")).isGreaterThan(20);
    assertThat(found.byColumn().get("robust_tilt_left_deg")).isLessThan(0.5);
  }

  @Test
  void theGyroscopeMeasuresTakeSecondsElevenToTwenty() {
    Frame frame = blank(30, 100);

    Descriptors found =
        describe(WAIST, frame.withGyro(signal(frame, t -> new double[] {0.6 * t, 0, 0.8 * t})));

    assertNear(found, "gyro_rms_rads", Math.sqrt(700.0 / 3));
    assertNear(found, "gyro_range_rads", 10);
    assertNear(found, "gyro_area_rad", 150);
    assertNear(found, "gyro_variation_rads", 10);
  }

  @Test
  void slidingIsMovementOfTheSensorAndTiltingOnTheSpotIsNot() {
    Frame frame = blank(30, 100);
    Frame sliding =
        frame
            .withAcc(signal(frame, t -> new double[] {0, 0.1 * Math.sin(Math.PI * t), G}))
            .withGyro(new float[3 * frame.size()]);

    Descriptors slid = describe(WAIST, sliding);
    Descriptors tilted = describe(WAIST, pitching(30, t -> 0.6 * Math.sin(Math.PI * t)));

    assertNear(slid, "inertial_velocity_cms", 10 / Math.PI * 2 / Math.PI);
    assertNear(slid, "isway_rms_plane_ms2", 0.1 / Math.sqrt(2));
    assertNear(slid, "isway_jerk_plane_m2s5", Math.pow(0.1 * Math.PI, 2) * 30 / 4);
    assertNear(slid, "isway_path_ap_ms2", 0.4 * 15);
    assertThat(tilted.byColumn().get("inertial_velocity_cms")).isLessThan(0.05);
  }

  @Test
  void accelerationInTheWrongUnitGivesAReasonAndNoPath() {
    Frame frame = blank(30, 100);

    Descriptors found =
        describe(WAIST, frame.withAcc(signal(frame, t -> new double[] {0, 0.01, 1})));

    assertThat(found.reason(Measure.RAW_VELOCITY.whole()).orElseThrow()).contains("wrong units");
  }

  @Test
  void restoringBetweenFramesChangesNothing() {
    Frame whole = pitching(12, Math::sin);
    TrialRecorder recorder = new TrialRecorder();
    for (int from = 0; from < whole.size(); from += 150) {
      recorder.accept(whole.slice(from, from + 150));
      recorder = StateIo.restore(StateIo.save(recorder), new TrialRecorder());
    }

    assertThat(recorder.finish(PERSON, WAIST, TrialSettings.DEFAULT).descriptors().byColumn())
        .isEqualTo(describe(WAIST, whole).byColumn());
  }

  @Test
  void recordingStopsAfterFiveMinutes() {
    assertThat(describe(Mount.UNKNOWN, circle(400, 10)).note()).contains("only the first");
  }

  @Test
  void anyOddSignalGivesEachPathDescriptorAValueOrAReason() {
    Random random = new Random(7);
    double[] rates = {0.3, 1, 7, 10, 33, 100, 700};
    double[] sizes = {0, 1e-30, 1e-3, 1, 50, 1e37};
    for (int round = 0; round < 400; round++) {
      Frame frame =
          blank(Math.pow(random.nextDouble(), 2) * 35, rates[random.nextInt(rates.length)]);
      double size = sizes[random.nextInt(sizes.length)];
      DoubleFunction<double[]> plate =
          t -> new double[] {size * random.nextGaussian(), size * random.nextInt(2)};
      DoubleFunction<double[]> imu =
          t -> new double[] {size * random.nextGaussian(), size * random.nextGaussian(), G};
      Frame odd =
          round % 2 == 0
              ? frame.withCop(signal(frame, plate))
              : frame.withAcc(signal(frame, imu)).withGyro(signal(frame, imu));

      Descriptors found = describe(round % 3 == 0 ? WAIST : Mount.UNKNOWN, odd);

      assertThat(found.byColumn().values()).allMatch(Double::isFinite);
      assertThat(Descriptor.ALL)
          .filteredOn(d -> d.family().compareTo(Family.DIFFUSION) <= 0)
          .allMatch(d -> found.get(d).isPresent() != found.reason(d).isPresent());
    }
  }
}
