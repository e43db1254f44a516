package org.plumbline.falls;

import java.util.Arrays;
import org.plumbline.domain.Frame;
import org.plumbline.imu.ImuSample;
import org.plumbline.signal.Vectors;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** The last 6.4 s of uncleaned acceleration, in g, as blocks of 0.1 s. Age 0 is the newest. */
final class ImpactHistory implements Stateful {
  static final int BLOCKS = 64;
  static final int STEPS_IN_BLOCK = 5;
  static final double BLOCK_SECONDS = (double) STEPS_IN_BLOCK / ImuSample.RATE_HZ;
  static final long BLOCK_US = STEPS_IN_BLOCK * ImuSample.STEP_US;

  // A block holds the mean acceleration in places 0 to 2, and then the largest raw magnitude.
  private static final int PEAK = 3;
  private static final int FIELDS = 4;

  private final float[] blocks = new float[BLOCKS * FIELDS];
  private final double[] pending = new double[FIELDS];
  private int steps;
  private long count;

  /** Adds a step of the grid, and says whether it completed a block. */
  boolean accept(ImuSample step) {
    for (int axis = 0; axis < 3; axis++) {
      pending[axis] += step.accMs2[axis];
    }
    if (step.peakMs2 > pending[PEAK]) {
      pending[PEAK] = step.peakMs2;
    }
    if (++steps < STEPS_IN_BLOCK) {
      return false;
    }
    count++;
    int at = slot(0);
    for (int axis = 0; axis < 3; axis++) {
      blocks[at + axis] = (float) (pending[axis] / (STEPS_IN_BLOCK * Frame.GRAVITY_MS2));
    }
    blocks[at + PEAK] = (float) (pending[PEAK] / Frame.GRAVITY_MS2);
    Arrays.fill(pending, 0);
    steps = 0;
    return true;
  }

  void clear() {
    Arrays.fill(pending, 0);
    steps = 0;
    count = 0;
  }

  long count() {
    return count;
  }

  double peakG(int age) {
    return blocks[slot(age) + PEAK];
  }

  /** The largest peak from age {@code newest} up to but not including {@code end}. */
  double peakG(int newest, int end) {
    double most = 0;
    for (int age = newest; age < end; age++) {
      most = Math.max(most, peakG(age));
    }
    return most;
  }

  double sizeG(int age) {
    return Vectors.length(meanG(age, age + 1));
  }

  double[] meanG(int newest, int end) {
    double[] mean = new double[3];
    for (int age = newest; age < end; age++) {
      for (int axis = 0; axis < 3; axis++) {
        mean[axis] += blocks[slot(age) + axis] / (double) (end - newest);
      }
    }
    return mean;
  }

  /** The first block stands for all before it, and the newest for all after. */
  private int slot(int age) {
    return (int) (Math.max(0, count - 1 - Math.max(0, age)) & (BLOCKS - 1)) * FIELDS;
  }

  @Override
  public void persist(StateIo io) {
    io.keep(blocks);
    io.keep(pending);
    steps = io.keep(steps);
    count = io.keep(count);
  }
}
