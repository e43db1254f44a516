package org.plumbline.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.plumbline.alerting.Scope;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Evidence;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Mount;
import org.plumbline.domain.SwayWindow.Source;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** The analyses of one run of frames: a track for each kind of signal that turns up in it. */
final class Tracks implements Stateful {
  /** In the order in which they speak for the device's status. */
  private enum Kind {
    COP,
    DISPLACEMENT,
    IMU,
    IMU_WITHOUT_SWAY,
    EMG
  }

  private final EmgStage emg;
  private final List<Slot> slots = new ArrayList<>();
  private Mount mount;
  private long lastUs;

  Tracks(Mount mount, EmgStage emg) {
    this.mount = mount;
    this.emg = emg;
  }

  Mount mount() {
    return mount;
  }

  void accept(Frame frame, Report report) {
    lastUs = frame.lastUs();
    if (frame.hasCop() || frame.hasSway()) {
      feed(frame.hasCop() ? Kind.COP : Kind.DISPLACEMENT, frame, report);
    }
    if (frame.hasAcc()) {
      boolean swayTaken =
          find(Kind.IMU) == null && (find(Kind.COP) != null || find(Kind.DISPLACEMENT) != null);
      feed(swayTaken ? Kind.IMU_WITHOUT_SWAY : Kind.IMU, frame, report);
    }
    if (frame.hasEmg()) {
      feed(Kind.EMG, frame, report);
    }
  }

  void finish(Report report) {
    for (Slot slot : slots) {
      slot.track.finish(report.scope(), listener(slot, report));
      slot.faulty = false;
    }
    if (!report.faultElsewhere()) {
      report.scope().end(AlertType.BAD_SIGNAL, lastUs / 1000);
    }
  }

  void silent(Scope scope) {
    slots.forEach(slot -> slot.track.silent(scope));
  }

  boolean anyFaulty() {
    for (Slot slot : slots) {
      if (slot.faulty) {
        return true;
      }
    }
    return false;
  }

  private void feed(Kind kind, Frame frame, Report report) {
    Slot slot = find(kind);
    if (slot == null) {
      slot = new Slot(kind, track(kind));
      slots.add(slot);
    }
    slot.track.accept(frame, report.scope(), listener(slot, report));
  }

  private @Nullable Slot find(Kind kind) {
    for (Slot slot : slots) {
      if (slot.kind == kind) {
        return slot;
      }
    }
    return null;
  }

  private Track track(Kind kind) {
    return switch (kind) {
      case COP -> new PositionTrack(Source.COP, mount.placement());
      case DISPLACEMENT -> new PositionTrack(Source.DISPLACEMENT, mount.placement());
      case IMU, IMU_WITHOUT_SWAY -> new ImuTrack(mount, emg, kind == Kind.IMU);
      case EMG -> new EmgTrack(emg);
    };
  }

  private Track.Listener listener(Slot slot, Report report) {
    Scope scope = report.scope();
    return new Track.Listener() {
      @Override
      public void status(StatusReport status) {
        if (report.speaks()
            && (slots.size() == 1
                || slots.stream().allMatch(other -> other.kind.compareTo(slot.kind) >= 0))) {
          status.send(report.assigned(), mount.placement(), scope);
        }
      }

      @Override
      public void checked(long timeUs, @Nullable Evidence signalFault) {
        Evidence fault = signalFault == null ? report.clockFault().get() : signalFault;
        slot.faulty = fault != null;
        if (fault != null) {
          scope.raise(AlertType.BAD_SIGNAL, timeUs / 1000, fault);
        } else if (!anyFaulty() && !report.faultElsewhere()) {
          scope.end(AlertType.BAD_SIGNAL, timeUs / 1000);
        }
      }
    };
  }

  @Override
  public void persist(StateIo io) {
    mount = MountState.keep(mount, io);
    lastUs = io.keep(lastUs);
    io.keepAll(
        slots,
        () -> new Slot(Kind.EMG, track(Kind.EMG)),
        (saved, each) -> {
          Kind kind = each.keep(saved.kind);
          Slot slot = each.restoring() ? new Slot(kind, track(kind)) : saved;
          slot.track.persist(each);
          slot.faulty = each.keep(slot.faulty);
          return slot;
        });
  }

  /**
   * Where the tracks report, and what they cannot see for themselves.
   *
   * @param speaks whether these tracks send the device's status
   * @param faultElsewhere whether the device's other stream has a fault
   */
  record Report(
      Scope scope,
      boolean assigned,
      boolean speaks,
      Supplier<@Nullable Evidence> clockFault,
      boolean faultElsewhere) {}

  private static final class Slot {
    private final Kind kind;
    private final Track track;
    private boolean faulty;

    Slot(Kind kind, Track track) {
      this.kind = kind;
      this.track = track;
    }
  }
}
