package org.plumbline.board.ward;

import java.time.InstantSource;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.plumbline.domain.Heartbeat;

/**
 * Judges the path from the samples to the board. Health needs fresh proof from every part, so a
 * part that dies, the board's own readers included, cannot leave it looking well.
 */
public final class Pipeline {
  /** Leaves 3 s of the promised 10 s for the feed's pace and the browser. */
  private static final long PROOF_LASTS_MS = 7_000;

  private record Beat(long sentMs, long lagMs) {}

  private record Reader(long answeredMs, long caughtUpMs) {}

  private final InstantSource clock;
  private final Map<String, Reader> readers = new HashMap<>();
  private final Map<Integer, Beat> beats = new HashMap<>();
  private int tasks;

  public Pipeline(Collection<String> topics, InstantSource clock) {
    this.clock = clock;
    topics.forEach(topic -> readers.put(topic, new Reader(0, 0)));
  }

  /** Kafka has just answered, and all that {@code topic} held at {@code caughtUpMs} is read. */
  public synchronized void reading(String topic, long caughtUpMs) {
    readers.put(topic, new Reader(clock.millis(), caughtUpMs));
  }

  /** A heartbeat counts from when it was put on the topic, so an old one proves nothing. */
  public synchronized void accept(Heartbeat heartbeat, long sentMs) {
    Beat beat = new Beat(Math.min(sentMs, clock.millis()), heartbeat.lagMs());
    if (beats.values().stream().allMatch(other -> other.sentMs() <= beat.sentMs())) {
      tasks = heartbeat.tasks();
    }
    beats.merge(
        heartbeat.task(), beat, (old, fresh) -> fresh.sentMs() < old.sentMs() ? old : fresh);
  }

  public synchronized Health health() {
    long oldestMs = clock.millis() - PROOF_LASTS_MS;
    if (readers.values().stream().anyMatch(reader -> reader.answeredMs() < oldestMs)) {
      return Health.KAFKA_DOWN;
    }
    if (readers.values().stream().anyMatch(reader -> reader.caughtUpMs() < oldestMs)) {
      return Health.BOARD_BEHIND;
    }
    Health health = tasks == 0 ? Health.MONITOR_DOWN : Health.OK;
    for (int task = 0; task < tasks; task++) {
      Beat beat = beats.get(task);
      if (beat == null || beat.sentMs() < oldestMs) {
        return Health.MONITOR_DOWN;
      }
      if (beat.lagMs() > PROOF_LASTS_MS) {
        health = Health.MONITOR_BEHIND;
      }
    }
    return health;
  }
}
