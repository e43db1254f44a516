package org.plumbline.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Device;
import org.plumbline.domain.Frame;
import org.plumbline.domain.InputException;

/**
 * An open recording: frames in the order of their first samples, in µs from the recording's first
 * sample. It reads as it goes, in constant memory. Each kind of signal comes from a device of its
 * own, except that a gyroscope goes with its accelerometer.
 */
public final class Recording implements AutoCloseable {
  private static final long FRAME_US = 250_000;

  /** Frames are shorter where devices take turns, so that neither runs far ahead. */
  private static final long SHARED_FRAME_US = 100_000;

  private final Entry entry;
  private final Notes notes = new Notes();
  private final Timelines timelines;
  private final List<DeviceFrames> devices = new ArrayList<>();
  private final LabelRuns labels;
  private int labelled;
  private long lastUs;

  Recording(Entry entry) {
    this.entry = entry;
    List<Feed> feeds = Survey.feeds(entry, notes);
    Path file = feeds.get(0).main().source().file();
    labels = new LabelRuns(file, notes);
    timelines = new Timelines(entry.overrides(), notes);
    try {
      for (Feed feed : feeds) {
        devices.add(timelines.open(entry.subject() + "-" + feed.main().type().device, feed));
      }
      timelines.align();
      begin(file);
    } catch (RuntimeException e) {
      timelines.close();
      throw e;
    }
    while (labelled < feeds.size() - 1 && feeds.get(labelled).main().source().labels().isEmpty()) {
      labelled++;
    }
  }

  private void begin(Path file) {
    long fromUs =
        entry.startS() == null ? 0 : Math.min(Long.MAX_VALUE - 1, Math.round(entry.startS() * 1e6));
    long toUs = entry.endS() == null ? Long.MAX_VALUE : Math.round(entry.endS() * 1e6);
    devices.forEach(device -> device.begin(fromUs, toUs));
    if (earliest().nextUs() == Long.MAX_VALUE) {
      throw new InputException(
          file
              + (entry.startS() == null && entry.endS() == null
                  ? ": its signals have no time in common; export them together"
                  : ": has no sample between start_s and end_s; they count seconds from its "
                      + "first sample"));
    }
  }

  /** The devices that the frames come from, each on the entry's subject and mount. */
  public List<Device> devices() {
    return devices.stream()
        .map(device -> new Device(device.id(), entry.subject(), entry.mount()))
        .toList();
  }

  /** The next frame, or null at the end. No frame carries the end mark. */
  public @Nullable Frame next() {
    DeviceFrames device = earliest();
    if (device.nextUs() == Long.MAX_VALUE) {
      noteEarlyEnd();
      return null;
    }
    Frame frame =
        device.next(
            devices.size() == 1 ? FRAME_US : SHARED_FRAME_US,
            device.equals(devices.get(labelled)) ? labels : sample -> {});
    lastUs = Math.max(lastUs, frame.lastUs());
    return frame;
  }

  private void noteEarlyEnd() {
    Double endS = entry.endS();
    if (endS != null && endS - lastUs / 1e6 > 1) {
      notes.add(
          entry.files().get(0),
          "has no sample after %s s, though end_s is %s"
              .formatted(Notes.brief(lastUs / 1e6), Notes.brief(endS)));
    }
  }

  private DeviceFrames earliest() {
    DeviceFrames earliest = devices.get(0);
    for (DeviceFrames device : devices) {
      earliest = device.nextUs() < earliest.nextUs() ? device : earliest;
    }
    return earliest;
  }

  /** Gives every remaining frame to {@code out}. */
  public void forEach(Consumer<Frame> out) {
    for (Frame frame = next(); frame != null; frame = next()) {
      out.accept(frame);
    }
  }

  /** The labelled stretches, from a column of labels. Complete once the last frame is read. */
  public List<LabelSpan> labels() {
    return labels.spans();
  }

  /** Each guess and repair, as a sentence. Complete once the last frame is read. */
  public List<String> assumptions() {
    return notes.sentences();
  }

  /** For each signal, its columns, unit, file and clock. */
  List<String> sources() {
    return timelines.sources();
  }

  @Override
  public void close() {
    timelines.close();
  }
}
