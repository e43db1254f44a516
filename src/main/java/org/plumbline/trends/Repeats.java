package org.plumbline.trends;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** Tells one person's new observations from repeats, by the time that each device has covered. */
final class Repeats implements Stateful {
  private static final int MOST_SOURCES = 8;

  private record Source(String device, Coverage counted) {}

  /** The one heard from last is last. */
  private final List<Source> sources = new ArrayList<>();

  /** Whether this stretch of time is new; after this call it no longer is. */
  boolean isNew(Observation observation) {
    Coverage counted = source(observation.device()).counted();
    // The middle decides, so that neighbours which overlap by a rounded millisecond both count.
    if (counted.contains(observation.startMs() + observation.lengthMs() / 2)) {
      return false;
    }
    counted.add(observation.startMs(), observation.endMs());
    return true;
  }

  private Source source(String device) {
    int index = sources.size() - 1;
    while (index >= 0 && !sources.get(index).device().equals(device)) {
      index--;
    }
    Source source = index < 0 ? new Source(device, new Coverage()) : sources.remove(index);
    sources.add(source);
    if (sources.size() > MOST_SOURCES) {
      sources.remove(0);
    }
    return source;
  }

  @Override
  public void persist(StateIo io) {
    io.keepAll(
        sources,
        () -> new Source("", new Coverage()),
        (source, each) -> {
          source.counted().persist(each);
          return new Source(each.keep(source.device()), source.counted());
        });
  }
}
