package org.plumbline.signal;

import java.util.Arrays;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** A causal filter that keeps its state between samples, so that no window has an edge. */
public final class IirFilter implements Stateful {
  private final double[] coefficients;
  private final double[] delays;

  public IirFilter(FilterDesign design) {
    coefficients = design.coefficients();
    delays = new double[2 * design.sections()];
  }

  /** Filters one sample (transposed direct form II). */
  public double apply(double input) {
    double value = input;
    for (int c = 0, d = 0; d < delays.length; c += 5, d += 2) {
      double output = coefficients[c] * value + delays[d];
      delays[d] = coefficients[c + 1] * value - coefficients[c + 3] * output + delays[d + 1];
      delays[d + 1] = coefficients[c + 2] * value - coefficients[c + 4] * output;
      value = output;
    }
    return value;
  }

  /**
   * Sets the state as if the input had always been {@code level}, so there is no start-up swing.
   */
  public void settleAt(double level) {
    double value = level;
    for (int c = 0, d = 0; d < delays.length; c += 5, d += 2) {
      double gain =
          (coefficients[c] + coefficients[c + 1] + coefficients[c + 2])
              / (1 + coefficients[c + 3] + coefficients[c + 4]);
      double output = gain * value;
      delays[d] = output - coefficients[c] * value;
      delays[d + 1] = coefficients[c + 2] * value - coefficients[c + 4] * output;
      value = output;
    }
  }

  /**
   * Filters a finished signal forwards and backwards, for no phase shift. Both ends are extended by
   * point reflection, as SciPy's {@code filtfilt} does.
   */
  public static double[] zeroPhase(FilterDesign design, double[] signal) {
    int n = signal.length;
    if (n < 2) {
      return signal.clone();
    }
    int pad = Math.min(n - 1, 3 * (2 * design.sections() + 1));
    double[] padded = new double[n + 2 * pad];
    System.arraycopy(signal, 0, padded, pad, n);
    for (int i = 1; i <= pad; i++) {
      padded[pad - i] = 2 * signal[0] - signal[i];
      padded[pad + n - 1 + i] = 2 * signal[n - 1] - signal[n - 1 - i];
    }
    IirFilter filter = new IirFilter(design);
    filter.settleAt(padded[0]);
    for (int i = 0; i < padded.length; i++) {
      padded[i] = filter.apply(padded[i]);
    }
    filter.settleAt(padded[padded.length - 1]);
    for (int i = padded.length - 1; i >= 0; i--) {
      padded[i] = filter.apply(padded[i]);
    }
    return Arrays.copyOfRange(padded, pad, pad + n);
  }

  @Override
  public void persist(StateIo io) {
    io.keep(delays);
  }
}
