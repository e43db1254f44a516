package org.plumbline.cli;

import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Heartbeat;
import org.plumbline.domain.Output;
import org.plumbline.domain.Person;
import org.plumbline.domain.Priority;
import org.plumbline.domain.Reject;
import org.plumbline.domain.Status;
import org.plumbline.domain.SwayClass;
import org.plumbline.domain.SwayWindow;

/** What the topics have said of the demonstration's ward. */
final class WardView {
  /** A status older than this is not shown: silence must never look like standing still. */
  private static final long STALE_MS = 5_000;

  private final List<Person> people;
  private final Map<String, Status> statuses = new HashMap<>();
  private final Map<String, Alert> alerts = new LinkedHashMap<>();
  private final Map<SwayClass, Long> windows = new EnumMap<>(SwayClass.class);
  private final Map<Integer, Long> heartbeatsMs = new HashMap<>();
  private int tasks = 1;
  private long rejects;

  /**
   * One person now.
   *
   * @param status null without recent data
   * @param alerts those that are on, most urgent first
   */
  record Row(Person person, @Nullable Status status, List<Alert> alerts) {
    int urgency() {
      return alerts.isEmpty() ? Priority.values().length : alerts.get(0).priority().ordinal();
    }
  }

  WardView(List<Person> people) {
    this.people = people;
  }

  void accept(Output output) {
    if (output instanceof Status status) {
      statuses.merge(status.subject(), status, WardView::toShow);
    } else if (output instanceof SwayWindow window) {
      windows.merge(window.swayClass(), 1L, Long::sum);
    } else if (output instanceof Alert alert) {
      alerts.merge(alert.id(), alert, (a, b) -> b.revision() > a.revision() ? b : a);
    } else if (output instanceof Heartbeat beat) {
      heartbeatsMs.put(beat.task(), beat.timeMs());
      tasks = beat.tasks();
    } else if (output instanceof Reject) {
      rejects++;
    }
  }

  /** Of a person's devices, one that knows their tilt speaks for them while it sends. */
  private static Status toShow(Status shown, Status newer) {
    boolean saysLess =
        !newer.device().equals(shown.device()) && newer.apDeg().length < shown.apDeg().length;
    return saysLess && newer.timeMs() - shown.timeMs() < STALE_MS ? shown : newer;
  }

  /** Everyone in bed order; or, if they do not fit, the most urgent. */
  List<Row> rows(int most, long nowMs) {
    Map<String, List<Alert>> active =
        alerts.values().stream()
            .filter(Alert::active)
            .sorted(Comparator.comparing(Alert::priority))
            .collect(Collectors.groupingBy(Alert::subject));
    return people.stream()
        .map(p -> new Row(p, recent(p, nowMs), active.getOrDefault(p.id(), List.of())))
        .sorted(Comparator.comparingInt(row -> people.size() > most ? row.urgency() : 0))
        .limit(most)
        .toList();
  }

  private @Nullable Status recent(Person person, long nowMs) {
    Status status = statuses.get(person.id());
    return status == null || nowMs - status.timeMs() > STALE_MS ? null : status;
  }

  /** The broker time that every task of the monitor has reached; 0 until each has spoken. */
  long monitoredUntilMs() {
    return heartbeatsMs.size() < tasks
        ? 0
        : heartbeatsMs.values().stream().mapToLong(ms -> ms).min().orElse(0);
  }

  boolean hasData() {
    return !statuses.isEmpty();
  }

  int size() {
    return people.size();
  }

  Collection<Alert> alerts() {
    return alerts.values();
  }

  Map<SwayClass, Long> windows() {
    return windows;
  }

  long rejects() {
    return rejects;
  }
}
