package org.plumbline.recording;

import org.jspecify.annotations.Nullable;

/** Three values on a clock of their own, read off at another signal's times. */
final class Follower {
  /** Values are neither joined nor held across more than this. */
  static final long LONGEST_US = 250_000;

  private final Timeline timeline;
  private @Nullable Sample before;
  private @Nullable Sample after;
  private boolean started;

  Follower(Timeline timeline) {
    this.timeline = timeline;
  }

  /** Writes the values at a time that is later than the last; false if there are none near it. */
  boolean at(long timeUs, float[] out) {
    while (!started || (after != null && after.timeUs <= timeUs)) {
      started = true;
      before = after;
      after = timeline.next();
    }
    Sample from = before != null && timeUs - before.timeUs <= LONGEST_US ? before : null;
    Sample to = after != null && after.timeUs - timeUs <= LONGEST_US ? after : from;
    from = from == null ? to : from;
    if (from == null || to == null) {
      return false;
    }
    double share =
        to.timeUs == from.timeUs ? 0 : (timeUs - from.timeUs) / (double) (to.timeUs - from.timeUs);
    for (int i = 0; i < out.length; i++) {
      out[i] = (float) (from.values[i] + share * (to.values[i] - from.values[i]));
    }
    return true;
  }
}
