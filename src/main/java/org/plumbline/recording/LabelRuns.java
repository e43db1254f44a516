package org.plumbline.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Turns a label on every sample into spans. */
final class LabelRuns implements Consumer<Sample> {
  private static final int LONGEST_LABEL = 200;

  private final Path file;
  private final Notes notes;
  private final List<LabelSpan> spans = new ArrayList<>();
  private String label = "";
  private long startUs;
  private long lastUs = -1;
  private long stepUs;

  LabelRuns(Path file, Notes notes) {
    this.file = file;
    this.notes = notes;
  }

  @Override
  public void accept(Sample sample) {
    if (!sample.label.equals(label)) {
      if (spans.size() == FileLimits.LABEL_SPANS) {
        notes.add(
            file, "labels past the limit of " + FileLimits.LABEL_SPANS + " changes were left out");
      } else if (!label.isEmpty()) {
        spans.add(span(sample.timeUs));
      }
      label = sample.label;
      startUs = sample.timeUs;
    }
    stepUs = lastUs < 0 ? 1 : sample.timeUs - lastUs;
    lastUs = sample.timeUs;
  }

  private LabelSpan span(long endUs) {
    return new LabelSpan(
        startUs, endUs, label.substring(0, Math.min(label.length(), LONGEST_LABEL)));
  }

  /** The spans so far. The open one lasts for one step past its last sample. */
  List<LabelSpan> spans() {
    List<LabelSpan> all = new ArrayList<>(spans);
    if (!label.isEmpty()) {
      all.add(span(lastUs + stepUs));
    }
    return all;
  }
}
