package org.plumbline.posturography;

import java.util.Arrays;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** One signal of one device during a trial: its samples as they came, up to a limit. */
final class Track implements Stateful {
  /** Five minutes at 2 kHz. */
  static final int MOST_SAMPLES = 600_001;

  private static final long LONGEST_US = (TrialRecorder.LONGEST_SECONDS + 1) * 1_000_000L;
  private static final double GAP_IN_STEPS = 2.5;
  private static final double SHORTEST_GAP_US = 100_000;

  private final int width;
  private String device = "";
  private long originUs;
  private int[] offsetsUs = new int[0];
  private float[] values = new float[0];
  private int size;
  private boolean overflowed;

  Track(int width) {
    this.width = width;
  }

  /** Adds a sample from a flat signal. It must be finite, in order and from the first device. */
  void add(String from, long timeUs, float[] signal, int sample) {
    for (int c = 0; c < width; c++) {
      if (!Float.isFinite(signal[width * sample + c])) {
        return;
      }
    }
    if (size == 0) {
      device = from;
      originUs = timeUs;
    } else if (!device.equals(from) || timeUs - originUs <= offsetsUs[size - 1]) {
      return;
    }
    if (size == MOST_SAMPLES || timeUs - originUs > LONGEST_US) {
      overflowed = true;
      return;
    }
    if (size == offsetsUs.length) {
      resize(Math.min(MOST_SAMPLES, 2 * size + 256));
    }
    offsetsUs[size] = (int) (timeUs - originUs);
    System.arraycopy(signal, width * sample, values, width * size++, width);
  }

  private void resize(int capacity) {
    offsetsUs = Arrays.copyOf(offsetsUs, capacity);
    values = Arrays.copyOf(values, width * capacity);
  }

  int size() {
    return size;
  }

  /** Whether samples were left out because the trial was too long. */
  boolean overflowed() {
    return overflowed;
  }

  /** Whether both come from one device, and start and end together. */
  boolean simultaneousWith(Track other) {
    return device.equals(other.device)
        && Math.abs(originUs - other.originUs) < SHORTEST_GAP_US
        && Math.abs(seconds() - other.seconds()) * 1e6 < SHORTEST_GAP_US;
  }

  /** The mean rate; it needs two samples. */
  double rateHz() {
    return (size - 1) * 1e6 / offsetsUs[size - 1];
  }

  /** The last sample stands for one step. */
  double seconds() {
    return size < 2 ? 0 : size / rateHz();
  }

  /** The share of the time that lies in gaps between samples; it needs two samples. */
  double missingShare() {
    int[] stepsUs = new int[size - 1];
    Arrays.setAll(stepsUs, i -> offsetsUs[i + 1] - offsetsUs[i]);
    Arrays.sort(stepsUs);
    int usualUs = stepsUs[stepsUs.length / 2];
    double gapUs = Math.max(SHORTEST_GAP_US, GAP_IN_STEPS * usualUs);
    double missingUs = 0;
    for (int i = stepsUs.length - 1; i >= 0 && stepsUs[i] > gapUs; i--) {
      missingUs += stepsUs[i] - usualUs;
    }
    return missingUs / offsetsUs[size - 1];
  }

  /**
   * One channel, evenly spaced at the mean rate. Samples within half a step of that grid are taken
   * as they are, since rounded or jittery timestamps are no reason to smooth them.
   */
  Series channel(int channel) {
    double stepUs = 1e6 / rateHz();
    boolean even = true;
    for (int i = 0; i < size && even; i++) {
      even = Math.abs(offsetsUs[i] - i * stepUs) < stepUs / 2;
    }
    double[] out = new double[size];
    for (int i = 0, before = 0; i < size; i++) {
      while (before < size - 2 && offsetsUs[before + 1] <= i * stepUs) {
        before++;
      }
      out[i] = even ? values[width * i + channel] : between(before, i * stepUs, channel);
    }
    return new Series(out, rateHz());
  }

  private double between(int before, double offsetUs, int channel) {
    double share = (offsetUs - offsetsUs[before]) / (offsetsUs[before + 1] - offsetsUs[before]);
    double first = values[width * before + channel];
    return first + share * (values[width * (before + 1) + channel] - first);
  }

  @Override
  public void persist(StateIo io) {
    device = io.keep(device);
    originUs = io.keep(originUs);
    overflowed = io.keep(overflowed);
    int[] keptOffsetsUs = io.keep(Arrays.copyOf(offsetsUs, size));
    float[] keptValues = io.keep(Arrays.copyOf(values, width * size));
    if (io.restoring()) {
      offsetsUs = keptOffsetsUs;
      values = keptValues;
      size = offsetsUs.length;
    }
  }
}
