package org.plumbline.monitor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.alerting.Episodes;
import org.plumbline.alerting.Scope;
import org.plumbline.domain.Command;
import org.plumbline.domain.Device;
import org.plumbline.domain.Frame;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * The whole analysis of one person. It has no clock of its own: windows close on each device's
 * sample time, and waiting is judged by the broker times that the driver passes in.
 */
public final class PersonMonitor implements Stateful {
  /** How long an ended alert can still be answered once all the person's devices have gone. */
  private static final long ANSWERS_AWAITED_MS = 3_600_000;

  /** How long an unanswered fall of someone with no device left stays on. */
  private static final long FALL_KEPT_MS = 86_400_000;

  private final MonitorSettings settings;
  private final List<DeviceMonitor> devices = new ArrayList<>();
  private final Episodes episodes = new Episodes();
  private final EmgStage emg = new EmgStage();
  private final TrialStage trial = new TrialStage();
  private long busyMs;
  private boolean idle;

  public PersonMonitor(MonitorSettings settings) {
    this.settings = settings;
  }

  /** Adds a frame that reached the broker at {@code arrivalMs}. */
  public void accept(Frame frame, long arrivalMs, Context context) {
    touch(arrivalMs);
    DeviceMonitor device = device(frame.device(), arrivalMs);
    Device entry = context.registry().apply(frame.device());
    Scope scope = scope(frame.device(), arrivalMs, context);
    // Whether a timer came first is a matter of luck, and must not change the outcome.
    if (arrivalMs >= device.deadlineMs()) {
      device.advance(entry, scope);
    }
    device.accept(frame, entry, scope);
  }

  /** Carries out a command; {@code brokerMs} is when it reached the broker. */
  public void command(Command command, long brokerMs, Context context) {
    touch(brokerMs);
    episodes.apply(command, context.out());
    trial.apply(command, scope("", brokerMs, context));
  }

  /**
   * The broker time at which {@link #advance} next has work. Each frame moves it later, so a driver
   * need only set a timer when it has none, or when this is earlier than the one it has.
   */
  public long nextDeadlineMs() {
    long deadline = isOnlyRemembering() ? forgetAtMs() : Long.MAX_VALUE;
    for (DeviceMonitor device : devices) {
      deadline = Math.min(deadline, device.deadlineMs());
    }
    return Math.min(deadline, Math.min(emg.deadlineMs(), trial.deadlineMs()));
  }

  /** Says that every frame which reached the broker up to {@code brokerMs} has been passed in. */
  public void advance(long brokerMs, Context context) {
    devices.removeIf(device -> advance(device, brokerMs, context));
    Scope scope = scope("", brokerMs, context);
    emg.advance(brokerMs, scope);
    trial.advance(brokerMs, scope);
    if (isOnlyRemembering() && brokerMs >= forgetAtMs()) {
      discharge(brokerMs, context);
    }
  }

  /** Raises no {@code signal_lost} before {@code untilMs}: the broker was down, not the devices. */
  public void excuseSilence(long untilMs) {
    for (DeviceMonitor device : devices) {
      device.excuseSilence(untilMs);
    }
  }

  /** Ends every stream and alert. The monitor is idle afterwards. */
  public void discharge(long brokerMs, Context context) {
    for (DeviceMonitor device : devices) {
      device.close(context.registry().apply(device.id()), scope(device.id(), brokerMs, context));
    }
    devices.clear();
    trial.advance(Long.MAX_VALUE, scope("", brokerMs, context));
    episodes.dismissAll(brokerMs, context.out());
    idle = true;
  }

  /** Whether nothing is left to remember, so that the driver should drop this monitor. */
  public boolean idle() {
    return idle;
  }

  private boolean advance(DeviceMonitor device, long brokerMs, Context context) {
    Device entry = context.registry().apply(device.id());
    Scope scope = scope(device.id(), brokerMs, context);
    if (wearerOf(device.id(), entry).equals(context.person().id())) {
      return device.advance(entry == null || entry.subject().isEmpty() ? null : entry, scope);
    }
    device.close(entry, scope);
    return true;
  }

  /** Whose monitor a device's frames belong to: with no wearer, it stands for itself. */
  public static String wearerOf(String device, @Nullable Device entry) {
    return entry == null || entry.subject().isEmpty() ? device : entry.subject();
  }

  private boolean isOnlyRemembering() {
    return devices.isEmpty() && trial.deadlineMs() == Long.MAX_VALUE;
  }

  private long forgetAtMs() {
    long keptMs =
        episodes.anyActive()
            ? FALL_KEPT_MS
            : episodes.isEmpty() ? settings.silenceMs() : ANSWERS_AWAITED_MS;
    return Math.max(busyMs + keptMs, episodes.pausedUntilMs());
  }

  private void touch(long brokerMs) {
    busyMs = Math.max(busyMs, brokerMs);
    idle = false;
  }

  private DeviceMonitor device(String id, long nowMs) {
    for (DeviceMonitor device : devices) {
      if (device.id().equals(id)) {
        return device;
      }
    }
    DeviceMonitor device = newDevice(id, nowMs);
    devices.add(device);
    return device;
  }

  private DeviceMonitor newDevice(String id, long nowMs) {
    return new DeviceMonitor(id, nowMs, settings, () -> new Lane(settings, emg, trial));
  }

  private Scope scope(String device, long brokerMs, Context context) {
    return new Scope(context.person(), device, context.models(), brokerMs, episodes, context.out());
  }

  @Override
  public void persist(StateIo io) {
    episodes.persist(io);
    emg.persist(io);
    trial.persist(io);
    io.keepAll(devices, () -> newDevice("", 0));
    busyMs = io.keep(busyMs);
    idle = io.keep(idle);
  }
}
