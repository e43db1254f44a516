package org.plumbline.activity;

import static org.plumbline.activity.MotionWindow.BLOCK_SECONDS;
import static org.plumbline.activity.MotionWindow.SIZE;

import org.jspecify.annotations.Nullable;

/**
 * One rise or drop of the trunk, as in getting up or sitting down: a pulse of vertical speed. Speed
 * is the integral of the acceleration's magnitude less gravity, so it needs neither axes nor a
 * gyroscope.
 *
 * @param heightM positive for a rise
 * @param startAge how many blocks ago it began
 * @param endAge how many blocks ago it was over
 */
record Lift(double heightM, int startAge, int endAge) {
  /** A pulse is looked for this many blocks ago, so that both its sides are in view. */
  static final int PEAK_AGE = 8;

  /** Chair rises in the public data lift a waist by about 0.3 m; held leans, by under 0.06 m. */
  static final double LEAST_HEIGHT_M = 0.13;

  private static final double LEAST_SPEED_MS = 0.15;

  /** More than this is a sensor being handled. */
  private static final double MOST_HEIGHT_M = 1.1;

  static final int SPAN = 24;
  private static final int PULSE_BLOCKS = 3;
  private static final int ONSET_BLOCKS = 4;
  private static final int REST_BLOCKS = 4;
  private static final int PUSH_BLOCKS = 7;
  private static final int FITS = 3;
  private static final double CLOSE_FIT_MS = 0.02;

  /** Settling back in a chair lifts a belt a little, so a pulse must match its neighbours. */
  private static final double OF_NEIGHBOURS = 0.8;

  /** The share of the peak speed under which the trunk counts as at rest. */
  private static final double EDGE = 0.15;

  /** The pulse that peaked {@link #PEAK_AGE} blocks ago, if there was one. */
  static @Nullable Lift in(MotionWindow window) {
    double[] speed = speeds(window, window.mean(SIZE, 0, SPAN), SPAN);
    removeDrift(speed);
    double sign = Math.signum(around(speed, PEAK_AGE));
    double top = sign * around(speed, PEAK_AGE);
    if (top < LEAST_SPEED_MS || !standsOut(speed, sign, top)) {
      return null;
    }
    int start = PEAK_AGE;
    while (start < SPAN - 1 && sign * speed[start] > EDGE * top) {
      start++;
    }
    int end = PEAK_AGE;
    while (end > 0 && sign * speed[end] > EDGE * top) {
      end--;
    }
    double heightM = sum(speed, end, start + 1) * BLOCK_SECONDS;
    boolean over = sign * speed[end] < top / 2;
    return over && isChairHeight(heightM) && wasPushed(window, sign, top)
        ? new Lift(heightM, start, end)
        : null;
  }

  static boolean isChairHeight(double heightM) {
    return Math.abs(heightM) >= LEAST_HEIGHT_M && Math.abs(heightM) <= MOST_HEIGHT_M;
  }

  /**
   * The upward speed now, after a rest that ended {@code startAge} blocks ago. It is at most what
   * was gained in the last 0.8 s, so that a sensor's slow drift does not add up to a rise.
   */
  static double risingSpeedMs(MotionWindow window, int startAge) {
    double restMs2 = window.mean(SIZE, startAge, startAge + REST_BLOCKS);
    return Math.min(speeds(window, restMs2, startAge)[0], speeds(window, restMs2, ONSET_BLOCKS)[0]);
  }

  /**
   * The height gained between a rest that ended {@code startAge} blocks ago and one that has just
   * begun. This comes later than a pulse but is surer: speed is known to be zero at both ends, and
   * so is what the sensor reads for gravity, which on a cheap one changes with its tilt.
   */
  static double betweenRestsM(MotionWindow window, int startAge) {
    double before = window.mean(SIZE, startAge, startAge + REST_BLOCKS);
    double after = window.mean(SIZE, 0, REST_BLOCKS);
    int blocks = startAge - REST_BLOCKS;
    double speed = 0;
    double speeds = 0;
    for (int i = 0; i < blocks; i++) {
      double gravity = before + (after - before) * (i + 0.5) / blocks;
      speed += (window.block(startAge - 1 - i, SIZE) - gravity) * BLOCK_SECONDS;
      speeds += speed;
    }
    return (speeds - speed * (blocks + 1) / 2) * BLOCK_SECONDS;
  }

  /**
   * A move that is just coming into view bends the fit into a false pulse, with no push behind it.
   */
  private static boolean wasPushed(MotionWindow window, double sign, double top) {
    double before = window.mean(SIZE, PEAK_AGE + PUSH_BLOCKS, PEAK_AGE + 2 * PUSH_BLOCKS);
    double push = window.mean(SIZE, PEAK_AGE + 1, PEAK_AGE + PUSH_BLOCKS) - before;
    return sign * push * (PUSH_BLOCKS - 1) * BLOCK_SECONDS > top / 2;
  }

  private static boolean standsOut(double[] speed, double sign, double top) {
    for (int age = 1; age < SPAN - PULSE_BLOCKS; age++) {
      double other = around(speed, age);
      boolean near = Math.abs(age - PEAK_AGE) <= PULSE_BLOCKS;
      if ((near && sign * other > top) || OF_NEIGHBOURS * Math.abs(other) > top) {
        return false;
      }
    }
    return true;
  }

  /**
   * Takes out the line of least absolute deviation, by reweighted least squares. Most of the span
   * is at rest, and that line follows the rest where a plain fit would be bent by the pulse.
   */
  private static void removeDrift(double[] speed) {
    for (int fit = 0; fit < FITS; fit++) {
      double weights = 0;
      double ages = 0;
      double squares = 0;
      double values = 0;
      double products = 0;
      for (int age = 0; age < SPAN; age++) {
        if (Math.abs(age - PEAK_AGE) > PULSE_BLOCKS) {
          double weight = fit == 0 ? 1 : 1 / (Math.abs(speed[age]) + CLOSE_FIT_MS);
          weights += weight;
          ages += weight * age;
          squares += weight * age * age;
          values += weight * speed[age];
          products += weight * age * speed[age];
        }
      }
      double slope = (weights * products - ages * values) / (weights * squares - ages * ages);
      double offset = (values - slope * ages) / weights;
      for (int age = 0; age < SPAN; age++) {
        speed[age] -= offset + slope * age;
      }
    }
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
    return sum(speed, age - 1, age + 2) / 3;
  }

  private static double sum(double[] values, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i];
    }
    return sum;
  }
}
