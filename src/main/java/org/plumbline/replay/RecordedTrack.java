package org.plumbline.replay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Device;
import org.plumbline.domain.Frame;
import org.plumbline.domain.RegistryChange;
import org.plumbline.recording.Entry;
import org.plumbline.recording.Recording;

/**
 * One person's recordings, end to end. Each is closed with an end frame, after which the monitor
 * starts afresh, as {@code analyze} does for each file.
 */
public final class RecordedTrack implements Track {
  /** Keeps a frame within the limits, even as JSON with every channel. */
  private static final int MAX_FRAME_SAMPLES = 1_000;

  private final List<Take> takes;
  private final Queue<Frame> ready = new ArrayDeque<>();
  private @Nullable Recording open;
  private int current;
  private long startMs;

  private RecordedTrack(List<Take> takes) {
    this.takes = takes;
  }

  /** A track for each person. Every file is read through, so a bad one stops all before any go. */
  public static List<Track> of(List<Entry> entries) {
    Map<String, Device> devices = new HashMap<>();
    Map<String, List<Take>> byPerson = new LinkedHashMap<>();
    for (Entry entry : entries) {
      byPerson
          .computeIfAbsent(entry.subject(), id -> new ArrayList<>())
          .add(Take.measure(entry, devices));
    }
    return byPerson.values().stream().<Track>map(RecordedTrack::new).toList();
  }

  @Override
  public String subject() {
    return takes.get(0).entry().subject();
  }

  @Override
  public List<RegistryChange> registration() {
    List<RegistryChange> changes = new ArrayList<>();
    changes.add(new RegistryChange.PutPerson(takes.get(0).entry().person()));
    takes.stream()
        .flatMap(take -> take.devices().values().stream())
        .distinct()
        .forEach(device -> changes.add(new RegistryChange.PutDevice(device)));
    return changes;
  }

  @Override
  public long durationMs() {
    return takes.stream().mapToLong(Take::durationMs).sum();
  }

  @Override
  public @Nullable Frame next() {
    while (ready.isEmpty() && current < takes.size()) {
      Take take = takes.get(current);
      Recording recording = open == null ? take.entry().open() : open;
      open = recording;
      Frame frame = recording.next();
      if (frame == null) {
        finish(take);
      } else {
        cut(take.place(frame, startMs));
      }
    }
    return ready.poll();
  }

  private void finish(Take take) {
    close();
    for (Device device : take.devices().values()) {
      ready.add(Frame.of(device.id(), new long[0]).withEnd(true));
    }
    startMs += take.durationMs();
    current++;
  }

  private void cut(Frame frame) {
    long[] timesUs = frame.timesUs();
    int from = 0;
    for (int to = 1; to <= timesUs.length; to++) {
      if (to == timesUs.length
          || to - from == MAX_FRAME_SAMPLES
          || timesUs[to] - timesUs[from] >= FRAME_MS * 1000) {
        ready.add(frame.slice(from, to));
        from = to;
      }
    }
  }

  @Override
  public void close() {
    if (open != null) {
      open.close();
      open = null;
    }
  }
}
