package org.plumbline.wire;

import java.util.Arrays;
import org.plumbline.domain.Frame;

/**
 * How a frame's times are written: a start, and then a rate or a list of offsets.
 *
 * @param rateHz 0 where there is none
 * @param dtMs empty where the rate says it all
 */
record Timing(double t0Ms, double rateHz, double[] dtMs) {
  static final double[] NO_OFFSETS = new double[0];

  /** The shortest form that gives back exactly these times. There must be at least one. */
  static Timing of(long[] timesUs) {
    int count = timesUs.length;
    double t0Ms = timesUs[0] / 1000.0;
    if (count == 1) {
      return new Timing(t0Ms, 0, NO_OFFSETS);
    }
    double measuredHz = (count - 1) * 1e6 / (timesUs[count - 1] - timesUs[0]);
    for (double rateHz : new double[] {Math.rint(measuredHz), measuredHz}) {
      Timing even = new Timing(t0Ms, rateHz, NO_OFFSETS);
      if (allowsRate(rateHz) && Arrays.equals(even.timesUs(count), timesUs)) {
        return even;
      }
    }
    double[] dtMs = new double[count];
    Arrays.setAll(dtMs, i -> (timesUs[i] - timesUs[0]) / 1000.0);
    return new Timing(t0Ms, 0, dtMs);
  }

  static boolean allowsRate(double rateHz) {
    return rateHz >= Frames.MIN_RATE_HZ && rateHz <= Frames.MAX_RATE_HZ;
  }

  long[] timesUs(int count) {
    long firstUs = Math.round(t0Ms * 1000);
    if (dtMs.length == 0) {
      return count == 1 ? new long[] {firstUs} : Frame.evenTimesUs((double) firstUs, rateHz, count);
    }
    long[] times = new long[count];
    Arrays.setAll(times, i -> firstUs + Math.round(dtMs[i] * 1000));
    return times;
  }
}
