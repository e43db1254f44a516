package org.plumbline.activity;

import static org.plumbline.activity.MotionWindow.BLOCK_SECONDS;
import static org.plumbline.activity.MotionWindow.SIZE;

import org.jspecify.annotations.Nullable;

/**
 * One rise or drop of the trunk, as in getting up or sitting down: a pulse of vertical speed with
 * level ground on both sides. Speed is the integral of the acceleration's magnitude less its mean,
 * so it needs neither axes nor a gyroscope.
 *
 * @param heightM positive for a rise
 * @param startAge how many blocks ago it began
 * @param endAge how many blocks ago it was over
 */
record Lift(double heightM, int startAge, int endAge) {
  /** A pulse is looked for this many blocks ago, so that both its sides are in view. */
  static final int PEAK_AGE = 8;

  private static final int SPAN = 2 * PEAK_AGE + 1;
  private static final int SIDE_BLOCKS = 3;
  private static final int LEVEL_BLOCKS = 28;
  private static final int ONSET_BLOCKS = 6;

  // The lowest chair rises in the public data lift a waist 0.15 m; held leans move it under 0.06 m.
  private static final double LEAST_SPEED_MS = 0.13;
  private static final double LEAST_HEIGHT_M = 0.13;

  /** The share of the peak speed under which the trunk counts as at rest. */
  private static final double EDGE = 0.1;

  /** The pulse that peaked {@link #PEAK_AGE} blocks ago, if there was one. */
  static @Nullable Lift in(MotionWindow window) {
    double[] speed = speeds(window, window.mean(SIZE, 0, LEVEL_BLOCKS), SPAN);
    double after = mean(speed, 0, SIDE_BLOCKS);
    double before = mean(speed, SPAN - SIDE_BLOCKS, SPAN);
    double peak = around(speed, PEAK_AGE);
    double sign = Math.signum(peak - before);
    // A change of speed on one side only is the start of a flight of stairs, or a pulse's flank.
    if (Math.min(sign * (peak - before), sign * (peak - after)) < LEAST_SPEED_MS) {
      return null;
    }
    for (int age = 0; age < SPAN; age++) {
      speed[age] = sign * (speed[age] - after - (before - after) * (age - 1) / (SPAN - 3));
    }
    double top = around(speed, PEAK_AGE);
    if (top < around(speed, PEAK_AGE - 1)) {
      return null;
    }
    int start = PEAK_AGE;
    while (start < SPAN - 1 && speed[start] > EDGE * top) {
      start++;
    }
    int end = PEAK_AGE;
    while (end > 0 && speed[end] > EDGE * top) {
      end--;
    }
    double heightM = mean(speed, end, start + 1) * (start + 1 - end) * BLOCK_SECONDS;
    return heightM < LEAST_HEIGHT_M ? null : new Lift(sign * heightM, start, end);
  }

  /** How far the trunk has risen in the last 1.2 s, if it was at rest before. */
  static double risingM(MotionWindow window) {
    double restMs2 = window.mean(SIZE, ONSET_BLOCKS, LEVEL_BLOCKS);
    double[] speed = speeds(window, restMs2, ONSET_BLOCKS);
    return mean(speed, 0, ONSET_BLOCKS) * ONSET_BLOCKS * BLOCK_SECONDS;
  }

  /** Upward speed by age, counted from zero at the oldest block. */
  private static double[] speeds(MotionWindow window, double restMs2, int blocks) {
    double[] speed = new double[blocks];
    double sum = 0;
    for (int age = blocks - 1; age >= 0; age--) {
      sum += (window.block(age, SIZE) - restMs2) * BLOCK_SECONDS;
      speed[age] = sum;
    }
    return speed;
  }

  /** The mean over 0.6 s, which is about one step and so cancels the bounce of walking. */
  private static double around(double[] speed, int age) {
    return mean(speed, age - 1, age + 2);
  }

  private static double mean(double[] values, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i];
    }
    return sum / (to - from);
  }
}
