package org.plumbline.monitor;

import org.plumbline.domain.Frame;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** Fingerprints of the latest frames, which tell a repeat from a frame that is merely late. */
final class RecentFrames implements Stateful {
  private static final int KEPT = 256;

  private final int[] prints = new int[KEPT];
  private int next;
  private long newestUs = Long.MIN_VALUE;

  /** Remembers a frame, and says whether it is new. */
  boolean add(Frame frame) {
    int print = print(frame);
    if (frame.firstUs() <= newestUs && contains(print)) {
      return false;
    }
    newestUs = Math.max(newestUs, frame.firstUs());
    prints[next] = print;
    next = (next + 1) % KEPT;
    return true;
  }

  private boolean contains(int print) {
    for (int kept : prints) {
      if (kept == print) {
        return true;
      }
    }
    return false;
  }

  private static int print(Frame frame) {
    long mixed = (31 * frame.firstUs() + frame.lastUs()) * 0x9E3779B97F4A7C15L;
    int values =
        ends(frame.accMs2()) ^ ends(frame.copCm()) ^ ends(frame.swayCm()) ^ ends(frame.emgMv());
    return (Long.hashCode(mixed) ^ values) | 1;
  }

  private static int ends(float[] values) {
    return values.length == 0
        ? 0
        : 31 * Float.hashCode(values[0]) + Float.hashCode(values[values.length - 1]);
  }

  @Override
  public void persist(StateIo io) {
    io.keep(prints);
    next = io.keep(next);
    newestUs = io.keep(newestUs);
  }
}
