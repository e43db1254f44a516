package org.plumbline.emg;

import java.util.Arrays;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** Holds a stream's first samples until they show its rate, which the filters are designed for. */
final class RateProbe implements Stateful {
  static final int SAMPLES = 128;

  private long[] timesUs = new long[0];
  private float[] valuesMv = new float[0];
  private int size;

  /** Adds the sample that starts at {@code offset} of {@code emgMv}. */
  void add(long timeUs, float[] emgMv, int offset, int channels) {
    if (size == 0) {
      timesUs = new long[SAMPLES];
      valuesMv = new float[SAMPLES * channels];
    }
    timesUs[size] = timeUs;
    System.arraycopy(emgMv, offset, valuesMv, size++ * channels, channels);
  }

  int size() {
    return size;
  }

  long timeUs(int sample) {
    return timesUs[sample];
  }

  float[] valuesMv() {
    return valuesMv;
  }

  /**
   * The rate in whole hertz. A few odd steps, from a lost sample or a frame dated to the nearest
   * millisecond, are left out. If many are odd, the clock is coarse and only their mean tells.
   */
  double rateHz() {
    long[] stepsUs = new long[size - 1];
    Arrays.setAll(stepsUs, i -> timesUs[i + 1] - timesUs[i]);
    Arrays.sort(stepsUs);
    long medianUs = stepsUs[stepsUs.length / 2];
    long[] usualUs =
        Arrays.stream(stepsUs).filter(us -> Math.abs(us - medianUs) <= 1 + medianUs / 50).toArray();
    long[] countedUs = usualUs.length > 0.8 * stepsUs.length ? usualUs : stepsUs;
    return Math.rint(1e6 * countedUs.length / Math.max(1, Arrays.stream(countedUs).sum()));
  }

  @Override
  public void persist(StateIo io) {
    timesUs = io.keep(timesUs);
    valuesMv = io.keep(valuesMv);
    size = io.keep(size);
  }
}
