package org.plumbline.monitor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Evidence;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Reject;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * Makes one ordered stream, on the calendar, of whatever a device sends. Repeats are dropped. A
 * frame far from the stream is a stray: it is believed if those after it agree with it, and
 * rejected if the stream goes on without it. So one wrong date harms nothing, and a reboot or a
 * clock that is set loses nothing.
 */
final class Sequencer implements Stateful {
  /** Takes the ordered stream. */
  interface Listener {
    void frame(Frame frame, long arrivalMs);

    /** The run of frames is over: it was ended, or another clock takes its place. */
    void runEnded();

    void reject(Reject reject);
  }

  private static final long MOST_JUMP_US = 5_000_000;
  private static final long STRAYS_TO_BELIEVE_US = 1_000_000;
  private static final long STEP_BACK_TO_BELIEVE_MS = 3_000;
  private static final long MOST_STRAYS_US = 8_000_000;
  private static final int MOST_STRAYS = 4_096;

  private final long reorderMs;
  private final RecentFrames recent = new RecentFrames();
  private final Odometer odometer = new Odometer();
  private final DeviceClock clock = new DeviceClock();
  private final List<Arrival> strays = new ArrayList<>();
  private @Nullable ReorderBuffer run;
  private long newestUs = Long.MIN_VALUE;
  private long heardMs;
  private long strayingSinceUs;
  private long strayingSinceMs;

  Sequencer(long reorderMs) {
    this.reorderMs = reorderMs;
  }

  /** Whether a run of frames has begun and not ended. */
  boolean isRunning() {
    return run != null;
  }

  /** When the last usable frame came. */
  long heardMs() {
    return heardMs;
  }

  @Nullable Evidence clockFault() {
    return run == null ? null : clock.fault();
  }

  long deadlineMs() {
    return run == null ? Long.MAX_VALUE : run.deadlineMs();
  }

  /** Adds a frame that has samples. */
  void accept(Frame sent, long arrivalMs, Listener out) {
    release(arrivalMs, out);
    if (!recent.add(sent)) {
      return;
    }
    Frame frame = odometer.unwind(sent);
    Arrival arrival = new Arrival(frame, arrivalMs);
    if (run != null && clock.hasDrifted()) {
      endRun(out);
    }
    if (run == null && !DeviceClock.isFuture(frame.lastUs() / 1000, arrivalMs)) {
      rejectStrays(out);
      admit(startRun(arrival), arrival, out);
    } else if (run != null && !run.hasPassed(frame) && isNear(arrival, newestUs, heardMs)) {
      rejectStrays(out);
      admit(run, arrival, out);
    } else {
      stray(arrival, out);
    }
  }

  /** Gives out the frames that need wait no longer. */
  void release(long nowMs, Listener out) {
    for (Arrival next = poll(nowMs); next != null; next = poll(nowMs)) {
      Frame frame = next.frame();
      if (frame.size() > 0) {
        out.frame(frame.shifted(clock.offsetMs() * 1000), next.arrivalMs());
      } else {
        out.reject(
            new Reject(
                frame.device(),
                next.arrivalMs(),
                Reject.Reason.LATE,
                "other frames cover its time"));
      }
      if (frame.end()) {
        // Frames that still wait belong to whatever the device sends next.
        run = deadlineMs() == Long.MAX_VALUE ? null : run;
        out.runEnded();
      }
    }
  }

  /** Gives out all that waits, and ends the run. */
  void end(Listener out) {
    rejectStrays(out);
    endRun(out);
  }

  /** Gives up on strays that nothing has confirmed. */
  void rejectStrays(Listener out) {
    while (!strays.isEmpty()) {
      rejectOldestStray(out);
    }
  }

  private @Nullable Arrival poll(long nowMs) {
    return run == null ? null : run.poll(nowMs);
  }

  private void endRun(Listener out) {
    release(Long.MAX_VALUE, out);
    if (run != null) {
      run = null;
      out.runEnded();
    }
  }

  private ReorderBuffer startRun(Arrival latest) {
    clock.start(latest.frame().lastUs() / 1000, latest.arrivalMs());
    newestUs = latest.frame().lastUs();
    run = new ReorderBuffer(reorderMs);
    return run;
  }

  private void admit(ReorderBuffer into, Arrival arrival, Listener out) {
    Frame frame = arrival.frame();
    clock.observe(
        frame.lastUs() / 1000,
        arrival.arrivalMs(),
        arrival.arrivalMs() - heardMs < MOST_JUMP_US / 1000);
    newestUs = Math.max(newestUs, frame.lastUs());
    heardMs = Math.max(heardMs, arrival.arrivalMs());
    into.add(arrival);
    release(arrival.arrivalMs(), out);
  }

  /** Whether a frame is where a clock that read {@code fromUs} at {@code sinceMs} could be now. */
  private boolean isNear(Arrival arrival, long fromUs, long sinceMs) {
    long slackUs = MOST_JUMP_US + reorderMs * 1000;
    return arrival.frame().lastUs() > fromUs - slackUs
        && arrival.frame().firstUs()
            < fromUs + slackUs + Math.max(0, arrival.arrivalMs() - sinceMs) * 1000;
  }

  private void stray(Arrival arrival, Listener out) {
    if (!strays.isEmpty()) {
      Arrival last = strays.get(strays.size() - 1);
      if (!isNear(arrival, last.frame().lastUs(), last.arrivalMs())) {
        rejectStrays(out);
      }
    }
    if (strays.isEmpty()) {
      strayingSinceUs = arrival.frame().firstUs();
      strayingSinceMs = arrival.arrivalMs();
    }
    strays.add(arrival);
    if (areBelievable(arrival)) {
      adoptStrays(arrival, out);
    } else if (arrival.frame().end()) {
      end(out);
    } else {
      while (strays.size() > MOST_STRAYS
          || (strays.size() > 2
              && arrival.frame().lastUs() - strays.get(0).frame().lastUs() > MOST_STRAYS_US)) {
        rejectOldestStray(out);
      }
    }
  }

  private boolean areBelievable(Arrival latest) {
    Frame frame = latest.frame();
    long spanUs = frame.lastUs() - strayingSinceUs;
    if (run != null
        && frame.lastUs() <= newestUs
        && !(clock.fromBoot() && newestUs - frame.lastUs() > MOST_JUMP_US)) {
      // A clock that was set back ticks on in real time. Old frames sent again come in a burst.
      long waitedMs = latest.arrivalMs() - strayingSinceMs;
      return strays.size() > 1
          && waitedMs >= STEP_BACK_TO_BELIEVE_MS
          && spanUs / 1000 < 2 * waitedMs;
    }
    return (strays.size() > 1 && spanUs >= STRAYS_TO_BELIEVE_US)
        || (frame.end() && isOnlyGap(latest));
  }

  /** Whether the stream's own clock can explain the jump: samples were lost, and nothing else. */
  private boolean isOnlyGap(Arrival latest) {
    long lastUs = latest.frame().lastUs();
    return run != null
        && lastUs > newestUs
        && !DeviceClock.isFuture(lastUs / 1000 + clock.offsetMs(), latest.arrivalMs());
  }

  private void adoptStrays(Arrival latest, Listener out) {
    if (isOnlyGap(latest)) {
      release(Long.MAX_VALUE, out);
    } else {
      endRun(out);
    }
    ReorderBuffer into = run == null ? startRun(latest) : run;
    strays.remove(strays.size() - 1);
    strays.forEach(into::add);
    strays.clear();
    admit(into, latest, out);
  }

  private void rejectOldestStray(Listener out) {
    Arrival stray = strays.remove(0);
    Frame frame = stray.frame();
    boolean late = run != null && frame.lastUs() <= newestUs;
    long offMs =
        late
            ? (newestUs - frame.lastUs()) / 1000
            : frame.firstUs() / 1000 - (run == null ? stray.arrivalMs() : newestUs / 1000);
    out.reject(
        new Reject(
            frame.device(),
            stray.arrivalMs(),
            late ? Reject.Reason.LATE : Reject.Reason.WRONG_CLOCK,
            late
                ? "it came " + offMs + " ms behind the device's newest frame"
                : "it is dated " + offMs / 1000 + " s ahead, and no later frame agrees"));
  }

  @Override
  public void persist(StateIo io) {
    recent.persist(io);
    odometer.persist(io);
    clock.persist(io);
    Arrival.keepAll(strays, io);
    run = io.keepOptional(run, () -> new ReorderBuffer(reorderMs));
    newestUs = io.keep(newestUs);
    heardMs = io.keep(heardMs);
    strayingSinceUs = io.keep(strayingSinceUs);
    strayingSinceMs = io.keep(strayingSinceMs);
  }
}
