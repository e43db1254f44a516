package org.plumbline.training.movement;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.plumbline.domain.Frame;
import org.plumbline.emg.EmgStream;
import org.plumbline.emg.EmgWindow;
import org.plumbline.imu.ImuSample;
import org.plumbline.imu.ImuStream;
import org.plumbline.recording.Entry;
import org.plumbline.recording.LabelSpan;
import org.plumbline.recording.Recording;

/** Plays a recording through the same streams that the monitor uses. */
final class Playback {
  private Playback() {}

  /**
   * Gives out every EMG window with its device, and every IMU step.
   *
   * @return the labelled stretches: those of the label column, or else the manifest's one label
   */
  static List<LabelSpan> play(
      Entry entry, BiConsumer<String, EmgWindow> windows, Consumer<ImuSample> steps) {
    Map<String, EmgStream> emg = new HashMap<>();
    ImuStream imu = new ImuStream(entry.mount());
    long firstUs = Long.MAX_VALUE;
    long lastUs = 0;
    try (Recording recording = entry.open()) {
      for (Frame frame = recording.next(); frame != null; frame = recording.next()) {
        String device = frame.device();
        firstUs = Math.min(firstUs, frame.firstUs());
        lastUs = Math.max(lastUs, frame.lastUs());
        if (frame.hasAcc()) {
          imu.accept(frame, steps);
        }
        if (frame.hasEmg()) {
          emg.computeIfAbsent(device, id -> new EmgStream())
              .accept(frame, window -> windows.accept(device, window));
        }
      }
      imu.flush(steps);
      return recording.labels().isEmpty() && !entry.label().isEmpty()
          ? List.of(new LabelSpan(firstUs, lastUs, entry.label()))
          : recording.labels();
    }
  }
}
