package org.plumbline.report;

import java.util.function.Consumer;
import org.plumbline.domain.Frame;
import org.plumbline.domain.InputException;
import org.plumbline.posturography.TrialRecorder;
import org.plumbline.posturography.TrialResult;
import org.plumbline.posturography.TrialSettings;
import org.plumbline.recording.Entry;
import org.plumbline.recording.Recording;

/** Analyses a recording as one trial, for work that needs none of the monitor's other results. */
public final class TrialReader {
  private TrialReader() {}

  /** Throws {@code InputException} if the recording cannot be read, or is too long for a trial. */
  public static TrialResult read(Entry entry, TrialSettings settings) {
    return read(entry, settings, assumption -> {});
  }

  /** The same, passing on what was guessed or repaired in reading the file. */
  static TrialResult read(Entry entry, TrialSettings settings, Consumer<String> assumptions) {
    TrialRecorder recorder = new TrialRecorder();
    try (Recording recording = entry.open()) {
      for (Frame frame = recording.next(); frame != null; frame = recording.next()) {
        recorder.accept(frame);
        if (recorder.isTooLong()) {
          throw new InputException(
              entry.name()
                  + ": too long for one trial; mark up to 5 minutes with start_s and end_s");
        }
      }
      recording.assumptions().forEach(assumptions);
    }
    return recorder.finish(entry.person(), entry.mount(), settings);
  }
}
