package org.plumbline.batch;

import static org.plumbline.monitor.OfflineMonitor.seconds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.ActivitySpan;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Axes;
import org.plumbline.domain.Cue;
import org.plumbline.domain.Labels;
import org.plumbline.domain.Output;
import org.plumbline.domain.Reject;
import org.plumbline.domain.Status;
import org.plumbline.domain.SwayWindow;

/** Turns what the monitor says of one recording into rows. */
final class OutputRows implements Consumer<Output> {
  private static final int MOST_NOTES = 20;

  private final Spool spool;
  private final Map<String, Episode> alerts = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private @Nullable ActivitySpan stretch;
  private int windows;

  OutputRows(Spool spool) {
    this.spool = spool;
  }

  @Override
  public void accept(Output output) {
    if (output instanceof SwayWindow window) {
      write(window);
    } else if (output instanceof ActivitySpan span) {
      extend(span);
    } else if (output instanceof Alert alert) {
      alerts.merge(
          alert.id(),
          new Episode(alert, alert),
          (known, next) -> new Episode(known.raised(), alert));
    } else if (output instanceof Cue cue) {
      spool.row(
          Sheet.CUES,
          seconds(cue.timeMs()),
          Labels.of(cue.kind()),
          cue.value(),
          cue.confidence(),
          cue.model());
    } else if (output instanceof Status status && status.axes() != Axes.GIVEN) {
      notes.add(explain(status.axes()));
    } else if (output instanceof Reject reject && notes.size() < MOST_NOTES) {
      notes.add("not used (" + Labels.of(reject.reason()) + "): " + reject.detail());
    }
  }

  /** Writes the rows that had to wait for the end. */
  void finish() {
    writeStretch();
    alerts.values().stream()
        .sorted(Comparator.comparingLong(episode -> episode.raised().timeMs()))
        .forEach(this::write);
  }

  int windows() {
    return windows;
  }

  int alerts() {
    return alerts.size();
  }

  /** What the monitor had to assume or leave out. */
  Set<String> notes() {
    return notes;
  }

  private void write(SwayWindow window) {
    List<Object> cells =
        new ArrayList<>(
            List.of(seconds(window.timeMs()), seconds(window.endMs()), window.swayClass()));
    for (double feature : window.features()) {
      cells.add(feature);
    }
    cells.addAll(List.of(Labels.of(window.source()), Labels.of(window.axes()), window.model()));
    spool.row(Sheet.SWAY, cells);
    windows++;
  }

  private void write(Episode episode) {
    Alert raised = episode.raised();
    Long endMs = episode.latest().endMs();
    String outcome = episode.latest().evidence().reason();
    spool.row(
        Sheet.ALERTS,
        seconds(raised.timeMs()),
        Labels.of(raised.type()),
        Labels.of(raised.priority()),
        raised.evidence().reason(),
        raised.evidence().rule(),
        raised.evidence().model(),
        endMs == null ? null : seconds(endMs),
        outcome.equals(raised.evidence().reason()) ? "" : outcome);
  }

  /** The monitor sends a long stretch in pieces; a file has it whole. */
  private void extend(ActivitySpan next) {
    ActivitySpan open = stretch;
    if (open == null
        || open.activity() != next.activity()
        || open.endMs() != next.timeMs()
        || next.activity().isTransition()) {
      writeStretch();
      stretch = next;
      return;
    }
    double share =
        (double) (next.endMs() - next.timeMs()) / Math.max(1, next.endMs() - open.timeMs());
    double confidence = open.confidence() + share * (next.confidence() - open.confidence());
    stretch =
        new ActivitySpan(
            open.subject(),
            open.ward(),
            open.timeMs(),
            next.endMs(),
            open.activity(),
            confidence,
            next.model());
  }

  private void writeStretch() {
    if (stretch != null) {
      spool.row(
          Sheet.ACTIVITY,
          seconds(stretch.timeMs()),
          seconds(stretch.endMs()),
          Labels.of(stretch.activity()),
          stretch.confidence(),
          stretch.model());
      stretch = null;
    }
  }

  private static String explain(Axes axes) {
    return switch (axes) {
      case UP_UNKNOWN ->
          "the up axis is not known until the person walks, so neither is the posture; give --up";
      case CORRECTED -> "the sensor was upside down for its up axis, and that was corrected";
      case FORWARD_ASSUMED, GIVEN ->
          "the forward axis is assumed (+z, or +x if z is up), so AP and ML may be swapped; give --forward";
    };
  }

  private record Episode(Alert raised, Alert latest) {}
}
