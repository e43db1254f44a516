package org.plumbline.signal;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * A one-sided power spectral density.
 *
 * @param density squared signal units per hertz, from 0 Hz up
 * @param stepHz the distance between bins
 */
public record Spectrum(double[] density, double stepHz) {
  /** Keeps a bin that lies on a band's edge inside it, whatever the rounding. */
  private static final double EDGE_IN_BINS = 1e-6;

  /** What is taken out of each segment before the transform. */
  public enum Detrend {
    MEAN,
    LINE
  }

  /**
   * Welch's estimate with a periodic Hann window and half overlap, scaled as SciPy's {@code welch}.
   *
   * @param segment samples in a segment, from 2 to the signal's length
   * @param fftLength what each segment is padded to; at least {@code segment}
   */
  public static Spectrum welch(
      double[] signal, double rateHz, int segment, int fftLength, Detrend detrend) {
    if (segment < 2 || segment > signal.length || fftLength < segment) {
      throw new IllegalArgumentException(
          "segments of " + segment + " do not fit " + signal.length + " samples");
    }
    double[] window = new double[segment];
    double windowPower = 0;
    for (int i = 0; i < segment; i++) {
      window[i] = 0.5 - 0.5 * Math.cos(2 * Math.PI * i / segment);
      windowPower += window[i] * window[i];
    }
    DoubleFFT_1D fft = new DoubleFFT_1D(fftLength);
    double[] work = new double[fftLength];
    double[] density = new double[fftLength / 2 + 1];
    int segments = 0;
    for (int from = 0; from + segment <= signal.length; from += segment - segment / 2) {
      taper(signal, from, window, detrend, work);
      fft.realForward(work);
      addPower(work, density);
      segments++;
    }
    for (int bin = 0; bin < density.length; bin++) {
      density[bin] /= segments * rateHz * windowPower;
    }
    return new Spectrum(density, rateHz / fftLength);
  }

  private static void taper(
      double[] signal, int from, double[] window, Detrend detrend, double[] out) {
    int n = window.length;
    double middle = (n - 1) / 2.0;
    double sum = 0;
    double moment = 0;
    for (int i = 0; i < n; i++) {
      sum += signal[from + i];
      moment += (i - middle) * signal[from + i];
    }
    double mean = sum / n;
    double slope = detrend == Detrend.LINE ? 12 * moment / (n * ((double) n * n - 1)) : 0;
    for (int i = 0; i < n; i++) {
      out[i] = window[i] * (signal[from + i] - mean - slope * (i - middle));
    }
    Arrays.fill(out, n, out.length, 0);
  }

  /** JTransforms packs the last bin's spare term into slot 1. */
  private static void addPower(double[] packed, double[] power) {
    int n = packed.length;
    int last = n / 2;
    power[0] += packed[0] * packed[0];
    for (int bin = 1; bin < last; bin++) {
      double real = packed[2 * bin];
      double imaginary = packed[2 * bin + 1];
      power[bin] += 2 * (real * real + imaginary * imaginary);
    }
    double spare = packed[1] * packed[1];
    power[last] += n % 2 == 0 ? spare : 2 * (spare + packed[n - 1] * packed[n - 1]);
  }

  /** The spectrum of two signals together; both must have the same bins. */
  public Spectrum plus(Spectrum other) {
    double[] both = new double[density.length];
    Arrays.setAll(both, bin -> density[bin] + other.density[bin]);
    return new Spectrum(both, stepHz);
  }

  /** Σ f^order · P · Δf over a band, edges included. Order 0 is the band's power. */
  public double moment(int order, double lowHz, double highHz) {
    double sum = 0;
    for (int bin = firstBin(lowHz), last = lastBin(highHz); bin <= last; bin++) {
      double term = density[bin];
      for (int k = 0; k < order; k++) {
        term *= bin * stepHz;
      }
      sum += term;
    }
    return sum * stepHz;
  }

  /** The first frequency by which a band reaches {@code share} of its power; NaN if it has none. */
  public double quantileHz(double share, double lowHz, double highHz) {
    double wanted = share * moment(0, lowHz, highHz) / stepHz;
    double sum = 0;
    for (int bin = firstBin(lowHz), last = lastBin(highHz); bin <= last && wanted > 0; bin++) {
      sum += density[bin];
      if (sum >= wanted) {
        return bin * stepHz;
      }
    }
    return Double.NaN;
  }

  /** The frequency of a band's highest bin; NaN if it has no power. */
  public double modeHz(double lowHz, double highHz) {
    double modeHz = Double.NaN;
    double highest = 0;
    for (int bin = firstBin(lowHz), last = lastBin(highHz); bin <= last; bin++) {
      if (density[bin] > highest) {
        highest = density[bin];
        modeHz = bin * stepHz;
      }
    }
    return modeHz;
  }

  private int firstBin(double lowHz) {
    return Math.max(0, (int) Math.ceil(lowHz / stepHz - EDGE_IN_BINS));
  }

  private int lastBin(double highHz) {
    return Math.min(density.length - 1, (int) (highHz / stepHz + EDGE_IN_BINS));
  }
}
