package org.plumbline.monitor;

import org.plumbline.domain.Frame;
import org.plumbline.signal.Rollover;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** Unwinds a millisecond counter that rolls over, by the rule that files are read with. */
final class Odometer implements Stateful {
  /** A shorter turn could not be told from frames that are merely out of order. */
  private static final double SHORTEST_PERIOD_MS = 60_000;

  private long previousUs;
  private long stepUs;
  private long periodUs;
  private long woundUs;

  Frame unwind(Frame frame) {
    long nowUs = frame.firstUs();
    if (periodUs > 0 && nowUs - previousUs > periodUs - periodUs / 16 && nowUs < periodUs) {
      // It was sent just before the last turn, and overtaken.
      return frame.shifted(woundUs - periodUs);
    }
    if (nowUs > previousUs) {
      stepUs = nowUs - previousUs;
    } else if (stepUs > 0) {
      double periodMs =
          Rollover.period(previousUs / 1e3, nowUs / 1e3, Math.min(stepUs, 1_000_000) / 1e3);
      if (periodMs >= SHORTEST_PERIOD_MS) {
        periodUs = Math.round(1000 * periodMs);
        woundUs += periodUs;
      }
    }
    previousUs = nowUs;
    // A clock that has been set to a date no longer counts from boot.
    return periodUs > 0 && nowUs >= periodUs ? frame : frame.shifted(woundUs);
  }

  @Override
  public void persist(StateIo io) {
    previousUs = io.keep(previousUs);
    stepUs = io.keep(stepUs);
    periodUs = io.keep(periodUs);
    woundUs = io.keep(woundUs);
  }
}
