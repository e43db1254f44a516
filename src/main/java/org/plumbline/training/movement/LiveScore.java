package org.plumbline.training.movement;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.plumbline.domain.Cue;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Movement;
import org.plumbline.domain.Output;
import org.plumbline.domain.Reject;
import org.plumbline.emg.MovementLog;
import org.plumbline.emg.MovementRecognizer;
import org.plumbline.emg.Wearer;
import org.plumbline.model.Models;
import org.plumbline.recording.Entry;
import org.plumbline.recording.LabelSpan;
import org.plumbline.training.report.Outcome;

/**
 * Runs a recording through the live recognizer, and scores it every 50 ms, 0.1 s inside a label.
 */
final class LiveScore {
  private static final long STEP_MS = 50;
  private static final long INSET_MS = 100;

  /** Against the stretches, as {@code movement.csv} has them. */
  final List<Outcome> stretches = new ArrayList<>();

  /** Against the latest cue at that moment, which is what an orthosis would have known. */
  final List<Outcome> cues = new ArrayList<>();

  private final Entry entry;
  private final MovementLog log = new MovementLog();
  private final NavigableMap<Long, String> cued = new TreeMap<>();

  LiveScore(Entry entry, Models models) {
    this.entry = entry;
    Wearer wearer = new Wearer(entry.person(), models, this::note);
    MovementRecognizer recognizer = new MovementRecognizer();
    List<LabelSpan> labels =
        Playback.play(
            entry,
            (device, window) -> recognizer.accept(device, window, 0, wearer),
            step -> recognizer.accept(step, entry.mount().placement(), 0, wearer));
    recognizer.advance(Long.MAX_VALUE, wearer);
    if (log.all().isEmpty()) {
      throw new InputException(
          entry.name() + ": no EMG at 500 to 4,000 Hz; name its columns emg_*, and check the rate");
    }
    labels.forEach(this::score);
  }

  private void note(Output output) {
    if (output instanceof Movement movement) {
      log.add(movement);
    } else if (output instanceof Cue cue) {
      cued.put(cue.timeMs(), cue.value());
    } else if (output instanceof Reject reject) {
      throw new InputException(entry.name() + ": " + reject.detail());
    }
  }

  private void score(LabelSpan span) {
    long lastMs = span.endUs() / 1000 - INSET_MS;
    for (long timeMs = span.startUs() / 1000 + INSET_MS; timeMs <= lastMs; timeMs += STEP_MS) {
      Map.Entry<Long, String> cue = cued.floorEntry(timeMs);
      String known = cue == null ? Movement.UNKNOWN : cue.getValue();
      stretches.add(new Outcome.Named(entry.subject(), span.label(), log.at(timeMs)));
      cues.add(new Outcome.Named(entry.subject(), span.label(), known));
    }
  }
}
