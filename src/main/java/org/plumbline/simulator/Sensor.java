package org.plumbline.simulator;

import java.util.List;
import org.plumbline.domain.Frame;

/** A simulated device, which hands out its samples in order. */
abstract sealed class Sensor permits ImuSensor, EmgSensor {
  final double rateHz;
  private final String device;
  private final Script script;
  private final long startUs;
  private final long total;
  private long next;

  Sensor(String device, Script script, long startUs, double rateHz) {
    this.device = device;
    this.script = script;
    this.startUs = startUs;
    this.rateHz = rateHz;
    total = script.repeats() ? Long.MAX_VALUE : countBefore(script.seconds());
  }

  /** Fills in the signals of a frame whose first sample has the number {@code first}. */
  abstract Frame measure(Frame times, long first);

  /** Whether the sample at this moment is sent. */
  abstract boolean sends(double timeS);

  /** Adds the samples not yet given from before {@code timeS}: one frame, unless some are lost. */
  void addUntil(double timeS, List<Frame> out) {
    long limit = Math.min(total, countBefore(timeS));
    while (next < limit) {
      long first = next;
      boolean sent = sends(first / rateHz);
      do {
        next++;
      } while (next < limit && sends(next / rateHz) == sent);
      if (sent) {
        long[] timesUs = new long[Math.toIntExact(next - first)];
        for (int i = 0; i < timesUs.length; i++) {
          timesUs[i] = startUs + Math.round((first + i) * 1e6 / rateHz);
        }
        out.add(measure(Frame.of(device, timesUs), first).withEnd(finished()));
      }
    }
  }

  boolean finished() {
    return !script.repeats() && next >= total;
  }

  private long countBefore(double timeS) {
    return (long) Math.ceil(timeS * rateHz - 1e-6);
  }
}
