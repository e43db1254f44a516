package org.plumbline.monitor;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.plumbline.domain.Device;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Output;
import org.plumbline.domain.Person;
import org.plumbline.imu.ImuStream;
import org.plumbline.model.Models;

/**
 * Drives the monitor through one recording, as if each frame arrived the moment it was complete.
 */
public final class OfflineMonitor {
  /** The date that a recording's time zero is given. */
  public static final long ORIGIN_MS = Instant.parse("2020-01-01T00:00:00Z").toEpochMilli();

  private final PersonMonitor monitor = new PersonMonitor(MonitorSettings.DEFAULT);
  private final Map<String, Device> devices = new LinkedHashMap<>();
  private final Context context;
  private long nowMs = ORIGIN_MS;

  public OfflineMonitor(Person person, List<Device> worn, Models models, Consumer<Output> out) {
    worn.forEach(device -> devices.put(device.id(), device));
    context = new Context(person, devices::get, models, out);
  }

  /** An output's time, in seconds from the recording's time zero. */
  public static double seconds(long timeMs) {
    return (timeMs - ORIGIN_MS) / 1000.0;
  }

  /** Adds a frame whose times count from the recording's time zero. */
  public void accept(Frame frame) {
    Frame dated = frame.shifted(ORIGIN_MS * 1000);
    int from = 0;
    // A live device would have sent what came before a gap without waiting for what follows it.
    for (int i = 1; i < dated.size(); i++) {
      if (dated.timesUs()[i] - dated.timesUs()[i - 1] > ImuStream.LONGEST_BRIDGE_US) {
        send(dated.slice(from, i));
        from = i;
      }
    }
    send(from == 0 ? dated : dated.slice(from, dated.size()));
  }

  /** Ends the recording, which gives out its last results. */
  public void finish() {
    devices.keySet().forEach(id -> send(Frame.of(id, new long[0]).withEnd(true)));
  }

  private void send(Frame frame) {
    nowMs = frame.size() == 0 ? nowMs : Math.max(nowMs, frame.lastUs() / 1000);
    monitor.accept(frame, nowMs, context);
    if (nowMs >= monitor.nextDeadlineMs() + MonitorSettings.DEFAULT.silenceMs()) {
      monitor.advance(nowMs, context);
    }
  }
}
