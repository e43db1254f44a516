package org.plumbline.training.motion;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.reducing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import org.plumbline.domain.Activity;
import org.plumbline.domain.ActivitySpan;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Device;
import org.plumbline.domain.Output;
import org.plumbline.domain.Person;
import org.plumbline.domain.Priority;
import org.plumbline.model.Model;
import org.plumbline.model.Models;
import org.plumbline.monitor.OfflineMonitor;
import org.plumbline.recording.LabelSpan;
import org.plumbline.training.report.Table;

/**
 * What the whole monitor makes of labelled daily activity, in which every alert is a false one.
 *
 * @param rises the labelled rises from a seat
 * @param extraRises rises that were reported inside some other label
 */
record DailyEvents(
    String study,
    long labelledUs,
    long high,
    long medium,
    long rises,
    long risesFound,
    long extraRises) {
  private static final long SLACK_US = 1_000_000;

  static DailyEvents of(Take take, Model activityModel) {
    List<LabelSpan> daily =
        take.labels().stream().filter(span -> ActivityLabels.isDaily(span.label())).toList();
    List<Priority> alerts = new ArrayList<>();
    List<Long> reported = new ArrayList<>();
    for (Output output : daily.isEmpty() ? List.<Output>of() : monitor(take, activityModel)) {
      if (output instanceof Alert alert && alert.revision() == 1 && within(daily, alert.timeMs())) {
        alerts.add(alert.priority());
      } else if (output instanceof ActivitySpan span && span.activity() == Activity.SIT_TO_STAND) {
        reported.add((span.timeMs() + span.endMs()) / 2);
      }
    }
    List<LabelSpan> rises =
        daily.stream()
            .filter(span -> isRise(ActivityLabels.of(span.label())))
            .map(
                span ->
                    new LabelSpan(span.startUs() - SLACK_US, span.endUs() + SLACK_US, span.label()))
            .toList();
    List<LabelSpan> fromSeats =
        rises.stream()
            .filter(span -> ActivityLabels.of(span.label()) == Activity.SIT_TO_STAND)
            .toList();
    return new DailyEvents(
        take.study(),
        daily.stream().mapToLong(span -> span.endUs() - span.startUs()).sum(),
        alerts.stream().filter(Priority.HIGH::equals).count(),
        alerts.stream().filter(Priority.MEDIUM::equals).count(),
        fromSeats.size(),
        fromSeats.stream()
            .filter(rise -> reported.stream().anyMatch(ms -> within(List.of(rise), ms)))
            .count(),
        reported.stream().filter(ms -> within(daily, ms) && !within(rises, ms)).count());
  }

  private static boolean isRise(Activity activity) {
    return activity == Activity.SIT_TO_STAND || activity == Activity.LIE_TO_STAND;
  }

  /** The wearer is taken to need no help and use no wheelchair, so that no alert is a true one. */
  private static List<Output> monitor(Take take, Model activityModel) {
    String subject = take.entry().subject();
    Device device = new Device(take.frames().get(0).device(), subject, take.entry().mount());
    List<Output> outputs = new ArrayList<>();
    OfflineMonitor monitor =
        new OfflineMonitor(
            Person.unregistered(subject),
            List.of(device),
            Models.defaults().with(activityModel),
            outputs::add);
    take.frames().forEach(monitor::accept);
    monitor.finish();
    return outputs;
  }

  private static boolean within(List<LabelSpan> spans, long timeMs) {
    long timeUs = Math.round(OfflineMonitor.seconds(timeMs) * 1e6);
    return spans.stream().anyMatch(span -> span.covers(timeUs, timeUs));
  }

  private DailyEvents plus(DailyEvents other) {
    return new DailyEvents(
        other.study,
        labelledUs + other.labelledUs,
        high + other.high,
        medium + other.medium,
        rises + other.rises,
        risesFound + other.risesFound,
        extraRises + other.extraRises);
  }

  static Table table(List<DailyEvents> recordings) {
    DailyEvents none = new DailyEvents("", 0, 0, 0, 0, 0, 0);
    List<DailyEvents> studies =
        List.copyOf(
            recordings.stream()
                .filter(events -> events.labelledUs > 0)
                .collect(
                    groupingBy(DailyEvents::study, TreeMap::new, reducing(none, DailyEvents::plus)))
                .values());
    return Table.of(
        "The whole monitor in labelled daily activity",
        List.of("folder", "hours", "high alerts", "medium alerts", "rises found", "extra rises"),
        studies,
        events ->
            List.of(
                events.study,
                String.format(Locale.ROOT, "%.2f", events.labelledUs / 3.6e9),
                String.valueOf(events.high),
                String.valueOf(events.medium),
                events.risesFound + "/" + events.rises,
                String.valueOf(events.extraRises)));
  }
}
