package org.plumbline.monitor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.plumbline.alerting.Scope;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Device;
import org.plumbline.domain.Evidence;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Mount;
import org.plumbline.domain.Reject;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * One device: its streams, and its silence. Frames of EMG alone have a lane of their own, since a
 * device may send them at another rate, side by side with its motion.
 */
final class DeviceMonitor implements Stateful {
  /** How long a device that has ended is remembered, so that a repeat of its frames is known. */
  private static final long ENDED_KEPT_MS = 60_000;

  /** How long a device that nobody registered is waited for. A registered one is never given up. */
  private static final long UNASSIGNED_KEPT_MS = 600_000;

  private final MonitorSettings settings;
  private final Supplier<Lane> newLane;
  private String id;
  private @Nullable Lane motion;
  private @Nullable Lane muscles;
  private long heardMs;
  private long frameMs;
  private long checkedMs;
  private long excusedUntilMs;

  DeviceMonitor(String id, long nowMs, MonitorSettings settings, Supplier<Lane> newLane) {
    this.id = id;
    this.settings = settings;
    this.newLane = newLane;
    heardMs = nowMs;
  }

  String id() {
    return id;
  }

  void accept(Frame frame, @Nullable Device entry, Scope scope) {
    long arrivalMs = scope.arrivalMs();
    if (frame.hasAcc() || frame.hasCop() || frame.hasSway()) {
      motion = motion == null ? newLane.get() : motion;
      feed(motion, frame, entry, scope);
    } else if (frame.hasEmg()) {
      muscles = muscles == null ? newLane.get() : muscles;
      feed(muscles, frame, entry, scope);
    } else if (frame.size() > 0) {
      scope.emit(
          new Reject(
              id,
              arrivalMs,
              Reject.Reason.MALFORMED,
              "rotation alone cannot be analysed; send acceleration in the same frame"));
    }
    if (frame.end() && frame.size() == 0) {
      close(entry, scope);
    }
  }

  private void feed(Lane lane, Frame frame, @Nullable Device entry, Scope scope) {
    Sequencer sequencer = lane.sequencer();
    sequencer.accept(frame, scope.arrivalMs(), analysis(lane, entry, scope));
    if (sequencer.heardMs() >= Math.max(heardMs, scope.arrivalMs())) {
      heardMs = sequencer.heardMs();
      frameMs = (frame.lastUs() - frame.firstUs()) / 1000;
      scope.end(AlertType.SIGNAL_LOST, heardMs);
    }
  }

  void excuseSilence(long untilMs) {
    excusedUntilMs = Math.max(excusedUntilMs, untilMs);
  }

  /** The broker time at which {@link #advance} next has work. */
  long deadlineMs() {
    long silentMs = silentFromMs();
    long deadline = checkedMs < silentMs ? silentMs : checkedMs + settings.silenceMs();
    if (motion != null) {
      deadline = Math.min(deadline, motion.sequencer().deadlineMs());
    }
    return muscles == null ? deadline : Math.min(deadline, muscles.sequencer().deadlineMs());
  }

  /** Moves on to the scope's time, and says whether the device can now be forgotten. */
  boolean advance(@Nullable Device entry, Scope scope) {
    long nowMs = scope.arrivalMs();
    for (Lane lane : lanes()) {
      lane.sequencer().release(nowMs, analysis(lane, entry, scope));
    }
    if (nowMs < silentFromMs()) {
      return false;
    }
    checkedMs = nowMs;
    if (hasEnded() || (entry == null && nowMs - heardMs >= UNASSIGNED_KEPT_MS)) {
      close(entry, scope);
      return nowMs - heardMs >= ENDED_KEPT_MS;
    }
    for (Lane lane : lanes()) {
      lane.sequencer().rejectStrays(analysis(lane, entry, scope));
      lane.silent(scope);
    }
    long silentS = (silentFromMs() - heardMs) / 1000;
    scope.raise(
        AlertType.SIGNAL_LOST,
        Math.max(silentFromMs(), Math.min(nowMs, scope.episodes().pausedUntilMs())),
        Evidence.of(
            "silence",
            "No usable data for " + silentS + " s",
            "silent_s",
            (double) silentS,
            settings.silenceMs() / 1000.0));
    return false;
  }

  /** Analyses all that waits and ends the device's alerts, as if it had sent its last frame. */
  void close(@Nullable Device entry, Scope scope) {
    for (Lane lane : lanes()) {
      lane.sequencer().end(analysis(lane, entry, scope));
    }
    scope.end(AlertType.BAD_SIGNAL, scope.arrivalMs());
    scope.end(AlertType.SIGNAL_LOST, scope.arrivalMs());
  }

  /** The end mark comes in one lane only: the one that was heard last. */
  private boolean hasEnded() {
    return lanes().stream()
        .map(Lane::sequencer)
        .max(Comparator.comparingLong(Sequencer::heardMs).thenComparing(lane -> !lane.isRunning()))
        .map(last -> !last.isRunning())
        .orElse(true);
  }

  /** A device that sends long frames is rightly silent between them. */
  private long silentFromMs() {
    return Math.max(excusedUntilMs, heardMs + Math.max(settings.silenceMs(), 3 * frameMs / 2));
  }

  private List<Lane> lanes() {
    List<Lane> lanes = new ArrayList<>(2);
    if (motion != null) {
      lanes.add(motion);
    }
    if (muscles != null) {
      lanes.add(muscles);
    }
    return lanes;
  }

  private Sequencer.Listener analysis(Lane lane, @Nullable Device entry, Scope scope) {
    Lane other = lane == motion ? muscles : motion;
    boolean speaks = lane == motion || motion == null;
    return lane.analysis(
        entry == null ? Mount.UNKNOWN : entry.mount(),
        new Tracks.Report(
            scope,
            entry != null && !entry.subject().isEmpty(),
            speaks,
            lane.sequencer()::clockFault,
            other != null && other.isFaulty()));
  }

  @Override
  public void persist(StateIo io) {
    id = io.keep(id);
    motion = io.keepOptional(motion, newLane);
    muscles = io.keepOptional(muscles, newLane);
    heardMs = io.keep(heardMs);
    frameMs = io.keep(frameMs);
    checkedMs = io.keep(checkedMs);
    excusedUntilMs = io.keep(excusedUntilMs);
  }
}
