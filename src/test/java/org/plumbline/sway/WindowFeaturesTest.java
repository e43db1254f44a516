package org.plumbline.sway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.domain.SwayFeature;

/** Expected values were worked out from the definitions with NumPy and SciPy. */
class WindowFeaturesTest {
  private final WindowFeatures features =
      new WindowFeatures(
          new TiltPath(tangents(2, 4, 0.3, 0), tangents(-1, 1.5, 0.45, 1)),
          new Levers(115, 26.4),
          0.1);

  @ParameterizedTest
  @CsvSource({
    "DAP_MAX_CM, 6.353805",
    "DAP_MIN_CM, -9.742718",
    "DML_MAX_CM, 0.623014",
    "DML_MIN_CM, -0.759878",
    "AP_RANGE_CM, 16.096523",
    "ML_RANGE_CM, 1.382892",
    "RADIAL_RANGE_CM, 9.276599",
    "RECTANGLE_AREA_CM2, 22.259760",
    "RMS_CM, 5.452969",
    "AP_SD_CM, 5.451802",
    "ML_SD_CM, 0.502511",
    "PATH_CM, 48.607614",
    "MEAN_VELOCITY_CMS, 9.799922",
    "AP_VELOCITY_CMS, 9.622650",
    "ML_VELOCITY_CMS, 1.188107",
    "RADIAL_SPEED_MEAN_CMS, 8.672427",
    "RADIAL_SPEED_MAX_CMS, 14.697302",
    "STEP_MEAN_CM, 0.391997",
    "STEP_MAX_CM, 0.609398",
    "ELLIPSE_AREA_CM2, 51.504055",
    "ELLIPSE_AREA_LEE_CM2, 51.564629",
    "TILT_FORWARD_DEG, 5.999684",
    "TILT_BACK_DEG, 1.997158",
    "TILT_LEFT_DEG, 2.499705",
    "TILT_RIGHT_DEG, 0.499979",
    "AP_RANGE_DEG, 7.996842",
    "ML_RANGE_DEG, 2.999684",
    "ROBUST_TILT_FORWARD_DEG, 5.961846",
    "ROBUST_TILT_BACK_DEG, 1.861527",
    "ROBUST_TILT_LEFT_DEG, 2.474902",
    "ROBUST_TILT_RIGHT_DEG, 0.489497",
    "ROBUST_AP_RANGE_DEG, 7.823372",
    "ROBUST_ML_RANGE_DEG, 2.964400",
    "AP_LEAN_DEG, 2.853728",
    "ML_LEAN_DEG, -0.852070",
    "REPAIRED_SHARE, 0.100000"
  })
  void matchesAnIndependentCalculation(SwayFeature feature, double expected) {
    assertThat(features.get(feature)).isCloseTo(expected, within(1e-5));
  }

  private static double[] tangents(double meanDeg, double amplitudeDeg, double hz, double phase) {
    return IntStream.range(0, 125)
        .mapToDouble(
            i ->
                Math.tan(
                    Math.toRadians(
                        meanDeg + amplitudeDeg * Math.sin(2 * Math.PI * hz * i / 25 + phase))))
        .toArray();
  }
}
