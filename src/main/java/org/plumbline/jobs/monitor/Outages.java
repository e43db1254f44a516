package org.plumbline.jobs.monitor;

/**
 * Tells silence that is the devices' from silence that is ours. Heartbeats never pause for long, so
 * a gap in broker time means that the broker or the job was down. Devices then get time to return.
 */
final class Outages {
  private static final long LONGEST_STEP_MS = 4_000;
  private static final long GRACE_MS = 15_000;

  private long brokerMs;
  private long excusedUntilMs;

  /** What came before the first time given is not known, so it counts as an outage if restored. */
  Outages(boolean restored) {
    brokerMs = restored ? 0 : Long.MAX_VALUE;
  }

  /** Moves on, and gives the broker time before which nobody is to be called silent. */
  long advance(long nowMs) {
    if (nowMs - LONGEST_STEP_MS > brokerMs) {
      excusedUntilMs = nowMs + GRACE_MS;
    }
    brokerMs = nowMs;
    return excusedUntilMs;
  }
}
