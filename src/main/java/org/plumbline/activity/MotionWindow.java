package org.plumbline.activity;

import java.util.Arrays;
import org.plumbline.imu.ImuSample;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * The last few seconds of an IMU at two resolutions: samples at 25 Hz for gait, and blocks of 0.2 s
 * for posture. Human movement has little above 10 Hz, and what is there depends on the sensor.
 */
final class MotionWindow implements Stateful {
  static final int RATE_HZ = ImuSample.RATE_HZ / 2;
  static final int SAMPLES = 64;
  static final int CHANNELS = 6;
  static final long LENGTH_US = SAMPLES * 1_000_000L / RATE_HZ;
  static final int SAMPLES_IN_BLOCK = 5;
  static final double BLOCK_SECONDS = (double) SAMPLES_IN_BLOCK / RATE_HZ;
  static final long BLOCK_US = SAMPLES_IN_BLOCK * 1_000_000L / RATE_HZ;
  static final int BLOCKS = 64;

  // A block holds the mean acceleration in places 0 to 2, then these means.
  static final int SIZE = 3;
  static final int SIZE_SQUARED = 4;
  static final int STEP_SQUARED = 5;
  private static final int FIELDS = 6;

  private final float[] samples = new float[SAMPLES * CHANNELS];
  private final double[] blocks = new double[BLOCKS * FIELDS];
  private final double[] sums = new double[FIELDS];
  private final double[] firstOfPair = new double[CHANNELS];
  private boolean paired = true;
  private long count;
  private double sizeMs2;

  /** Adds a step of the grid, and says whether it completed a sample. */
  boolean accept(ImuSample step) {
    paired = !paired;
    if (!paired) {
      for (int axis = 0; axis < 3; axis++) {
        firstOfPair[axis] = step.accMs2[axis];
        firstOfPair[3 + axis] = step.gyroRads[axis];
      }
      return false;
    }
    int at = slot(count);
    int before = count == 0 ? at : slot(count - 1);
    double squared = 0;
    for (int axis = 0; axis < 3; axis++) {
      double acc = (firstOfPair[axis] + step.accMs2[axis]) / 2;
      samples[at + axis] = (float) acc;
      samples[at + 3 + axis] = (float) ((firstOfPair[3 + axis] + step.gyroRads[axis]) / 2);
      double change = acc - samples[before + axis];
      sums[axis] += acc;
      sums[STEP_SQUARED] += change * change;
      squared += acc * acc;
    }
    sizeMs2 = Math.sqrt(squared);
    sums[SIZE] += sizeMs2;
    sums[SIZE_SQUARED] += squared;
    count++;
    if (endsBlock()) {
      int block = blockSlot(0);
      for (int field = 0; field < FIELDS; field++) {
        blocks[block + field] = sums[field] / SAMPLES_IN_BLOCK;
        sums[field] = 0;
      }
    }
    return true;
  }

  void clear() {
    Arrays.fill(sums, 0);
    paired = true;
    count = 0;
  }

  boolean endsBlock() {
    return count % SAMPLES_IN_BLOCK == 0;
  }

  boolean isFull() {
    return count >= SAMPLES;
  }

  long blockCount() {
    return count / SAMPLES_IN_BLOCK;
  }

  /** The magnitude of the newest sample's acceleration. */
  double sizeMs2() {
    return sizeMs2;
  }

  /** One channel of a full window, oldest first: acceleration in 0 to 2, rotation in 3 to 5. */
  double[] channel(int channel) {
    double[] values = new double[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      values[i] = samples[slot(count + i) + channel];
    }
    return values;
  }

  /** A field of the block {@code age} before the newest. The first block stands for all before. */
  double block(int age, int field) {
    return blocks[blockSlot(age) + field];
  }

  /** A field's mean over the blocks from age {@code newest} up to but not including {@code end}. */
  double mean(int field, int newest, int end) {
    double sum = 0;
    for (int age = newest; age < end; age++) {
      sum += block(age, field);
    }
    return sum / (end - newest);
  }

  /** The mean acceleration over those blocks, which points up. */
  double[] gravity(int newest, int end) {
    return new double[] {mean(0, newest, end), mean(1, newest, end), mean(2, newest, end)};
  }

  /** The standard deviation of the acceleration's magnitude over those blocks. */
  double sizeSdMs2(int newest, int end) {
    double mean = mean(SIZE, newest, end);
    return Math.sqrt(Math.max(0, mean(SIZE_SQUARED, newest, end) - mean * mean));
  }

  private int blockSlot(int age) {
    return (int) (Math.max(0, blockCount() - 1 - age) & (BLOCKS - 1)) * FIELDS;
  }

  private static int slot(long sample) {
    return (int) (sample & (SAMPLES - 1)) * CHANNELS;
  }

  @Override
  public void persist(StateIo io) {
    io.keep(samples);
    io.keep(blocks);
    io.keep(sums);
    io.keep(firstOfPair);
    paired = io.keep(paired);
    count = io.keep(count);
  }
}
