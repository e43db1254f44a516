package org.plumbline.activity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.plumbline.domain.Activity;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * The record of modes. Its last three seconds can be rewritten; what is older goes out as final.
 */
final class Timeline implements Stateful {
  static final long BACK_DATING_US = 3_000_000;

  /** A long stretch goes out in pieces of this length, so that trends keep up. */
  private static final long PIECE_US = 30_000_000;

  /** A stretch whose end is the next one's start. */
  private static final class Open implements Stateful {
    Activity activity = Activity.UNKNOWN;
    String model = "";
    long startUs;
    double confidences;
    int windows;

    @Override
    public void persist(StateIo io) {
      activity = io.keep(activity);
      model = io.keep(model);
      startUs = io.keep(startUs);
      confidences = io.keep(confidences);
      windows = io.keep(windows);
    }
  }

  private final List<Open> open = new ArrayList<>();

  /** Records {@code activity} from {@code fromUs} on, or from as early as may still be changed. */
  void change(Activity activity, long fromUs, long nowUs, double confidence, String model) {
    long startUs = Math.max(fromUs, nowUs - BACK_DATING_US);
    if (!open.isEmpty()) {
      startUs = Math.max(startUs, open.get(0).startUs);
    }
    while (!open.isEmpty() && last().startUs >= startUs) {
      open.remove(open.size() - 1);
    }
    if (open.isEmpty() || last().activity != activity || !last().model.equals(model)) {
      Open next = new Open();
      next.activity = activity;
      next.model = model;
      next.startUs = startUs;
      open.add(next);
    }
    support(confidence);
  }

  /** Adds a window's confidence in the current activity. */
  void support(double confidence) {
    last().confidences += confidence;
    last().windows++;
  }

  Activity current() {
    return open.isEmpty() ? Activity.UNKNOWN : last().activity;
  }

  long currentSinceUs() {
    return last().startUs;
  }

  String currentModel() {
    return open.isEmpty() ? ActivityModel.RULES.id() : last().model;
  }

  /** Sends what has become final. */
  void release(long nowUs, Consumer<Stretch> out) {
    long finalUs = nowUs - BACK_DATING_US;
    while (open.size() > 1 && open.get(1).startUs < finalUs) {
      send(open.remove(0), open.get(0).startUs, out);
    }
    Open first = open.get(0);
    if (finalUs - first.startUs >= PIECE_US && !first.activity.isTransition()) {
      send(first, first.startUs + PIECE_US, out);
      first.startUs += PIECE_US;
      first.confidences /= first.windows;
      first.windows = 1;
    }
  }

  /** Sends all, as the signal ends. */
  void close(long endUs, Consumer<Stretch> out) {
    while (!open.isEmpty()) {
      Open first = open.remove(0);
      send(first, open.isEmpty() ? endUs : open.get(0).startUs, out);
    }
  }

  boolean isEmpty() {
    return open.isEmpty();
  }

  private static void send(Open stretch, long endUs, Consumer<Stretch> out) {
    if (endUs > stretch.startUs) {
      double confidence = stretch.confidences / stretch.windows;
      out.accept(new Stretch(stretch.activity, stretch.startUs, endUs, confidence, stretch.model));
    }
  }

  private Open last() {
    return open.get(open.size() - 1);
  }

  @Override
  public void persist(StateIo io) {
    io.keepAll(open, Open::new);
  }
}
