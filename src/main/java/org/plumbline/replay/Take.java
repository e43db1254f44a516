package org.plumbline.replay;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.plumbline.domain.Device;
import org.plumbline.domain.Frame;
import org.plumbline.domain.InputException;
import org.plumbline.recording.Entry;
import org.plumbline.recording.Recording;
import org.plumbline.wire.Frames;

/**
 * One recording's place in a track. It moves by whole milliseconds, so its windows keep their
 * times.
 *
 * @param devices the devices as they are registered, by the ids that the recording gives them
 * @param firstMs where its first sample is, on the recording's own clock
 * @param durationMs from there to where a sample after the last would be
 */
record Take(Entry entry, Map<String, Device> devices, long firstMs, long durationMs) {
  /** Room for the number that tells two mounts apart. */
  private static final int SUFFIX_CHARS = 4;

  /** Reads the recording through. {@code known} holds every device so far, and gains its own. */
  static Take measure(Entry entry, Map<String, Device> known) {
    long firstUs = Long.MAX_VALUE;
    long lastUs = Long.MIN_VALUE;
    long samples = 0;
    Map<String, Device> devices = new LinkedHashMap<>();
    try (Recording recording = entry.open()) {
      for (Frame frame = recording.next(); frame != null; frame = recording.next()) {
        firstUs = Math.min(firstUs, frame.firstUs());
        lastUs = Math.max(lastUs, frame.lastUs());
        samples += frame.size();
      }
      for (Device device : recording.devices()) {
        if (device.id().length() > Frames.MAX_ID_CHARS - SUFFIX_CHARS) {
          throw new InputException(entry.name() + ": the subject's id is too long; use --subject");
        }
        devices.put(device.id(), distinct(device, known));
      }
    }
    if (samples == 0) {
      throw new InputException(entry.name() + ": has no samples; check start_s and end_s");
    }
    long stepUs = Math.max(1, (lastUs - firstUs) / Math.max(1, samples - 1));
    long firstMs = Math.floorDiv(firstUs, 1000);
    return new Take(entry, devices, firstMs, Math.floorDiv(lastUs + stepUs + 999, 1000) - firstMs);
  }

  /** An id has one mount in the registry, so a device worn another way gets another id. */
  private static Device distinct(Device device, Map<String, Device> known) {
    Device named = device;
    for (int number = 2; !named.equals(known.getOrDefault(named.id(), named)); number++) {
      named = new Device(device.id() + "-" + number, device.subject(), device.mount());
    }
    known.put(named.id(), named);
    return named;
  }

  /** One of the recording's frames, in a track where this take starts at {@code startMs}. */
  Frame place(Frame frame, long startMs) {
    Device device = Objects.requireNonNull(devices.get(frame.device()));
    return frame.withDevice(device.id()).shifted(1000 * (startMs - firstMs));
  }
}
