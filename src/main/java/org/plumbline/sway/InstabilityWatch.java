package org.plumbline.sway;

import java.util.Locale;
import java.util.Map;
import org.plumbline.alerting.Scope;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Evidence;
import org.plumbline.domain.Limits;
import org.plumbline.domain.SwayFeature;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * Confirms INST. One reach or turn makes two or three windows in a row INST, so counting windows
 * proves nothing. Instead the last six seconds must show movement in each of their thirds, and each
 * axis must have gone there and back. That must then go on holding: for one more second if the sway
 * is even, and for four if it is ragged, as sitting down and turning round are.
 */
final class InstabilityWatch implements Stateful {
  private static final int THIRD = History.CAPACITY / 3;

  /** A single swing travels its range once; sway travels it at least this many times. */
  private static final double LEAST_SWINGS = 1.5;

  private static final long QUIET_TO_END_MS = 5_000;

  /** Sway is even if each axis covers this share of its range in each half of the time. */
  private static final double LEAST_EVENNESS = 0.45;

  private static final int POINTS_TO_CONFIRM = 9;
  private static final int POINTS_FOR_EVEN = 3;
  private static final long LONGEST_LULL_MS = 1_000;

  private long lastUnstableMs;
  private long lastSeenMs;
  private int points;

  /** Whether the whole history, which is INST, is more than one passing movement. */
  static boolean isSustained(TiltPath path, Limits limits) {
    for (int from = 0; from < path.size(); from += THIRD) {
      if (path.rangeDeg(from, from + THIRD) < limits.envelopeDeg()) {
        return false;
      }
    }
    return swings(path.ap()) >= LEAST_SWINGS && swings(path.ml()) >= LEAST_SWINGS;
  }

  private static double swings(double[] tangents) {
    double travelled = 0;
    double least = tangents[0];
    double most = least;
    for (int i = 1; i < tangents.length; i++) {
      travelled += Math.abs(tangents[i] - tangents[i - 1]);
      least = Math.min(least, tangents[i]);
      most = Math.max(most, tangents[i]);
    }
    return travelled / (most - least);
  }

  private static boolean isEven(TiltPath path) {
    int all = path.size();
    int half = all / 2;
    return Math.min(path.apRangeDeg(0, half), path.apRangeDeg(half, all))
            >= LEAST_EVENNESS * path.apRangeDeg(0, all)
        && Math.min(path.mlRangeDeg(0, half), path.mlRangeDeg(half, all))
            >= LEAST_EVENNESS * path.mlRangeDeg(0, all);
  }

  /** Called twice a second for as long as the history is INST and sustained. */
  void seen(long timeMs, TiltPath path, WindowFeatures window, Scope scope) {
    int earlier = timeMs - lastSeenMs > LONGEST_LULL_MS ? 0 : points;
    points = Math.min(POINTS_TO_CONFIRM, earlier + (isEven(path) ? POINTS_FOR_EVEN : 1));
    lastSeenMs = timeMs;
    lastUnstableMs = timeMs;
    if (points < POINTS_TO_CONFIRM || scope.isOngoing(AlertType.INSTABILITY)) {
      return;
    }
    double apDeg = window.get(SwayFeature.AP_RANGE_DEG);
    double mlDeg = window.get(SwayFeature.ML_RANGE_DEG);
    String reason =
        String.format(
            Locale.ROOT,
            "Swaying %.0f° forward and back and %.0f° from side to side",
            apDeg,
            mlDeg);
    Map<String, Double> values = Map.of("ap_range_deg", apDeg, "ml_range_deg", mlDeg);
    scope.raise(
        AlertType.INSTABILITY,
        timeMs,
        new Evidence("sustained_inst", reason, values, scope.person().limits().unstableDeg()));
  }

  /** Sway that is still large on both axes keeps the episode open, whichever axis leads. */
  void window(long endMs, WindowFeatures window, Limits limits) {
    if (Math.min(window.get(SwayFeature.AP_RANGE_DEG), window.get(SwayFeature.ML_RANGE_DEG))
        > limits.unstableDeg()) {
      lastUnstableMs = endMs;
    }
  }

  void advance(long timeMs, Scope scope) {
    if (timeMs - lastUnstableMs > QUIET_TO_END_MS) {
      scope.end(AlertType.INSTABILITY, timeMs);
    }
  }

  @Override
  public void persist(StateIo io) {
    lastUnstableMs = io.keep(lastUnstableMs);
    lastSeenMs = io.keep(lastSeenMs);
    points = io.keep(points);
  }
}
