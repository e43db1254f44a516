package org.plumbline.monitor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Frame;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * Puts the frames of one unbroken clock in order. A frame that follows on is given out at once. One
 * behind a gap waits until the limit has passed, on the device's clock or the broker's. The start
 * counts as a gap, since the first frame to come need not be the first.
 */
final class ReorderBuffer implements Stateful {
  private static final int MOST_WAITING_FRAMES = 2_048;
  private static final int MOST_WAITING_SAMPLES = 20_000;

  /** After this many frames of one size, a gap too short to hold another is only jitter. */
  private static final int FRAMES_TO_BE_REGULAR = 4;

  private final long limitMs;
  private final List<Arrival> waiting = new ArrayList<>();
  private int waitingSamples;
  private boolean started;
  private long lastUs;
  private double stepUs;
  private int frameSize;
  private int framesOfThatSize;

  ReorderBuffer(long limitMs) {
    this.limitMs = limitMs;
  }

  /** Whether every sample of the frame comes before what was already given out. */
  boolean hasPassed(Frame frame) {
    return started && frame.lastUs() <= lastUs;
  }

  void add(Arrival arrival) {
    int at = waiting.size();
    while (at > 0 && waiting.get(at - 1).frame().firstUs() > arrival.frame().firstUs()) {
      at--;
    }
    waiting.add(at, arrival);
    waitingSamples += arrival.frame().size();
  }

  /** The next frame that need wait no longer at {@code nowMs}, less any samples already given. */
  @Nullable Arrival poll(long nowMs) {
    if (waiting.isEmpty() || !isDue(waiting.get(0).frame(), nowMs)) {
      return null;
    }
    Arrival head = waiting.remove(0);
    Frame frame = head.frame();
    waitingSamples -= frame.size();
    int from = 0;
    while (started && from < frame.size() && frame.timesUs()[from] <= lastUs) {
      from++;
    }
    if (from < frame.size()) {
      learnRhythm(frame);
      started = true;
      lastUs = frame.lastUs();
    }
    return from == 0 ? head : new Arrival(frame.slice(from, frame.size()), head.arrivalMs());
  }

  /** When the broker's clock will release the frame that has waited longest. */
  long deadlineMs() {
    long deadline = Long.MAX_VALUE;
    for (int i = 0; waitingSamples > 0 && i < waiting.size(); i++) {
      deadline = Math.min(deadline, waiting.get(i).arrivalMs() + limitMs + 1);
    }
    return deadline;
  }

  private boolean isDue(Frame head, long nowMs) {
    return followsOn(head)
        || waiting.get(waiting.size() - 1).frame().firstUs() - head.firstUs() > limitMs * 1000
        || waiting.size() > MOST_WAITING_FRAMES
        || waitingSamples > MOST_WAITING_SAMPLES
        || nowMs >= deadlineMs();
  }

  private boolean followsOn(Frame frame) {
    boolean regular = framesOfThatSize >= FRAMES_TO_BE_REGULAR && frame.size() == frameSize;
    return started && frame.firstUs() - lastUs <= stepUs * (1 + 0.5 * (regular ? frameSize : 1));
  }

  private void learnRhythm(Frame frame) {
    if (frame.size() > 1) {
      stepUs = (double) (frame.lastUs() - frame.firstUs()) / (frame.size() - 1);
    } else if (started) {
      double seenUs = (double) (frame.firstUs() - lastUs);
      // A gap that was given up on must not pass for the step.
      stepUs = stepUs == 0 ? seenUs : Math.min(seenUs, 1.1 * stepUs);
    }
    framesOfThatSize =
        frame.size() == frameSize ? Math.min(framesOfThatSize + 1, FRAMES_TO_BE_REGULAR) : 1;
    frameSize = frame.size();
  }

  @Override
  public void persist(StateIo io) {
    Arrival.keepAll(waiting, io);
    waitingSamples = io.keep(waitingSamples);
    started = io.keep(started);
    lastUs = io.keep(lastUs);
    stepUs = io.keep(stepUs);
    frameSize = io.keep(frameSize);
    framesOfThatSize = io.keep(framesOfThatSize);
  }
}
