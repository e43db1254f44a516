package org.plumbline.emg;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.plumbline.domain.Movement;

/** One person's movements as they finally stand: of those sent with one start, the last. */
public final class MovementLog {
  private final NavigableMap<Long, Movement> byStartMs = new TreeMap<>();

  public void add(Movement movement) {
    byStartMs.put(movement.timeMs(), movement);
  }

  /** The stretches, in time order. */
  public List<Movement> all() {
    return List.copyOf(byStartMs.values());
  }

  /** The movement at a moment; {@code unknown} where there is none. */
  public String at(long timeMs) {
    Map.Entry<Long, Movement> before = byStartMs.floorEntry(timeMs);
    return before != null && timeMs < before.getValue().endMs()
        ? before.getValue().movement()
        : Movement.UNKNOWN;
  }
}
