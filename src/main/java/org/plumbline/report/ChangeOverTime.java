package org.plumbline.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.plumbline.cohort.Cohort;
import org.plumbline.cohort.Grid;
import org.plumbline.cohort.Reliability;
import org.plumbline.cohort.Words;
import org.plumbline.posturography.AgeNorm;
import org.plumbline.posturography.Descriptor;
import org.plumbline.posturography.Stance;
import org.plumbline.recording.Table;
import org.plumbline.report.chart.CohortCharts.Sample;
import org.plumbline.report.chart.PersonCharts;

/** The part of a person's report that holds each change against the minimal detectable change. */
final class ChangeOverTime {
  private final Scope scope;
  private final Cohort own;
  private final Map<String, Double> givenMdc;

  private final String timeColumn;

  private record Mdc(double value, String source) {}

  private record Course(String condition, String measure, List<Sample> occasions, Mdc mdc) {
    double mean(int occasion) {
      return StatUtils.mean(occasions.get(occasion).values());
    }

    double change() {
      return mean(occasions.size() - 1) - mean(0);
    }

    String verdict() {
      if (Double.isNaN(mdc.value)) {
        return "not known";
      }
      return Math.abs(change()) <= mdc.value ? "no" : change() > 0 ? "yes, higher" : "yes, lower";
    }
  }

  ChangeOverTime(
      Scope scope, Cohort own, @Nullable String timeColumn, Map<String, Double> givenMdc) {
    this.scope = scope;
    this.own = own;
    this.givenMdc = givenMdc;
    this.timeColumn =
        timeColumn != null
            ? own.table().require(timeColumn)
            : Stream.concat(Stance.OCCASION_COLUMNS.stream(), Stream.of("time"))
                .filter(column -> own.values(column).size() > 1)
                .findFirst()
                .orElse("");
  }

  /** Empty if only the table's order says which trial came first. */
  String timeColumn() {
    return timeColumn;
  }

  /** Trials from the earliest to the latest. */
  List<Table.Row> inOrder(Cohort trials) {
    if (timeColumn.isEmpty()) {
      return trials.rows();
    }
    List<String> times = trials.levels(timeColumn);
    return trials.rows().stream()
        .sorted(Comparator.comparingInt(row -> times.indexOf(row.text(timeColumn).strip())))
        .toList();
  }

  void addTo(Page page, List<String> measures) {
    List<String> columns = new ArrayList<>(scope.conditionColumns());
    columns.remove(timeColumn);
    List<Course> courses = new ArrayList<>();
    for (Cohort everyone : scope.cohort().groups(columns)) {
      Cohort trials = everyone.person(own.name());
      for (String measure : measures) {
        List<Sample> occasions = occasions(trials, measure);
        if (occasions.size() > 1) {
          courses.add(
              new Course(everyone.name(), measure, occasions, mdc(everyone, trials, measure)));
        }
      }
    }
    page.heading("Change over time");
    if (courses.isEmpty()) {
      page.paragraph("No condition was measured twice.");
      return;
    }
    String xTitle = timeColumn.isEmpty() ? "Trial, in the table's order" : timeColumn;
    page.figure(
        "The band is the first value ± the minimal detectable change (MDC) of a single trial: a"
            + " change inside it may be no more than the scatter between repeats. Large points lie"
            + " outside it.",
        courses.stream()
            .map(
                c ->
                    PersonCharts.change(
                        c.condition, xTitle, Prose.title(c.measure), c.occasions, c.mdc.value))
            .toList());
    page.table(
        "From the first occasion to the last.",
        new Grid<>(courses)
            .text("Condition", Course::condition)
            .text("Measure", course -> Prose.title(course.measure))
            .text("First", course -> Words.number(course.mean(0)))
            .text("Last", course -> Words.number(course.mean(course.occasions.size() - 1)))
            .text("Change", course -> Words.number(course.change()))
            .text("MDC", course -> Words.number(course.mdc.value))
            .text("Beyond the MDC", Course::verdict)
            .text("MDC from", course -> course.mdc.source));
  }

  private List<Sample> occasions(Cohort trials, String measure) {
    List<Sample> occasions = new ArrayList<>();
    if (timeColumn.isEmpty()) {
      for (Table.Row row : trials.rows()) {
        occasions.add(
            new Sample(String.valueOf(occasions.size() + 1), values(List.of(row), measure)));
      }
    } else {
      for (String time : trials.levels(timeColumn)) {
        String label = time.replaceFirst("^\\d{4}-(\\d\\d-\\d\\d)[T ](\\d\\d:\\d\\d).*", "$1 $2");
        occasions.add(new Sample(label, values(trials.where(timeColumn, time).rows(), measure)));
      }
    }
    occasions.removeIf(occasion -> occasion.values().length == 0);
    return occasions;
  }

  private static double[] values(List<Table.Row> rows, String measure) {
    return rows.stream().mapToDouble(row -> row.number(measure)).filter(Double::isFinite).toArray();
  }

  private Mdc mdc(Cohort everyone, Cohort trials, String measure) {
    Double given = givenMdc.get(measure);
    if (given != null) {
      return new Mdc(given, "given");
    }
    // Only repeats of one occasion show scatter; across occasions there may be real change.
    Cohort repeats =
        timeColumn.isEmpty()
            ? everyone
            : everyone.where(timeColumn, everyone.levels(timeColumn).get(0));
    Reliability reliability = Reliability.of(repeats, measure, scope.outliers());
    double measured = reliability.icc(false).mdc();
    if (Double.isFinite(measured)) {
      return new Mdc(measured, "repeats of " + reliability.members().size() + " people here");
    }
    return norm(trials.rows().get(0), measure)
        .map(norm -> new Mdc(norm.mdc(), "Santos and Duarte (2016): " + norm.population()))
        .orElse(new Mdc(Double.NaN, "too few repeats; give it with --mdc"));
  }

  /** Only a trial that was given percentiles is like those behind the norms. */
  private static Optional<AgeNorm> norm(Table.Row trial, String measure) {
    return Descriptor.ofColumn(measure)
        .filter(descriptor -> !trial.text("percentile_norm").isEmpty())
        .flatMap(
            descriptor -> AgeNorm.find(descriptor, trial.number("age"), Stance.of(trial::text)));
  }
}
