package org.plumbline.trends;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Period;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * The periods of one length that can still be added to. Those used longest ago close first, so an
 * old recording gets room as the present does. A closed period stays closed: a new tally for it
 * would replace its full summary with a fragment.
 */
final class OpenPeriods implements Stateful {
  /**
   * How many stay open.
   *
   * @param least that many always do
   * @param idleRefreshes more do until they have had no input for this many refreshes, which unlike
   *     a clock do not run on while the job is down
   * @param most never more than this
   */
  record Room(int least, int idleRefreshes, int most) {}

  /** A period's sums, on their way out. */
  record News(Period period, long startMs, Tally tally) {}

  private final Period period;
  private final Room room;
  private final Coverage closed = new Coverage();

  /** The one used last is last. */
  private final List<Slot> slots = new ArrayList<>();

  private long refreshes;

  OpenPeriods(Period period, Room room) {
    this.period = period;
    this.room = room;
  }

  /** Returns false if some of the observation belongs to a closed period, and so is left out. */
  boolean add(Observation observation, ZoneId zone, Consumer<News> out) {
    boolean whole = true;
    long atMs = observation.startMs();
    while (atMs < observation.endMs()) {
      Slot slot = take(atMs);
      if (slot == null && closed.contains(atMs)) {
        whole = false;
        atMs = endAfter(atMs, zone);
        continue;
      }
      if (slot == null) {
        slot = new Slot(period.startMs(atMs, zone), endAfter(atMs, zone));
      }
      slot.tally.add(observation, slot.startMs, slot.endMs);
      slot.unpublished = true;
      slot.usedAtRefresh = refreshes;
      slots.add(slot);
      makeRoom(out);
      atMs = slot.endMs;
    }
    return whole;
  }

  /** Where a zone moves its clocks by half an hour, an hour's end can come before its last time. */
  private long endAfter(long timeMs, ZoneId zone) {
    long endMs = period.endMs(timeMs, zone);
    return endMs > timeMs ? endMs : Period.MINUTE.endMs(timeMs, zone);
  }

  private @Nullable Slot take(long timeMs) {
    for (int i = slots.size() - 1; i >= 0; i--) {
      if (slots.get(i).startMs <= timeMs && timeMs < slots.get(i).endMs) {
        return slots.remove(i);
      }
    }
    return null;
  }

  private void makeRoom(Consumer<News> out) {
    while (slots.size() > room.least()) {
      // The latest period is the live one, however busy a replay keeps the others.
      int index = isLatest(slots.get(0)) ? 1 : 0;
      Slot slot = slots.get(index);
      if (slots.size() <= room.most() && refreshes - slot.usedAtRefresh < room.idleRefreshes()) {
        return;
      }
      publish(slot, out);
      closed.add(slot.startMs, slot.endMs);
      slots.remove(index);
    }
  }

  private boolean isLatest(Slot slot) {
    return slots.stream().noneMatch(other -> other.startMs > slot.startMs);
  }

  boolean hasNews() {
    return slots.stream().anyMatch(slot -> slot.unpublished);
  }

  /** Notes that a refresh has passed, and if it is {@code due} publishes what has changed. */
  void refresh(boolean due, Consumer<News> out) {
    refreshes++;
    if (due) {
      slots.forEach(slot -> publish(slot, out));
    }
  }

  private void publish(Slot slot, Consumer<News> out) {
    if (slot.unpublished) {
      slot.unpublished = false;
      out.accept(new News(period, slot.startMs, slot.tally));
    }
  }

  @Override
  public void persist(StateIo io) {
    closed.persist(io);
    io.keepAll(slots, () -> new Slot(0, 0));
    refreshes = io.keep(refreshes);
  }

  private static final class Slot implements Stateful {
    private final Tally tally = new Tally();
    private long startMs;
    private long endMs;
    private long usedAtRefresh;
    private boolean unpublished;

    Slot(long startMs, long endMs) {
      this.startMs = startMs;
      this.endMs = endMs;
    }

    @Override
    public void persist(StateIo io) {
      tally.persist(io);
      startMs = io.keep(startMs);
      endMs = io.keep(endMs);
      usedAtRefresh = io.keep(usedAtRefresh);
      unpublished = io.keep(unpublished);
    }
  }
}
