package org.plumbline.monitor;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.domain.Alert;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Axis;
import org.plumbline.domain.Command;
import org.plumbline.domain.Device;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Mount;
import org.plumbline.domain.Output;
import org.plumbline.domain.Person;
import org.plumbline.domain.Placement;
import org.plumbline.domain.SwayWindow;
import org.plumbline.model.Models;
import org.plumbline.state.StateIo;
import org.plumbline.wire.Messages;

/** Drives one person's monitor as the job does, with the broker's clock in the test's hands. */
final class Bedside {
  static final Mount WORN = new Mount(Placement.WAIST, Axis.PLUS_Y, Axis.PLUS_Z);

  private final Map<String, Device> registry = new HashMap<>();
  private final List<Output> outputs = new ArrayList<>();
  private final Context context;
  private PersonMonitor monitor = new PersonMonitor(MonitorSettings.DEFAULT);

  Bedside(Person person, Mount mount) {
    register(new Device(Belt.ID, person.id(), mount));
    context = new Context(person, registry::get, Models.defaults(), outputs::add);
  }

  Bedside() {
    this(Person.unregistered("p"), WORN);
  }

  /** A whole recording, sent in real time and ended. */
  static Bedside after(Frame recording) {
    return new Bedside().live(Belt.cut(recording.withEnd(true)));
  }

  void register(Device device) {
    registry.put(device.id(), device);
  }

  /** Each frame arrives as its last sample is taken. */
  Bedside live(List<Frame> frames) {
    frames.forEach(frame -> send(frame, frame.lastUs() / 1000));
    return this;
  }

  Bedside send(Frame frame, long arrivalMs) {
    waitUntil(arrivalMs - 1);
    monitor.accept(frame, arrivalMs, context);
    return this;
  }

  Bedside command(Command command) {
    waitUntil(command.timeMs());
    monitor.command(command, command.timeMs(), context);
    return this;
  }

  Bedside waitUntil(long brokerMs) {
    while (!monitor.idle() && monitor.nextDeadlineMs() <= brokerMs) {
      monitor.advance(monitor.nextDeadlineMs(), context);
    }
    return this;
  }

  void excuseSilence(long untilMs) {
    monitor.excuseSilence(untilMs);
  }

  void discharge(long brokerMs) {
    monitor.discharge(brokerMs, context);
  }

  boolean idle() {
    return monitor.idle();
  }

  byte[] state() {
    return StateIo.save(monitor);
  }

  void restore(byte[] state) {
    monitor = StateIo.restore(state, new PersonMonitor(MonitorSettings.DEFAULT));
  }

  <T extends Output> List<T> all(Class<T> kind) {
    return outputs.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  List<SwayWindow> windows() {
    return all(SwayWindow.class);
  }

  /** Each alert as it was first sent. */
  List<Alert> raised() {
    return all(Alert.class).stream().filter(alert -> alert.revision() == 1).toList();
  }

  /** Every revision of the alerts of one type. */
  List<Alert> revisions(AlertType type) {
    return all(Alert.class).stream().filter(alert -> alert.type() == type).toList();
  }

  /** All that was sent, to the last digit, in an order that does not depend on timing. */
  List<String> transcript() {
    return outputs.stream()
        .map(output -> new String(Messages.encode(output), StandardCharsets.UTF_8))
        .sorted()
        .toList();
  }
}
