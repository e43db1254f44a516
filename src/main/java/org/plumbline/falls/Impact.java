package org.plumbline.falls;

import static org.plumbline.falls.ImpactHistory.BLOCK_SECONDS;

import java.util.List;
import org.plumbline.domain.Frame;
import org.plumbline.signal.Vectors;

/**
 * A jolt, with what led up to it and what followed. No feature needs a gyroscope or a forward axis.
 *
 * @param dropSpeedMs the downward speed gained just before it
 * @param turnDeg how far gravity turned from before it to after
 * @param tiltBeforeDeg the angle from the up axis; without one, the person is taken to have stood
 * @param features the values of {@link #INPUTS}
 */
public record Impact(
    long timeUs,
    double peakG,
    double dropSpeedMs,
    double turnDeg,
    double tiltBeforeDeg,
    double tiltAfterDeg,
    double[] features) {
  public static final List<String> INPUTS =
      List.of(
          "peak_g",
          "peak_over_usual",
          "peak_before_g",
          "peak_after_g",
          "lightest_g",
          "drop_speed_ms",
          "stop_speed_ms",
          "largest_change_g",
          "sideways_g",
          "unrest_before_g",
          "unrest_during_g",
          "unrest_after_g",
          "unrest_over_usual",
          "turn_deg",
          "quick_turn_deg",
          "furthest_turn_deg",
          "turn_at_impact_deg",
          "tilt_before_deg",
          "tilt_after_deg");

  private static final double[] UP = {1, 0, 0};
  private static final double USUAL_TILT_DEG = 15;

  /** The jolt whose peak lies {@code at} blocks back. Spans below are in tenths of a second. */
  static Impact measure(ImpactHistory history, int at, long timeUs, boolean upKnown) {
    double[] before = before(history, at);
    double[] after = after(history, at);
    double peakG = history.peakG(at);
    double usualG = usualPeakG(history, at);
    double turnDeg = degrees(before, after);
    double unrestBefore = unrestG(history, at + 15, at + 40);
    double unrestDuring = unrestG(history, at - 7, at + 8);
    // A cheap sensor's reading of gravity can be 15% off.
    double restG = Math.max(0.8, Math.min(1.1, Vectors.length(before)));
    double dropSpeedMs = speedMs(history, at, 12, -1, restG);
    double tiltBeforeDeg = upKnown ? degrees(UP, before) : USUAL_TILT_DEG;
    double tiltAfterDeg = upKnown ? degrees(UP, after) : turnDeg;
    double[] features = {
      peakG,
      peakG / usualG,
      usualG,
      history.peakG(at - 22, at - 12),
      lightestG(history, at),
      dropSpeedMs,
      speedMs(history, at + 3, 6, 1, restG),
      largestChangeG(history, at),
      sidewaysG(history, at, before),
      unrestBefore,
      unrestDuring,
      unrestG(history, at - 22, at - 12),
      unrestDuring / (unrestBefore + 0.02),
      turnDeg,
      degrees(history.meanG(at + 6, at + 11), history.meanG(at - 8, at - 3)),
      furthestTurnDeg(history, at, before),
      degrees(before, history.meanG(at - 1, at + 2)),
      tiltBeforeDeg,
      tiltAfterDeg
    };
    return new Impact(timeUs, peakG, dropSpeedMs, turnDeg, tiltBeforeDeg, tiltAfterDeg, features);
  }

  static double[] before(ImpactHistory history, int at) {
    return history.meanG(at + 15, at + 35);
  }

  static double[] after(ImpactHistory history, int at) {
    return history.meanG(at - 22, at - 12);
  }

  /** The largest jolt in the seconds before, such as a runner's heel strike. */
  static double usualPeakG(ImpactHistory history, int at) {
    return Math.max(1, history.peakG(at + 15, at + 40));
  }

  private static double lightestG(ImpactHistory history, int at) {
    double least = Double.MAX_VALUE;
    for (int age = at; age < at + 10; age++) {
      least = Math.min(least, history.sizeG(age));
    }
    return least;
  }

  /**
   * The most speed gained in one run of blocks: downward ({@code sign} -1) in those before {@code
   * at}, or upward (+1) in those after it.
   */
  private static double speedMs(ImpactHistory history, int at, int blocks, int sign, double restG) {
    double run = 0;
    double most = 0;
    for (int i = 0; i <= blocks; i++) {
      run = Math.max(0, run + sign * (history.sizeG(at - sign * i) - restG));
      most = Math.max(most, run);
    }
    return most * Frame.GRAVITY_MS2 * BLOCK_SECONDS;
  }

  private static double largestChangeG(ImpactHistory history, int at) {
    double most = 0;
    for (int age = at - 5; age < at + 5; age++) {
      most = Math.max(most, changeG(history, age));
    }
    return most;
  }

  private static double unrestG(ImpactHistory history, int newest, int end) {
    double sum = 0;
    for (int age = newest; age < end; age++) {
      sum += changeG(history, age);
    }
    return sum / (end - newest);
  }

  private static double changeG(ImpactHistory history, int age) {
    double[] change = history.meanG(age, age + 1);
    double[] earlier = history.meanG(age + 1, age + 2);
    for (int axis = 0; axis < 3; axis++) {
      change[axis] -= earlier[axis];
    }
    return Vectors.length(change);
  }

  /** The largest acceleration across the direction that was up before. */
  private static double sidewaysG(ImpactHistory history, int at, double[] before) {
    double most = 0;
    for (int age = at - 5; age <= at + 5; age++) {
      double[] acc = history.meanG(age, age + 1);
      double cosine = Vectors.cosine(acc, before);
      most = Math.max(most, Vectors.dot(acc, acc) * (1 - cosine * cosine));
    }
    return Math.sqrt(most);
  }

  private static double furthestTurnDeg(ImpactHistory history, int at, double[] before) {
    double least = 1;
    for (int age = at - 12; age <= at + 6; age += 2) {
      least = Math.min(least, Vectors.cosine(before, history.meanG(age, age + 5)));
    }
    return degrees(least);
  }

  private static double degrees(double[] a, double[] b) {
    return degrees(Vectors.cosine(a, b));
  }

  private static double degrees(double cosine) {
    return Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine))));
  }
}
