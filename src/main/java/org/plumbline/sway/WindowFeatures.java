package org.plumbline.sway;

import static org.plumbline.domain.SwayFeature.AP_LEAN_DEG;
import static org.plumbline.domain.SwayFeature.AP_RANGE_CM;
import static org.plumbline.domain.SwayFeature.AP_RANGE_DEG;
import static org.plumbline.domain.SwayFeature.AP_SD_CM;
import static org.plumbline.domain.SwayFeature.AP_VELOCITY_CMS;
import static org.plumbline.domain.SwayFeature.DAP_MAX_CM;
import static org.plumbline.domain.SwayFeature.DAP_MIN_CM;
import static org.plumbline.domain.SwayFeature.DML_MAX_CM;
import static org.plumbline.domain.SwayFeature.DML_MIN_CM;
import static org.plumbline.domain.SwayFeature.ELLIPSE_AREA_CM2;
import static org.plumbline.domain.SwayFeature.ELLIPSE_AREA_LEE_CM2;
import static org.plumbline.domain.SwayFeature.MEAN_VELOCITY_CMS;
import static org.plumbline.domain.SwayFeature.ML_LEAN_DEG;
import static org.plumbline.domain.SwayFeature.ML_RANGE_CM;
import static org.plumbline.domain.SwayFeature.ML_RANGE_DEG;
import static org.plumbline.domain.SwayFeature.ML_SD_CM;
import static org.plumbline.domain.SwayFeature.ML_VELOCITY_CMS;
import static org.plumbline.domain.SwayFeature.PATH_CM;
import static org.plumbline.domain.SwayFeature.RADIAL_RANGE_CM;
import static org.plumbline.domain.SwayFeature.RADIAL_SPEED_MAX_CMS;
import static org.plumbline.domain.SwayFeature.RADIAL_SPEED_MEAN_CMS;
import static org.plumbline.domain.SwayFeature.RECTANGLE_AREA_CM2;
import static org.plumbline.domain.SwayFeature.REPAIRED_SHARE;
import static org.plumbline.domain.SwayFeature.RMS_CM;
import static org.plumbline.domain.SwayFeature.ROBUST_AP_RANGE_DEG;
import static org.plumbline.domain.SwayFeature.ROBUST_ML_RANGE_DEG;
import static org.plumbline.domain.SwayFeature.ROBUST_TILT_BACK_DEG;
import static org.plumbline.domain.SwayFeature.ROBUST_TILT_FORWARD_DEG;
import static org.plumbline.domain.SwayFeature.ROBUST_TILT_LEFT_DEG;
import static org.plumbline.domain.SwayFeature.ROBUST_TILT_RIGHT_DEG;
import static org.plumbline.domain.SwayFeature.STEP_MAX_CM;
import static org.plumbline.domain.SwayFeature.STEP_MEAN_CM;
import static org.plumbline.domain.SwayFeature.TILT_BACK_DEG;
import static org.plumbline.domain.SwayFeature.TILT_FORWARD_DEG;
import static org.plumbline.domain.SwayFeature.TILT_LEFT_DEG;
import static org.plumbline.domain.SwayFeature.TILT_RIGHT_DEG;

import java.util.Arrays;
import org.plumbline.domain.SwayFeature;
import org.plumbline.stats.PredictionEllipse;

/**
 * Every {@link SwayFeature} of one window. Displacements are about the window's own centre; tilts
 * are from upright.
 */
final class WindowFeatures {
  private static final int COUNT = SwayFeature.values().length;

  /** The square root of the 95% point of chi-squared with two degrees of freedom, as Lee has it. */
  private static final double LEE_RADIUS = 2.4477;

  /** The spike-proof extremes leave out this share of the samples at each end. */
  private static final double TRIMMED = 0.05;

  private final double[] values = new double[COUNT];

  WindowFeatures(TiltPath path, Levers levers, double repairedShare) {
    Spread ap = Spread.of(path.ap());
    Spread ml = Spread.of(path.ml());
    set(DAP_MAX_CM, levers.apCm() * (ap.most() - ap.mean()));
    set(DAP_MIN_CM, levers.apCm() * (ap.least() - ap.mean()));
    set(DML_MAX_CM, levers.mlCm() * (ml.most() - ml.mean()));
    set(DML_MIN_CM, levers.mlCm() * (ml.least() - ml.mean()));
    set(AP_RANGE_CM, get(DAP_MAX_CM) - get(DAP_MIN_CM));
    set(ML_RANGE_CM, get(DML_MAX_CM) - get(DML_MIN_CM));
    set(RECTANGLE_AREA_CM2, get(AP_RANGE_CM) * get(ML_RANGE_CM));
    double[] dap = centred(path.ap(), ap.mean(), levers.apCm());
    double[] dml = centred(path.ml(), ml.mean(), levers.mlCm());
    scatter(dap, dml);
    travel(dap, dml);
    extremes(ap.least(), ap.most(), TILT_BACK_DEG, TILT_FORWARD_DEG, AP_RANGE_DEG);
    extremes(ml.least(), ml.most(), TILT_LEFT_DEG, TILT_RIGHT_DEG, ML_RANGE_DEG);
    extremes(
        ap.low(), ap.high(), ROBUST_TILT_BACK_DEG, ROBUST_TILT_FORWARD_DEG, ROBUST_AP_RANGE_DEG);
    extremes(ml.low(), ml.high(), ROBUST_TILT_LEFT_DEG, ROBUST_TILT_RIGHT_DEG, ROBUST_ML_RANGE_DEG);
    set(AP_LEAN_DEG, Tilt.degrees(ap.mean()));
    set(ML_LEAN_DEG, Tilt.degrees(ml.mean()));
    set(REPAIRED_SHARE, repairedShare);
  }

  double get(SwayFeature feature) {
    return values[feature.ordinal()];
  }

  double[] values() {
    return values;
  }

  Tilt lean() {
    return new Tilt(get(AP_LEAN_DEG), get(ML_LEAN_DEG));
  }

  private void scatter(double[] dap, double[] dml) {
    int n = dap.length;
    double apSquares = 0;
    double mlSquares = 0;
    double products = 0;
    for (int i = 0; i < n; i++) {
      apSquares += dap[i] * dap[i];
      mlSquares += dml[i] * dml[i];
      products += dap[i] * dml[i];
    }
    set(RMS_CM, Math.sqrt((apSquares + mlSquares) / n));
    set(AP_SD_CM, Math.sqrt(apSquares / (n - 1)));
    set(ML_SD_CM, Math.sqrt(mlSquares / (n - 1)));
    set(
        ELLIPSE_AREA_CM2,
        PredictionEllipse.area(n, apSquares / (n - 1), mlSquares / (n - 1), products / (n - 1)));
    set(ELLIPSE_AREA_LEE_CM2, Math.PI * LEE_RADIUS * LEE_RADIUS * get(AP_SD_CM) * get(ML_SD_CM));
  }

  private void travel(double[] dap, double[] dml) {
    double radius = Math.sqrt(dap[0] * dap[0] + dml[0] * dml[0]);
    double nearest = radius;
    double farthest = radius;
    double path = 0;
    double apPath = 0;
    double mlPath = 0;
    double radialPath = 0;
    double longestStep = 0;
    double longestRadialStep = 0;
    for (int i = 1; i < dap.length; i++) {
      double apStep = Math.abs(dap[i] - dap[i - 1]);
      double mlStep = Math.abs(dml[i] - dml[i - 1]);
      double step = Math.sqrt(apStep * apStep + mlStep * mlStep);
      double before = radius;
      radius = Math.sqrt(dap[i] * dap[i] + dml[i] * dml[i]);
      nearest = Math.min(nearest, radius);
      farthest = Math.max(farthest, radius);
      path += step;
      apPath += apStep;
      mlPath += mlStep;
      radialPath += Math.abs(radius - before);
      longestStep = Math.max(longestStep, step);
      longestRadialStep = Math.max(longestRadialStep, Math.abs(radius - before));
    }
    int steps = dap.length - 1;
    double seconds = (double) steps / History.RATE_HZ;
    set(RADIAL_RANGE_CM, farthest - nearest);
    set(PATH_CM, path);
    set(MEAN_VELOCITY_CMS, path / seconds);
    set(AP_VELOCITY_CMS, apPath / seconds);
    set(ML_VELOCITY_CMS, mlPath / seconds);
    set(RADIAL_SPEED_MEAN_CMS, radialPath / seconds);
    set(RADIAL_SPEED_MAX_CMS, longestRadialStep * History.RATE_HZ);
    set(STEP_MEAN_CM, path / steps);
    set(STEP_MAX_CM, longestStep);
  }

  /** The largest lean each way, which is 0 on a side that was never reached. */
  private void extremes(
      double least, double most, SwayFeature negative, SwayFeature positive, SwayFeature range) {
    double leastDeg = Tilt.degrees(least);
    double mostDeg = Tilt.degrees(most);
    set(negative, Math.max(0, -leastDeg));
    set(positive, Math.max(0, mostDeg));
    set(range, mostDeg - leastDeg);
  }

  private static double[] centred(double[] tangents, double mean, double leverCm) {
    double[] displacement = new double[tangents.length];
    for (int i = 0; i < displacement.length; i++) {
      displacement[i] = leverCm * (tangents[i] - mean);
    }
    return displacement;
  }

  private void set(SwayFeature feature, double value) {
    values[feature.ordinal()] = value;
  }

  private record Spread(double least, double low, double mean, double high, double most) {
    static Spread of(double[] values) {
      // Only the few samples at each end need ordering, which is far quicker than a sort.
      int kept = (int) (TRIMMED * values.length) + 1;
      double[] lowest = new double[kept];
      double[] negatedHighest = new double[kept];
      Arrays.fill(lowest, Double.POSITIVE_INFINITY);
      Arrays.fill(negatedHighest, Double.POSITIVE_INFINITY);
      double sum = 0;
      for (double value : values) {
        sum += value;
        keepLowest(lowest, value);
        keepLowest(negatedHighest, -value);
      }
      return new Spread(
          lowest[0],
          lowest[kept - 1],
          sum / values.length,
          -negatedHighest[kept - 1],
          -negatedHighest[0]);
    }

    private static void keepLowest(double[] sorted, double value) {
      int at = sorted.length - 1;
      if (value < sorted[at]) {
        for (; at > 0 && value < sorted[at - 1]; at--) {
          sorted[at] = sorted[at - 1];
        }
        sorted[at] = value;
      }
    }
  }
}
