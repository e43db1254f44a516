package org.plumbline.board.web;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.board.ward.Stretch;
import org.plumbline.domain.Labels;
import org.plumbline.domain.Period;
import org.plumbline.domain.SubjectSummary;
import org.plumbline.influx.History;
import org.plumbline.influx.Selection;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A person's activity timeline and trends. Without InfluxDB it says so, and shows what it saw. */
final class HistoryRoutes {
  private static final Logger LOG = LoggerFactory.getLogger(HistoryRoutes.class);
  private static final long LONGEST_TIMELINE_MS = Duration.ofDays(1).toMillis();
  private static final int MOST_SPANS = 10_000;

  enum Range {
    HOUR(1, Period.MINUTE),
    DAY(24, Period.HOUR),
    WEEK(7 * 24, Period.HOUR),
    MONTH(30 * 24, Period.DAY);

    final long lengthMs;
    final Period step;

    Range(int hours, Period step) {
      this.lengthMs = Duration.ofHours(hours).toMillis();
      this.step = step;
    }
  }

  enum Archive {
    OK,
    NONE,
    UNREACHABLE
  }

  record Past(
      Archive archive,
      long timelineFromMs,
      long toMs,
      List<Stretch> timeline,
      List<SubjectSummary> summaries) {}

  private final Parts parts;
  private final @Nullable History history;

  HistoryRoutes(Parts parts, @Nullable History history) {
    this.parts = parts;
    this.history = history;
  }

  void addTo(Api api) {
    api.get("/subjects/{subject}/history", Access.RECORD, this::show);
  }

  private void show(Call call) {
    String subject = call.subject();
    Range range = Labels.parse(Range.class, "range", call.query("range").orElse("hour"));
    long toMs = parts.clock().millis();
    long fromMs = toMs - range.lengthMs;
    long timelineFromMs = Math.max(fromMs, toMs - LONGEST_TIMELINE_MS);
    List<Stretch> timeline = new ArrayList<>();
    List<SubjectSummary> summaries = List.of();
    Archive archive = Archive.NONE;
    if (history != null) {
      Selection person = Selection.ALL.subject(subject);
      try {
        summaries = history.summaries(person.between(fromMs, toMs), range.step);
        history
            .activity(person.between(timelineFromMs, toMs).latest(MOST_SPANS))
            .forEach(
                span -> timeline.add(new Stretch(span.timeMs(), span.endMs(), span.activity())));
        archive = Archive.OK;
      } catch (IOException e) {
        LOG.warn("cannot read the history: {}", e.getMessage());
        archive = Archive.UNREACHABLE;
      }
    }
    // The archive has only finished stretches; what the board saw itself brings it up to now.
    long archivedMs =
        timeline.isEmpty() ? timelineFromMs : timeline.get(timeline.size() - 1).endMs();
    for (Stretch seen : parts.live().stretches(subject)) {
      if (seen.endMs() > archivedMs) {
        timeline.add(
            new Stretch(Math.max(seen.startMs(), archivedMs), seen.endMs(), seen.activity()));
      }
    }
    call.answer(new Past(archive, timelineFromMs, toMs, timeline, summaries));
  }
}
