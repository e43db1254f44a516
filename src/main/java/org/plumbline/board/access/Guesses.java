package org.plumbline.board.access;

import java.time.Duration;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Slows password guessing: past a few failures, each doubles the wait. The tight count is for one
 * username from one address, so that a few wrong guesses elsewhere do not keep a nurse out.
 */
public final class Guesses {
  private static final int FREE_FOR_PAIR = 3;
  private static final int FREE_FOR_EITHER = 30;
  private static final long LONGEST_WAIT_MS = Duration.ofMinutes(5).toMillis();
  private static final long FORGET_AFTER_MS = Duration.ofMinutes(30).toMillis();

  private record Source(String username, String address, int free) {}

  private record Failures(int count, long lastMs) {}

  private final InstantSource clock;
  private final Map<Source, Failures> failures = new HashMap<>();

  public Guesses(InstantSource clock) {
    this.clock = clock;
  }

  /**
   * Asks to try a password. An allowed try counts as failed until {@link #succeeded} says
   * otherwise, so tries sent side by side gain nothing.
   *
   * @return how long to wait first; zero to go ahead
   */
  public synchronized Duration attempt(String username, String address) {
    long nowMs = clock.millis();
    failures.values().removeIf(failed -> nowMs - failed.lastMs() > FORGET_AFTER_MS);
    List<Source> sources = sources(username, address);
    long allowedMs = sources.stream().mapToLong(this::allowedAtMs).max().orElseThrow();
    if (allowedMs > nowMs) {
      return Duration.ofMillis(allowedMs - nowMs);
    }
    for (Source source : sources) {
      failures.merge(
          source, new Failures(1, nowMs), (old, one) -> new Failures(old.count() + 1, nowMs));
    }
    return Duration.ZERO;
  }

  public synchronized void succeeded(String username, String address) {
    List<Source> sources = sources(username, address);
    failures.remove(sources.get(0));
    for (Source source : sources) {
      failures.computeIfPresent(source, (key, old) -> new Failures(old.count() - 1, old.lastMs()));
    }
  }

  private long allowedAtMs(Source source) {
    Failures failed = failures.get(source);
    if (failed == null || failed.count() < source.free()) {
      return 0;
    }
    int doublings = Math.min(failed.count() - source.free(), 20);
    return failed.lastMs() + Math.min(2_000L << doublings, LONGEST_WAIT_MS);
  }

  private static List<Source> sources(String username, String address) {
    String name = username.toLowerCase(Locale.ROOT);
    return List.of(
        new Source(name, address, FREE_FOR_PAIR),
        new Source(name, "", FREE_FOR_EITHER),
        new Source("", address, FREE_FOR_EITHER));
  }
}
