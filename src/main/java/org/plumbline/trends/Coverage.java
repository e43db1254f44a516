package org.plumbline.trends;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * A set of stretches of time. A high-water mark would be smaller, but would take an old recording
 * for a repeat. To stay bounded it closes its narrowest gap when it has too many.
 */
final class Coverage implements Stateful {
  private static final int MOST_STRETCHES = 32;

  private record Stretch(long fromMs, long toMs) {}

  /** In order, and none touches another. */
  private final List<Stretch> stretches = new ArrayList<>();

  boolean contains(long timeMs) {
    for (int i = stretches.size() - 1; i >= 0; i--) {
      if (stretches.get(i).fromMs() <= timeMs) {
        return timeMs < stretches.get(i).toMs();
      }
    }
    return false;
  }

  void add(long fromMs, long toMs) {
    int at = stretches.size();
    while (at > 0 && stretches.get(at - 1).fromMs() > fromMs) {
      at--;
    }
    stretches.add(at, new Stretch(fromMs, toMs));
    if (at > 0 && gapAfter(at - 1) <= 0) {
      joinWithNext(--at);
    }
    while (at + 1 < stretches.size() && gapAfter(at) <= 0) {
      joinWithNext(at);
    }
    if (stretches.size() > MOST_STRETCHES) {
      joinWithNext(narrowestGap());
    }
  }

  private int narrowestGap() {
    int narrowest = 0;
    for (int i = 1; i + 1 < stretches.size(); i++) {
      if (gapAfter(i) < gapAfter(narrowest)) {
        narrowest = i;
      }
    }
    return narrowest;
  }

  private long gapAfter(int index) {
    return stretches.get(index + 1).fromMs() - stretches.get(index).toMs();
  }

  private void joinWithNext(int index) {
    Stretch next = stretches.remove(index + 1);
    Stretch first = stretches.get(index);
    stretches.set(index, new Stretch(first.fromMs(), Math.max(first.toMs(), next.toMs())));
  }

  @Override
  public void persist(StateIo io) {
    io.keepAll(
        stretches,
        () -> new Stretch(0, 0),
        (stretch, each) -> new Stretch(each.keep(stretch.fromMs()), each.keep(stretch.toMs())));
  }
}
