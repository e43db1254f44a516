package org.plumbline.sway;

import org.plumbline.domain.Frame;
import org.plumbline.signal.Vectors;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * Bursts of quick change in the size of the acceleration. Sway turns the body smoothly, whereas a
 * first step, a shuffle in a chair or a hand on the sensor shakes it. A noisy sensor or a tremor
 * shakes it all the time, which is no burst.
 */
final class Jolts implements Stateful {
  private static final int SLOTS = 2 * History.CAPACITY / History.RATE_HZ;
  private static final int STEPS_IN_SLOT = SwayAnalysis.RATE_HZ / 2;

  // These keep about 2 to 8 Hz.
  private static final double FAST = 0.6;
  private static final double SLOW = 0.25;

  private static final double LEAST_RMS_MS2 = 0.3;
  private static final double OVER_QUIETEST = 3;

  private final double[] squares = new double[SLOTS];
  private double fast;
  private double slow;
  private double slower;
  private double sum;
  private long steps;

  void accept(double[] accMs2, boolean restart) {
    // Near gravity this moves as the magnitude does, and needs no square root.
    double size = Vectors.dot(accMs2, accMs2) / (2 * Frame.GRAVITY_MS2);
    if (restart) {
      fast = size;
      slow = size;
      slower = 0;
    }
    fast += FAST * (size - fast);
    slow += SLOW * (fast - slow);
    slower += SLOW * (fast - slow - slower);
    double quick = 2 * (fast - slow - slower);
    sum += quick * quick;
    if (++steps % STEPS_IN_SLOT == 0) {
      squares[(int) (steps / STEPS_IN_SLOT % SLOTS)] = sum / STEPS_IN_SLOT;
      sum = 0;
    }
  }

  /** Whether there was one in the last six seconds. */
  boolean any() {
    double least = Double.MAX_VALUE;
    double most = 0;
    for (double square : squares) {
      least = Math.min(least, square);
      most = Math.max(most, square);
    }
    return Math.sqrt(most) > Math.max(LEAST_RMS_MS2, OVER_QUIETEST * Math.sqrt(least));
  }

  @Override
  public void persist(StateIo io) {
    io.keep(squares);
    fast = io.keep(fast);
    slow = io.keep(slow);
    slower = io.keep(slower);
    sum = io.keep(sum);
    steps = io.keep(steps);
  }
}
