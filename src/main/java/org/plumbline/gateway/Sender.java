package org.plumbline.gateway;

/**
 * A device with a token, and how much it may still send.
 *
 * @param reports limits how often its refusals reach the rejects topic
 */
record Sender(
    String device, String tokenSha256, Allowance frames, Allowance bytes, Allowance reports) {
  static final int BYTES_PER_SECOND = 1 << 20;

  /** A device that was out of reach may send its backlog at once, up to this much of its share. */
  private static final int BURST_SECONDS = 20;

  private static final int REPORTS_AT_ONCE = 10;

  static Sender of(String device, String tokenSha256, int framesPerSecond) {
    long now = System.nanoTime();
    return new Sender(
        device,
        tokenSha256,
        new Allowance(framesPerSecond, (double) framesPerSecond * BURST_SECONDS, now),
        new Allowance(BYTES_PER_SECOND, (double) BYTES_PER_SECOND * BURST_SECONDS, now),
        new Allowance(1, REPORTS_AT_ONCE, now));
  }
}
