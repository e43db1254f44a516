package org.plumbline.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Frame;
import org.plumbline.domain.InputException;
import org.plumbline.model.Models;
import org.plumbline.monitor.OfflineMonitor;
import org.plumbline.posturography.TrialRecorder;
import org.plumbline.posturography.TrialResult;
import org.plumbline.posturography.TrialSettings;
import org.plumbline.recording.Entry;
import org.plumbline.recording.Recording;

/**
 * What one recording gave.
 *
 * @param trial null if the recording is not a trial
 * @param problem why it could not be analysed; it then has no rows but that
 */
record Analysed(
    Entry entry,
    Spool spool,
    int windows,
    int alerts,
    @Nullable TrialResult trial,
    TrialEffort effort,
    List<String> notes,
    @Nullable String problem) {

  private static final long LONGEST_TRIAL_US = TrialRecorder.LONGEST_SECONDS * 1_000_000L;

  static Analysed of(Entry entry, Models models, TrialSettings settings, Path folder)
      throws IOException {
    Spool spool = new Spool(entry, folder);
    try (Recording recording = entry.open()) {
      return run(entry, recording, spool, models, settings);
    } catch (InputException e) {
      spool.close();
      spool.row(Sheet.NOTES, "error", e.getMessage());
      return new Analysed(entry, spool, 0, 0, null, new TrialEffort(), List.of(), e.getMessage());
    }
  }

  private static Analysed run(
      Entry entry, Recording recording, Spool spool, Models models, TrialSettings settings) {
    OutputRows rows = new OutputRows(spool);
    EmgRows emg = new EmgRows(spool);
    OfflineMonitor monitor =
        new OfflineMonitor(entry.person(), recording.devices(), models, rows.andThen(emg));
    TrialRecorder recorder = new TrialRecorder();
    boolean marked = entry.startS() != null || entry.endS() != null;
    boolean isTrial = true;
    boolean hasImu = false;
    for (Frame frame = recording.next(); frame != null; frame = recording.next()) {
      monitor.accept(frame);
      emg.addFeatures(frame);
      hasImu |= frame.hasAcc();
      isTrial &= marked || frame.lastUs() <= LONGEST_TRIAL_US;
      if (isTrial) {
        recorder.accept(frame);
      }
    }
    monitor.finish();
    rows.finish();
    emg.finish();
    List<String> notes = assumptions(entry, recording);
    notes.addAll(rows.notes());
    if (hasImu && rows.windows() == 0 && entry.mount().placement().onTrunk()) {
      notes.add(
          "no sway window, which takes 5 s upright and in place; if there were such, check --up");
    }
    if (!isTrial) {
      notes.add(
          "longer than 5 minutes, so not a trial; mark trials with start_s and end_s in a manifest");
    }
    notes.forEach(note -> spool.row(Sheet.NOTES, "note", note));
    TrialResult trial =
        isTrial && !(recorder.isEmpty() && emg.effort().isEmpty())
            ? recorder.finish(entry.person(), entry.mount(), settings)
            : null;
    return new Analysed(
        entry, spool, rows.windows(), rows.alerts(), trial, emg.effort(), notes, null);
  }

  /** Without the name of its only file, a note that holds for many recordings can be said once. */
  private static List<String> assumptions(Entry entry, Recording recording) {
    String named = entry.files().size() == 1 ? entry.files().get(0).getFileName() + ": " : "";
    List<String> notes = new ArrayList<>(recording.assumptions());
    notes.replaceAll(note -> note.startsWith(named) ? note.substring(named.length()) : note);
    return notes;
  }
}
