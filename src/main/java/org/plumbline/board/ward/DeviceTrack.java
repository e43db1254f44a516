package org.plumbline.board.ward;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.plumbline.board.ward.Reading.Feed;
import org.plumbline.domain.Status;

/** The last minute of one device's statuses. */
final class DeviceTrack {
  /** Room for a device that sends every few seconds, and for the monitor's wait at a gap. */
  static final long FRESH_MS = 8_000;

  private static final int SECONDS_KEPT = 60;

  private final Deque<Second> seconds = new ArrayDeque<>();
  private Status latest;
  private long sentMs;

  DeviceTrack(Status first, long sentMs) {
    this.latest = first;
    accept(first, sentMs);
  }

  void accept(Status status, long sentMs) {
    // Time steps back when the monitor restarts from a checkpoint and says the same again.
    while (!seconds.isEmpty() && seconds.getLast().timeMs() >= status.timeMs()) {
      seconds.removeLast();
    }
    seconds.addLast(Second.of(status));
    while (seconds.getFirst().timeMs() <= status.timeMs() - SECONDS_KEPT * 1000L
        || seconds.size() > SECONDS_KEPT) {
      seconds.removeFirst();
    }
    this.latest = status;
    this.sentMs = sentMs;
  }

  Status latest() {
    return latest;
  }

  long sentMs() {
    return sentMs;
  }

  boolean hasTilt() {
    return latest.apDeg().length > 0;
  }

  boolean sensesMotion() {
    return hasTilt() || latest.peakG() > 0;
  }

  Feed feed(long nowMs) {
    if (nowMs - sentMs > FRESH_MS) {
      return Feed.SILENT;
    }
    if (Math.abs(sentMs - endMs()) > FRESH_MS) {
      return Feed.NOT_CURRENT;
    }
    return latest.signalOk() ? Feed.LIVE : Feed.BAD_SIGNAL;
  }

  long ageMs(long nowMs) {
    return Math.max(0, nowMs - Math.min(sentMs, endMs()));
  }

  List<Second> between(long fromMs, long toMs) {
    return seconds.stream().filter(s -> s.timeMs() >= fromMs && s.timeMs() < toMs).toList();
  }

  private long endMs() {
    return latest.timeMs() + 1000;
  }
}
