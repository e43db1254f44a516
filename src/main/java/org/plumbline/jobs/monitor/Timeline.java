package org.plumbline.jobs.monitor;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Entries by id, as they were at a given time. One thread writes while another reads. */
final class Timeline<T> {
  private final Map<String, Version<T>> latest = new ConcurrentHashMap<>();

  private record Version<T>(long sinceMs, @Nullable T entry, @Nullable Version<T> before) {
    /** This version, without those that had been replaced by {@code timeMs}. */
    Version<T> from(long timeMs) {
      if (before == null) {
        return this;
      }
      return new Version<>(sinceMs, entry, sinceMs <= timeMs ? null : before.from(timeMs));
    }

    Version<T> newest(int count) {
      return before == null
          ? this
          : new Version<>(sinceMs, entry, count == 1 ? null : before.newest(count - 1));
    }
  }

  /** Far more than one person or device sees while a job is behind. */
  private static final int MAX_VERSIONS = 64;

  /** From {@code sinceMs} on the id has this entry, or none for null. */
  void put(String id, long sinceMs, @Nullable T entry) {
    latest.compute(id, (key, before) -> new Version<>(sinceMs, entry, before).newest(MAX_VERSIONS));
  }

  /** Before the oldest version known, that version holds: registering late beats not at all. */
  @Nullable T at(String id, long timeMs) {
    Version<T> version = latest.get(id);
    if (version == null) {
      return null;
    }
    while (version.sinceMs() > timeMs && version.before() != null) {
      version = version.before();
    }
    return version.entry();
  }

  /** Drops what no question about {@code timeMs} or later can need. */
  void forgetBefore(long timeMs) {
    for (String id : latest.keySet()) {
      latest.computeIfPresent(
          id,
          (key, version) ->
              version.entry() == null && version.sinceMs() <= timeMs ? null : version.from(timeMs));
    }
  }
}
