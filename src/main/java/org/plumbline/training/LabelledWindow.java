package org.plumbline.training;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import org.plumbline.domain.Labels;
import org.plumbline.domain.SwayClass;
import org.plumbline.domain.SwayWindow;
import org.plumbline.model.Models;
import org.plumbline.monitor.OfflineMonitor;
import org.plumbline.recording.Entry;
import org.plumbline.recording.LabelSpan;
import org.plumbline.recording.Recording;
import org.plumbline.training.data.Example;

/**
 * Five seconds that lie inside one sway label.
 *
 * @param result what the monitor made of them; empty if it did not assess them
 */
record LabelledWindow(Entry entry, SwayClass truth, Optional<SwayWindow> result) {
  private static final long WINDOW_US = 5_000_000;
  private static final long HOP_US = WINDOW_US / 2;

  /** Runs the monitor over a recording. Its column of labels comes before the manifest's label. */
  static List<LabelledWindow> of(Entry entry, Models models) {
    Map<Long, SwayWindow> results = new HashMap<>();
    List<LabelledWindow> windows = new ArrayList<>();
    for (LabelSpan span : monitor(entry, models, results)) {
      SwayClass truth = Labels.parse(SwayClass.class, entry.name() + ": the label", span.label());
      for (long hop = span.startUs() / HOP_US; hop * HOP_US < span.endUs(); hop++) {
        if (span.covers(hop * HOP_US, hop * HOP_US + WINDOW_US)) {
          windows.add(new LabelledWindow(entry, truth, Optional.ofNullable(results.get(hop))));
        }
      }
    }
    return windows;
  }

  private static List<LabelSpan> monitor(
      Entry entry, Models models, Map<Long, SwayWindow> results) {
    try (Recording recording = entry.open()) {
      OfflineMonitor monitor =
          new OfflineMonitor(
              entry.person(),
              recording.devices(),
              models,
              output -> {
                if (output instanceof SwayWindow window) {
                  double startUs = OfflineMonitor.seconds(window.timeMs()) * 1e6;
                  results.putIfAbsent(Math.round(startUs / HOP_US), window);
                }
              });
      LongSummaryStatistics timesUs = new LongSummaryStatistics();
      recording.forEach(
          frame -> {
            monitor.accept(frame);
            timesUs.accept(frame.firstUs());
            timesUs.accept(frame.lastUs());
          });
      monitor.finish();
      return !recording.labels().isEmpty() || entry.label().isEmpty()
          ? recording.labels()
          : List.of(new LabelSpan(timesUs.getMin(), timesUs.getMax(), entry.label()));
    }
  }

  Optional<Example> example() {
    return result.map(
        w -> Example.labelled(entry.subject(), entry.name(), w.features(), truth.name()));
  }
}
