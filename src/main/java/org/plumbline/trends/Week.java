package org.plumbline.trends;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** A person's most recent hours with any result. */
final class Week implements Stateful {
  static final long MS = 7 * 24 * Hour.MS;

  /** A day more than a week, so that yesterday's risk can still be worked out again. */
  private static final int MOST_HOURS = 8 * 24;

  private final NavigableMap<Long, Hour> hours = new TreeMap<>();

  /** Counts an observation in the hour in which it starts, and returns that hour. */
  Hour add(Observation observation) {
    Hour hour = hours.computeIfAbsent(Hour.startOf(observation.startMs()), Hour::new);
    hour.add(observation);
    if (hours.size() > MOST_HOURS) {
      hours.pollFirstEntry();
    }
    return hour;
  }

  /** The hours that start at {@code fromMs} or later and before {@code toMs}, in order. */
  List<Hour> between(long fromMs, long toMs) {
    return List.copyOf(hours.subMap(fromMs, toMs).values());
  }

  @Override
  public void persist(StateIo io) {
    List<Hour> inOrder = new ArrayList<>(hours.values());
    io.keepAll(inOrder, () -> new Hour(0));
    if (io.restoring()) {
      inOrder.forEach(hour -> hours.put(hour.startMs(), hour));
    }
  }
}
