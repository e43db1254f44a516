package org.plumbline.sway;

import java.util.Locale;
import java.util.Map;
import org.plumbline.alerting.Scope;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Evidence;
import org.plumbline.domain.Limits;
import org.plumbline.domain.SwayClass;
import org.plumbline.domain.SwayFeature;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * Times how long sway on one axis, or a lean, goes on. One quiet window does not end it, but sets
 * it back, so that a movement every ten seconds never adds up to an alert.
 */
final class ExcessiveSwayWatch implements Stateful {
  private static final long QUIET_TO_END_MS = 6_000;

  /** Windows still show sway for a while after it stops, and that is not counted. */
  private static final long OVERLAP_MS = 2_500;

  private static final int SETBACK = 4;

  /** A jolt may be the start of a move, and the gate is given this long to say so. */
  private static final double GATE_LAG_S = 5;

  private boolean running;
  private long firstMs;
  private long lastMs;

  boolean isRunning() {
    return running;
  }

  void window(long endMs, SwayClass swayClass, WindowFeatures window, boolean jolted, Scope scope) {
    Limits limits = scope.person().limits();
    Posture lean = Posture.ofLean(window.lean(), limits);
    if (swayClass == SwayClass.STAB && lean == Posture.STABLE) {
      return;
    }
    // The high alert says all that this one would.
    if (!running || scope.isOngoing(AlertType.INSTABILITY)) {
      running = true;
      firstMs = endMs;
    } else {
      long quietMs = Math.max(0, endMs - lastMs - OVERLAP_MS);
      firstMs = Math.min(endMs, firstMs + SETBACK * quietMs);
    }
    lastMs = endMs;
    double seconds = (lastMs - firstMs - OVERLAP_MS) / 1000.0;
    if (seconds >= limits.excessiveSeconds() + (jolted ? GATE_LAG_S : 0)
        && !scope.isOngoing(AlertType.EXCESSIVE_SWAY)) {
      Evidence evidence =
          swayClass == SwayClass.STAB
              ? leaning(lean, window.lean(), seconds, limits)
              : swaying(swayClass, window, seconds, limits);
      scope.raise(AlertType.EXCESSIVE_SWAY, endMs, evidence);
    }
  }

  void advance(long timeMs, Scope scope) {
    if (running && timeMs - lastMs > QUIET_TO_END_MS) {
      running = false;
      scope.end(AlertType.EXCESSIVE_SWAY, timeMs);
    }
  }

  private static Evidence leaning(Posture lean, Tilt tilt, double seconds, Limits limits) {
    double degrees = lean.degreesOf(tilt);
    String reason =
        String.format(
            Locale.ROOT, "Leaning %.0f° %s for %.0f s", degrees, lean.direction(), seconds);
    return new Evidence(
        "held_lean",
        reason,
        Map.of("lean_deg", degrees, "duration_s", seconds),
        lean.limitDeg(limits));
  }

  private static Evidence swaying(
      SwayClass swayClass, WindowFeatures window, double seconds, Limits limits) {
    boolean sideways = swayClass == SwayClass.DML;
    double degrees = window.get(sideways ? SwayFeature.ML_RANGE_DEG : SwayFeature.AP_RANGE_DEG);
    String reason =
        String.format(
            Locale.ROOT,
            "Swaying %.0f° %s for %.0f s",
            degrees,
            sideways ? "from side to side" : "forward and back",
            seconds);
    return new Evidence(
        "sustained_sway",
        reason,
        Map.of("range_deg", degrees, "duration_s", seconds),
        limits.envelopeDeg());
  }

  @Override
  public void persist(StateIo io) {
    running = io.keep(running);
    firstMs = io.keep(firstMs);
    lastMs = io.keep(lastMs);
  }
}
