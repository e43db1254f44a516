package org.plumbline.sway;

import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * The last six seconds of the cleaned, low-passed signal: gravity as up, forward and right, or a
 * position as nothing, AP and ML. It holds no angles, so a new upright reference applies to all.
 */
final class History implements Stateful {
  static final int RATE_HZ = 25;
  static final int CAPACITY = 6 * RATE_HZ;

  private static final int FIELDS = 4;

  private final float[] ring = new float[FIELDS * CAPACITY];
  private int next;
  private int size;

  void clear() {
    size = 0;
  }

  int size() {
    return size;
  }

  void add(double[] vector, double repaired) {
    for (int axis = 0; axis < 3; axis++) {
      ring[FIELDS * next + axis] = (float) vector[axis];
    }
    ring[FIELDS * next + 3] = (float) repaired;
    next = next + 1 == CAPACITY ? 0 : next + 1;
    size = Math.min(CAPACITY, size + 1);
  }

  /** Copies the sample that came {@code age} samples before the newest. */
  void read(int age, double[] out) {
    int at = offset(age);
    out[0] = ring[at];
    out[1] = ring[at + 1];
    out[2] = ring[at + 2];
  }

  /** The mean of the newest samples. */
  double[] mean(int count) {
    double[] mean = new double[3];
    for (int age = 0; age < count; age++) {
      int at = offset(age);
      mean[0] += ring[at];
      mean[1] += ring[at + 1];
      mean[2] += ring[at + 2];
    }
    mean[0] /= count;
    mean[1] /= count;
    mean[2] /= count;
    return mean;
  }

  double repairedShare(int count) {
    double sum = 0;
    for (int age = 0; age < count; age++) {
      sum += ring[offset(age) + 3];
    }
    return sum / count;
  }

  private int offset(int age) {
    int slot = next - 1 - age;
    return FIELDS * (slot < 0 ? slot + CAPACITY : slot);
  }

  @Override
  public void persist(StateIo io) {
    io.keep(ring);
    next = io.keep(next);
    size = io.keep(size);
  }
}
