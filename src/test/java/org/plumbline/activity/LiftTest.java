package org.plumbline.activity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.imu.ImuSample;

class LiftTest {
  @ParameterizedTest
  @CsvSource({"0.4, 1.5, 9.81", "-0.4, 1.5, 9.81", "0.25, 1.2, 9.0", "-0.45, 2.2, 10.4"})
  void aMoveOfKnownHeightIsFoundOnceWhateverTheSensorReadsForGravity(
      double heightM, double seconds, double gravityMs2) {
    List<Lift> lifts = lifts(t -> gravityMs2 + cycloid(heightM, seconds, t - 6));

    assertThat(lifts).hasSizeBetween(1, 2);
    assertThat(lifts)
        .allSatisfy(lift -> assertThat(lift.heightM()).isCloseTo(heightM, within(0.06)));
  }

  @Test
  void theBounceOfWalkingIsNoLift() {
    assertThat(lifts(t -> 9.81 + 2 * Math.sin(2 * Math.PI * 1.8 * t))).isEmpty();
  }

  @Test
  void norIsAShiftInTheChair() {
    assertThat(lifts(t -> 9.81 + cycloid(0.06, 0.8, t - 6))).isEmpty();
  }

  @Test
  void fromRestToRestASlowRiseIsMeasuredThoughTheReadingOfGravityChanges() {
    MotionWindow window = new MotionWindow();
    for (int i = 0; i < 9 * ImuSample.RATE_HZ; i++) {
      double t = (double) i / ImuSample.RATE_HZ;
      double error = 0.3 * Math.max(0, Math.min(1, (t - 4) / 4));
      window.accept(upward(9.81 + error + cycloid(0.4, 4, t - 4)));
    }

    assertThat(Lift.betweenRestsM(window, 25)).isCloseTo(0.4, within(0.05));
  }

  /** The second derivative of h·(τ − sin(2πτ) / 2π), which goes from rest at 0 to rest at h. */
  private static double cycloid(double heightM, double seconds, double t) {
    double amplitude = 2 * Math.PI * heightM / (seconds * seconds);
    return t < 0 || t > seconds ? 0 : amplitude * Math.sin(2 * Math.PI * t / seconds);
  }

  private static List<Lift> lifts(DoubleUnaryOperator accMs2) {
    MotionWindow window = new MotionWindow();
    List<Lift> lifts = new ArrayList<>();
    for (int i = 0; i < 14 * ImuSample.RATE_HZ; i++) {
      boolean ended = window.accept(upward(accMs2.applyAsDouble((double) i / ImuSample.RATE_HZ)));
      Lift lift =
          ended && window.endsBlock() && window.blockCount() >= Lift.SPAN ? Lift.in(window) : null;
      if (lift != null) {
        lifts.add(lift);
      }
    }
    return lifts;
  }

  private static ImuSample upward(double ms2) {
    ImuSample step = new ImuSample();
    step.accMs2[ImuSample.UP] = ms2;
    return step;
  }
}
