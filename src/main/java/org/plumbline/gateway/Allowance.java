package org.plumbline.gateway;

/** A token bucket. It starts full. */
final class Allowance {
  private final double perSecond;
  private final double most;
  private double left;
  private long lastNanos;

  Allowance(double perSecond, double most, long nowNanos) {
    this.perSecond = perSecond;
    this.most = most;
    left = most;
    lastNanos = nowNanos;
  }

  /** Takes the amount if that much is left, and nothing if not. */
  synchronized boolean take(double amount, long nowNanos) {
    long elapsed = Math.max(0, nowNanos - lastNanos);
    lastNanos += elapsed;
    left = Math.min(most, left + elapsed * perSecond / 1e9);
    if (left < amount) {
      return false;
    }
    left -= amount;
    return true;
  }
}
