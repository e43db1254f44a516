package org.plumbline.activity;

import static org.plumbline.imu.ImuSample.FORWARD;

import org.plumbline.signal.Vectors;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * Divides time into rests and the stirs between them, and keeps the shape of the last large stir.
 */
final class Rests implements Stateful {
  /** A rest is known once the sensor has neither turned nor shaken for this many blocks. */
  static final int BLOCKS = 6;

  static final int LONG_AGO = 1000;

  /** A stir is noticed about this much after it begins. */
  private static final int UNNOTICED_BLOCKS = 3;

  private static final double CALM_SD_MS2 = 0.25;
  private static final double CALM_TURN = Vectors.cosineOf(3);

  /** More than a shift of weight. */
  private static final double LARGE_TURN = Vectors.cosineOf(7);

  private final double[] rest = new double[3];
  private int restBlocks;
  private int stirBlocks;
  private boolean fromRest;
  private boolean large;
  private boolean shaken;
  private double furthestForward;
  private int furthestAtBlock;
  private double shift;
  private double dip;
  private double dipTiming;

  /** Takes the newest block, and says whether a rest began with it. */
  boolean accept(MotionWindow window, double[] gravity) {
    double sizeSdMs2 = window.sizeSdMs2(0, BLOCKS);
    boolean calm =
        window.blockCount() >= BLOCKS
            && sizeSdMs2 < CALM_SD_MS2
            && Vectors.cosine(gravity, window.gravity(BLOCKS / 2, BLOCKS)) > CALM_TURN;
    if (!calm) {
      stir(gravity);
      shaken |= sizeSdMs2 >= CALM_SD_MS2;
      return false;
    }
    if (restBlocks == 0 && large) {
      // Leaning forward turns gravity towards the back, so the furthest is the least.
      shift = forwardOf(gravity) - forwardOf(rest);
      dip = Math.min(forwardOf(gravity), forwardOf(rest)) - furthestForward;
      dipTiming = (double) furthestAtBlock / stirBlocks;
    }
    System.arraycopy(gravity, 0, rest, 0, 3);
    restBlocks = Math.min(LONG_AGO, restBlocks + 1);
    return restBlocks == 1;
  }

  private void stir(double[] gravity) {
    if (restBlocks > 0) {
      restBlocks = 0;
      stirBlocks = 0;
      fromRest = true;
      shaken = false;
      large = false;
      furthestForward = forwardOf(rest);
      furthestAtBlock = 0;
    }
    stirBlocks = Math.min(LONG_AGO, stirBlocks + 1);
    large |= fromRest && Vectors.cosine(gravity, rest) < LARGE_TURN;
    double forward = forwardOf(gravity);
    if (forward < furthestForward) {
      furthestForward = forward;
      furthestAtBlock = stirBlocks;
    }
  }

  /** Forgets what led here, as after a gap, or after steps, which say more than any stir. */
  void forgetStir() {
    restBlocks = 0;
    fromRest = false;
    large = false;
    shift = 0;
    dip = 0;
    dipTiming = 0;
  }

  /** For how many blocks the present rest has been known; 0 during a stir. */
  int restBlocks() {
    return restBlocks;
  }

  /** How many blocks ago the latest stir began, counted up to the start of the present rest. */
  int stirAge() {
    return stirBlocks + UNNOTICED_BLOCKS;
  }

  /** Whether that stir began at a rest, and turned the sensor by more than a shift of weight. */
  boolean isLargeStir() {
    return large;
  }

  /** Whether that stir was more than a smooth turn. */
  boolean wasShaken() {
    return shaken;
  }

  /** How far the last large stir left gravity's forward part from where it was, in g. */
  double shift() {
    return shift;
  }

  /** How far it leaned forward of both its ends. */
  double dip() {
    return dip;
  }

  /** When it leaned furthest, from 0 at its start to 1 at its end. */
  double dipTiming() {
    return dipTiming;
  }

  private static double forwardOf(double[] gravity) {
    return gravity[FORWARD] / Math.max(Vectors.length(gravity), Double.MIN_NORMAL);
  }

  @Override
  public void persist(StateIo io) {
    io.keep(rest);
    restBlocks = io.keep(restBlocks);
    stirBlocks = io.keep(stirBlocks);
    fromRest = io.keep(fromRest);
    large = io.keep(large);
    shaken = io.keep(shaken);
    furthestForward = io.keep(furthestForward);
    furthestAtBlock = io.keep(furthestAtBlock);
    shift = io.keep(shift);
    dip = io.keep(dip);
    dipTiming = io.keep(dipTiming);
  }
}
