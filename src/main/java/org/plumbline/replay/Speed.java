package org.plumbline.replay;

import org.plumbline.domain.InputException;

/** How many seconds of signal are sent in one second; infinite for as fast as Kafka takes them. */
public record Speed(double factor) {
  public static final Speed LIVE = new Speed(1);
  public static final Speed MAX = new Speed(Double.POSITIVE_INFINITY);

  private static final double SLOWEST = 0.01;

  /** Reads a number or {@code max}. */
  public static Speed parse(String text) {
    if (text.equalsIgnoreCase("max")) {
      return MAX;
    }
    double factor = text.matches("\\d*\\.?\\d+") ? Double.parseDouble(text) : 0;
    if (factor < SLOWEST) {
      throw new InputException("--speed is '" + text + "'; give max, or " + SLOWEST + " or more");
    }
    return new Speed(factor);
  }

  /** How far in the past a track must start, so that no sample is dated after it is sent. */
  long headStartMs(long durationMs) {
    return factor <= 1 ? 0 : (long) Math.ceil(durationMs * (1 - 1 / factor));
  }
}
