package org.plumbline.bench;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Output;
import org.plumbline.model.Models;
import org.plumbline.monitor.OfflineMonitor;
import org.plumbline.simulator.SimulatedPerson;

/** What {@code analyze} would say of a cast, with no Kafka or Flink in between. */
final class Reference {
  private final Map<String, OfflineMonitor> byDevice = new HashMap<>();

  Reference(Cast cast, Consumer<Output> out) {
    for (SimulatedPerson each : cast.people()) {
      byDevice.put(
          each.imu().id(),
          new OfflineMonitor(each.person(), each.devices(), Models.defaults(), out));
    }
  }

  /** Adds a frame of a cast that was played from time zero. */
  void accept(Frame frame) {
    OfflineMonitor monitor = byDevice.get(frame.device());
    if (monitor != null) {
      monitor.accept(frame);
    }
  }
}
