package org.plumbline.trends;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Output;
import org.plumbline.domain.Period;
import org.plumbline.domain.Result;
import org.plumbline.domain.Risk;
import org.plumbline.domain.SubjectSummary;
import org.plumbline.domain.SwayClass;
import org.plumbline.influx.Examples;
import org.plumbline.state.StateIo;

/** Drives one person's trends, and keeps the last word on each point as the archive would. */
final class Run {
  final List<Output> published = new ArrayList<>();
  PersonTrends trends = new PersonTrends();
  ZoneId zone = ZoneOffset.UTC;

  /** Ada's windows from {@code fromMs} on, for that many seconds. */
  static List<Output> sway(long fromMs, int seconds, SwayClass swayClass, DoubleSupplier values) {
    List<Output> windows = new ArrayList<>();
    for (long ms = 0; ms < seconds * 1000L; ms += 2500) {
      windows.add(Examples.window("ada", "east", fromMs + ms, swayClass, values.getAsDouble()));
    }
    return windows;
  }

  static List<Output> still(long fromMs, int seconds) {
    return sway(fromMs, seconds, SwayClass.STAB, () -> 1);
  }

  Run feed(List<? extends Output> inputs) {
    inputs.forEach(this::feed);
    return this;
  }

  Run feed(Output input) {
    if (input instanceof Alert alert) {
      trends.add(alert);
    } else {
      trends.add(Observation.of((Result) input).orElseThrow(), zone, published::add);
    }
    return this;
  }

  Run refresh() {
    trends.refresh(published::add);
    return this;
  }

  Run settle() {
    while (trends.needsRefresh() && !trends.isFinished()) {
      refresh();
    }
    return this;
  }

  Run restart() {
    trends = StateIo.restore(StateIo.save(trends), new PersonTrends());
    return this;
  }

  <T> List<T> all(Class<T> kind) {
    return published.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  Map<Long, SubjectSummary> summaries(Period period) {
    Map<Long, SubjectSummary> last = new TreeMap<>();
    all(SubjectSummary.class).stream()
        .filter(summary -> summary.period() == period)
        .forEach(summary -> last.put(summary.timeMs(), summary));
    return last;
  }

  Map<String, Double> statistics(Period period, long startMs) {
    return settle().summaries(period).get(startMs).statistics();
  }

  TreeMap<Long, Risk> risks() {
    TreeMap<Long, Risk> last = new TreeMap<>();
    all(Risk.class).forEach(risk -> last.put(risk.timeMs(), risk));
    return last;
  }

  Risk risk() {
    return settle().risks().lastEntry().getValue();
  }

  /** All that would be in the archive in the end. */
  List<Object> archive() {
    settle();
    Map<String, Alert> alerts = new TreeMap<>();
    all(Alert.class)
        .forEach(
            alert ->
                alerts.merge(alert.id(), alert, (a, b) -> b.revision() > a.revision() ? b : a));
    return List.of(
        summaries(Period.MINUTE), summaries(Period.HOUR), summaries(Period.DAY), risks(), alerts);
  }
}
