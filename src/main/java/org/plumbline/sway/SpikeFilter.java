package org.plumbline.sway;

import java.util.Arrays;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * Replaces spikes by the median of the half second around them, and so runs a quarter of a second
 * behind its input. A sample is a spike by its z-score, by its distance from that median in MADs,
 * or by its db4 detail coefficient, but only if it also clears a noise floor: on a still or coarse
 * sensor every flicker would pass those tests.
 */
final class SpikeFilter implements Stateful {
  static final int CHANNELS = 3;

  private static final int WIDTH = 25;
  private static final int HALF = WIDTH / 2;
  private static final int RING = 32;
  private static final double MOST_Z = 3.5;
  private static final double MOST_MADS = 3.5;
  private static final double MOST_DETAIL_SDS = 5;
  private static final double MAD_TO_SD = 1.4826;

  /** The high-pass decomposition filter of Daubechies' wavelet with four vanishing moments. */
  private static final double[] DB4 = {
    -0.2303778133088965, 0.7148465705529157, -0.6308807679298589, -0.0279837694168599,
    0.1870348117190931, 0.0308413818355608, -0.0328830116668852, -0.0105974017850690
  };

  private final double noiseFloor;
  private final float[] ring = new float[CHANNELS * RING];
  private final float[] lostShares = new float[RING];
  private final double[] sums = new double[CHANNELS];
  private long added;
  private long taken;

  SpikeFilter(double noiseFloor) {
    this.noiseFloor = noiseFloor;
  }

  void clear() {
    added = 0;
    taken = 0;
    Arrays.fill(sums, 0);
  }

  void add(double[] values, double lostShare) {
    for (int channel = 0; channel < CHANNELS; channel++) {
      float value = (float) values[channel];
      sums[channel] += added < WIDTH ? value : value - at(channel, added - WIDTH);
      ring[channel * RING + slot(added)] = value;
    }
    lostShares[slot(added)] = (float) lostShare;
    added++;
  }

  /** Whether a sample can be taken. At the end of a stream the last ones need no successors. */
  boolean hasNext(boolean ending) {
    return added >= WIDTH && waiting() > (ending ? 0 : HALF);
  }

  /** How many samples were added and not yet taken. */
  int waiting() {
    return (int) (added - taken);
  }

  double mean(int channel) {
    return sums[channel] / WIDTH;
  }

  /**
   * Puts the next sample in {@code out}, and returns how much of it was made up, from 0 to 1. While
   * nothing is assessed, as in walking, it need not be cleaned.
   */
  double take(double[] out, boolean clean) {
    double repaired = lostShares[slot(taken)];
    for (int channel = 0; channel < CHANNELS; channel++) {
      double value = at(channel, taken);
      out[channel] =
          clean && Math.abs(value - mean(channel)) > noiseFloor ? cleaned(channel, value) : value;
      repaired = out[channel] == value ? repaired : 1;
    }
    taken++;
    return repaired;
  }

  private double cleaned(int channel, double value) {
    double[] window = new double[WIDTH];
    double squares = 0;
    for (int i = 0; i < WIDTH; i++) {
      window[i] = at(channel, added - WIDTH + i);
      squares += (window[i] - mean(channel)) * (window[i] - mean(channel));
    }
    double median = median(window.clone());
    double distance = Math.abs(value - median);
    boolean spike =
        distance > noiseFloor
            && (Math.abs(value - mean(channel)) > MOST_Z * Math.sqrt(squares / (WIDTH - 1))
                || distance > MOST_MADS * robustSd(window, median)
                || hasSharpDetail(window, WIDTH - waiting()));
    return spike ? median : value;
  }

  private boolean hasSharpDetail(double[] window, int position) {
    double[] details = new double[WIDTH - DB4.length + 1];
    for (int i = 0; i < details.length; i++) {
      for (int tap = 0; tap < DB4.length; tap++) {
        details[i] += DB4[tap] * window[i + tap];
      }
    }
    // The second tap is the largest, so that is the coefficient which this sample moves most.
    double detail =
        position >= 1 && position <= details.length ? Math.abs(details[position - 1]) : 0;
    return detail > noiseFloor && detail > MOST_DETAIL_SDS * robustSd(details, 0);
  }

  private static double robustSd(double[] values, double centre) {
    double[] distances = new double[values.length];
    Arrays.setAll(distances, i -> Math.abs(values[i] - centre));
    return MAD_TO_SD * median(distances);
  }

  private static double median(double[] scratch) {
    Arrays.sort(scratch);
    return scratch[scratch.length / 2];
  }

  private double at(int channel, long position) {
    return ring[channel * RING + slot(position)];
  }

  private static int slot(long position) {
    return (int) (position & (RING - 1));
  }

  @Override
  public void persist(StateIo io) {
    io.keep(ring);
    io.keep(lostShares);
    io.keep(sums);
    added = io.keep(added);
    taken = io.keep(taken);
  }
}
