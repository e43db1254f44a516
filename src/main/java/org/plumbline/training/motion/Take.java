package org.plumbline.training.motion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import org.plumbline.domain.Axis;
import org.plumbline.domain.Frame;
import org.plumbline.imu.ImuSample;
import org.plumbline.imu.ImuStream;
import org.plumbline.recording.Entry;
import org.plumbline.recording.LabelSpan;
import org.plumbline.recording.Recording;

/**
 * One recording's IMU, held in memory so that it can be played in several disguises.
 *
 * @param labels its own, or else the manifest's label over all of it
 */
record Take(Entry entry, List<Frame> frames, List<LabelSpan> labels) {
  static Take read(Entry entry) {
    List<Frame> frames = new ArrayList<>();
    try (Recording recording = entry.open()) {
      recording.forEach(
          frame -> {
            if (frame.hasAcc()
                && (frames.isEmpty() || frames.get(0).device().equals(frame.device()))) {
              frames.add(frame);
            }
          });
      List<LabelSpan> labels = recording.labels();
      if (frames.isEmpty()) {
        labels = List.of();
      } else if (labels.isEmpty() && !entry.label().isEmpty()) {
        long endUs = frames.get(frames.size() - 1).lastUs() + 1;
        labels = List.of(new LabelSpan(frames.get(0).firstUs(), endUs, entry.label()));
      }
      return new Take(entry, frames, labels);
    }
  }

  /** Sends the steps that a live monitor would analyse. */
  void play(Disguise disguise, Consumer<ImuSample> out) {
    ImuStream stream = new ImuStream(entry.mount());
    ImuStream.Listener usable =
        step -> {
          if (step.usable) {
            out.accept(step);
          }
        };
    Axis up = Objects.requireNonNullElse(entry.mount().up(), Axis.PLUS_Y);
    for (Frame frame : disguise.apply(frames, up)) {
      stream.accept(frame, usable);
    }
    stream.flush(usable);
  }

  /** The label that holds from {@code marginUs} before a time to as long after; else empty. */
  String labelAt(long timeUs, long marginUs) {
    for (LabelSpan span : labels) {
      if (span.covers(timeUs - marginUs, timeUs + marginUs)) {
        return span.label();
      }
    }
    return "";
  }

  /** The same numbers for this recording in every run, whatever else is listed with it. */
  Random random() {
    Random seeded = new Random((entry.subject() + "/" + entry.name()).hashCode());
    // The first draws of neighbouring seeds are alike.
    return new Random(seeded.nextLong());
  }

  /** The name of the folder that the recording is in, which stands for its study. */
  String study() {
    Path folder = entry.files().get(0).toAbsolutePath().normalize().getParent();
    return folder == null || folder.getFileName() == null ? "/" : folder.getFileName().toString();
  }
}
