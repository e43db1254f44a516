package org.plumbline.emg;

import java.util.List;
import org.plumbline.signal.Spectrum;

/**
 * 100 ms of filtered EMG. The arrays are reused for the next window, so copy what you keep.
 *
 * @param index windows since the stream last started afresh
 * @param endUs one step after the last sample
 * @param samplesMv for each channel, oldest first
 * @param flat for each channel, whether its raw reading stood still for half of the window
 */
public record EmgWindow(
    long index,
    long endUs,
    double rateHz,
    List<String> channels,
    double[][] samplesMv,
    boolean[] flat) {

  public static final long LENGTH_US = 100_000;

  /** The time from one window to the next. */
  public static final long HOP_US = 50_000;

  public long startUs() {
    return endUs - LENGTH_US;
  }

  public long middleUs() {
    return endUs - LENGTH_US / 2;
  }

  public double feature(EmgFeature feature, int channel) {
    return feature.of(samplesMv[channel]);
  }

  public Frequencies frequencies(int channel) {
    return Frequencies.of(spectrum(channel), rateHz);
  }

  Spectrum spectrum(int channel) {
    int n = samplesMv[channel].length;
    int padded = 2 * Integer.highestOneBit(n - 1);
    return Spectrum.welch(samplesMv[channel], rateHz, n, padded, Spectrum.Detrend.MEAN);
  }
}
