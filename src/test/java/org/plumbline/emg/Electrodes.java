package org.plumbline.emg;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.plumbline.domain.Frame;
import org.plumbline.signal.FilterDesign;
import org.plumbline.signal.IirFilter;

/** Makes EMG from functions of time in seconds. */
final class Electrodes {
  private Electrodes() {}

  static Frame frame(double rateHz, double seconds, DoubleUnaryOperator signal) {
    return frame(rateHz, seconds, List.of("a"), signal);
  }

  static Frame frame(
      double rateHz, double seconds, List<String> channels, DoubleUnaryOperator... signals) {
    int count = (int) Math.round(rateHz * seconds);
    float[] values = new float[count * signals.length];
    for (int i = 0; i < values.length; i++) {
      int sample = i / signals.length;
      values[i] = (float) signals[i % signals.length].applyAsDouble(sample / rateHz);
    }
    return Frame.of("patch", Frame.evenTimesUs(0, rateHz, count)).withEmg(channels, values);
  }

  /** A sine with an RMS of 1. */
  static double tone(double hz, double timeS) {
    return Math.sqrt(2) * Math.sin(2 * Math.PI * hz * timeS);
  }

  /** Noise of 70 to 170 Hz with an RMS near 1, when it is called at 1000 Hz. */
  static DoubleUnaryOperator muscle(long seed) {
    Random random = new Random(seed);
    IirFilter band = new IirFilter(FilterDesign.bandPass(4, 70, 170, 1000));
    return timeS -> Math.sqrt(5) * band.apply(random.nextGaussian());
  }
}
