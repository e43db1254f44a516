package org.plumbline.activity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.imu.ImuSample;

class GaitFeaturesTest {
  /** Five whole steps fit the window. */
  private static final double STEP_HZ = 5 / 2.56;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void theyAreTheSameHoweverTheSensorIsTurned(int seed) {
    Random random = new Random(seed);
    Rotation turn =
        new Rotation(
            random.nextGaussian(),
            random.nextGaussian(),
            random.nextGaussian(),
            random.nextGaussian(),
            true);
    boolean onTrunk = seed % 2 == 0;

    assertThat(features(turn, 1, onTrunk, true))
        .containsExactly(features(Rotation.IDENTITY, 1, onTrunk, true), within(1e-3));
  }

  @Test
  void andOnEitherSideOfTheBody() {
    assertThat(features(Rotation.IDENTITY, -1, false, true))
        .containsExactly(features(Rotation.IDENTITY, 1, false, true), within(1e-3));
  }

  @Test
  void thoseWithoutAGyroscopeAreTheFirstOfThoseWithOne() {
    double[] plain = features(Rotation.IDENTITY, 1, true, false);

    assertThat(plain).hasSameSizeAs(GaitFeatures.NAMES_WITHOUT_GYRO);
    assertThat(Arrays.copyOf(features(Rotation.IDENTITY, 1, true, true), plain.length))
        .isEqualTo(plain);
    assertThat(GaitFeatures.NAMES).doesNotHaveDuplicates();
  }

  @Test
  void theVerticalSpreadIsThatOfItsTwoSines() {
    double logSd =
        features(Rotation.IDENTITY, 1, true, true)[GaitFeatures.NAMES.indexOf("up_log_sd")];

    assertThat(Math.exp(logSd)).isCloseTo(Math.sqrt((2 * 2 + 0.8 * 0.8) / 2), within(0.03));
  }

  private static double[] features(Rotation turn, int side, boolean onTrunk, boolean withGyro) {
    MotionWindow window = new MotionWindow();
    ImuSample step = new ImuSample();
    for (int i = 0; i < 2 * MotionWindow.SAMPLES; i++) {
      double phase = 2 * Math.PI * STEP_HZ * i / ImuSample.RATE_HZ;
      double up = 9.81 + 2 * Math.sin(phase) + 0.8 * Math.sin(2 * phase + 1);
      double forward = 1.5 * Math.cos(phase) + 0.5 * Math.sin(2 * phase);
      turn.applyTo(new double[] {up, forward, side * 0.7 * Math.sin(0.4 * phase)}, step.accMs2);
      double[] rotation = {
        side * Math.cos(0.4 * phase), side * 0.3 * Math.sin(0.6 * phase), Math.sin(phase + 2)
      };
      turn.applyTo(rotation, step.gyroRads);
      window.accept(step);
    }
    return GaitFeatures.of(GaitFrame.of(window, onTrunk), withGyro);
  }
}
