package org.plumbline.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.cohort.Cohort;
import org.plumbline.cohort.Grid;
import org.plumbline.cohort.Words;
import org.plumbline.posturography.AgeNorm;
import org.plumbline.posturography.Descriptor;
import org.plumbline.posturography.Stance;
import org.plumbline.posturography.TrialResult;
import org.plumbline.recording.Table;
import org.plumbline.report.chart.PersonCharts;
import org.plumbline.report.chart.PersonCharts.Curve;
import org.plumbline.report.chart.Svg;
import org.plumbline.signal.Spectrum;

/** The report on one person. The rest of the cohort only gives the minimal detectable change. */
public final class PersonReport {
  private static final int MOST_STABILOGRAMS = 24;
  private static final int MOST_MEASURES = 6;
  private static final int SEGMENT_SAMPLES = (int) (10 * TrialResult.PATH_RATE_HZ);

  private final Scope scope;
  private final Cohort own;
  private final List<Cohort> conditions;
  private final List<String> measures;

  private record Listed(Cohort condition, int number, Table.Row row) {}

  public PersonReport(Scope scope, String person) {
    this.scope = scope;
    Cohort cohort = scope.cohort();
    own = cohort.person(person);
    if (own.rows().isEmpty()) {
      throw cohort.refusal(
          "no trial is of '%s'; give --person one of %s"
              .formatted(person, Words.some(List.copyOf(cohort.people().keySet()))));
    }
    conditions = own.groups(scope.conditionColumns());
    measures = scope.measures().stream().limit(MOST_MEASURES).toList();
  }

  /**
   * Lays the report out.
   *
   * @param timeColumn what orders the trials; null to find such a column
   * @param givenMdc minimal detectable changes by measure, in place of those from the data
   */
  public Page page(String title, @Nullable String timeColumn, Map<String, Double> givenMdc) {
    Page page = new Page(title);
    String age = own.rows().get(0).text("age");
    page.paragraph(
        "%s in %s%s."
            .formatted(
                Prose.count(own.rows().size(), "trial", "trials"),
                Prose.count(conditions.size(), "condition", "conditions"),
                age.isBlank() ? "" : "; age " + age.replaceFirst("\\.\\d*$", "")));
    ChangeOverTime change = new ChangeOverTime(scope, own, timeColumn, givenMdc);
    List<Listed> trials = new ArrayList<>();
    for (Cohort condition : conditions) {
      int number = 0;
      for (Table.Row row : change.inOrder(condition)) {
        trials.add(new Listed(condition, ++number, row));
      }
    }
    trials(page, trials, change.timeColumn());
    stabilograms(page, trials);
    spectra(page);
    change.addTo(page, measures);
    Prose.addNotes(page, scope.study(), own);
    page.heading("Methods");
    page.paragraph(
        (Prose.descriptors(scope.study(), own, scope.where())
                + " "
                + Prose.reliability()
                + " The analysis was made with Plumbline, and is not a diagnosis.")
            .strip());
    return page;
  }

  private void trials(Page page, List<Listed> trials, String timeColumn) {
    Grid<Listed> grid =
        new Grid<>(trials)
            .text("Recording", trial -> trial.row.text("recording"))
            .text("Condition", trial -> trial.condition.name())
            .text(timeColumn, trial -> timeColumn.isEmpty() ? "" : trial.row.text(timeColumn))
            .text("Trial", trial -> String.valueOf(trial.number));
    for (String measure : measures) {
      grid.text(Prose.title(measure), trial -> Words.number(trial.row.number(measure)));
      Descriptor.ofColumn(measure)
          .map(TrialRow::percentileColumn)
          .ifPresent(
              column -> grid.text("Percentile", trial -> percentile(trial.row.number(column))));
    }
    page.heading("Trials");
    page.table("Each trial.", grid);
    page.notes(own.values("percentile_norm").stream().map(n -> "Percentiles: " + n + ".").toList());
    List<Cohort> closed = conditions.stream().filter(PersonReport::isClosedWithRatio).toList();
    if (!closed.isEmpty()) {
      Grid<Cohort> ratios = new Grid<>(closed).text("Condition", Cohort::name);
      for (Descriptor descriptor : AgeNorm.DESCRIPTORS) {
        String column = TrialsFile.ratioColumn(descriptor);
        ratios.text(
            Prose.titleWithoutUnit(descriptor.column()),
            condition ->
                Words.fixed(
                    Arrays.stream(condition.personMeans(column)).average().orElse(Double.NaN), 2));
      }
      page.table("Eyes closed over eyes open, in otherwise equal trials.", ratios);
    }
  }

  private static boolean isClosedWithRatio(Cohort condition) {
    return Stance.of(condition.rows().get(0)::text).eyes() == Stance.Eyes.CLOSED
        && condition.personMeans(TrialsFile.ratioColumn(AgeNorm.DESCRIPTORS.get(0))).length > 0;
  }

  private static String percentile(double value) {
    return Double.isNaN(value) ? "" : Words.fixed(value, 1);
  }

  private void stabilograms(Page page, List<Listed> trials) {
    List<Listed> withPath = trials.stream().filter(trial -> samples(trial.row) > 2).toList();
    page.heading("Stabilograms");
    if (withPath.isEmpty()) {
      page.paragraph(
          scope.study().settings() == null
              ? "A table holds no signal. Give the recordings to see stabilograms and spectra."
              : "No trial gave a path.");
      return;
    }
    List<Listed> shown = withPath.stream().limit(MOST_STABILOGRAMS).toList();
    double reachCm =
        shown.stream()
            .map(trial -> signal(trial.row))
            .mapToDouble(path -> PersonCharts.reachCm(path.apCm(), path.mlCm()))
            .max()
            .orElse(1);
    List<Svg> panels = new ArrayList<>();
    for (Listed trial : shown) {
      String name = trial.condition.name().isEmpty() ? "Trial" : trial.condition.name();
      TrialResult path = signal(trial.row);
      panels.add(
          PersonCharts.stabilogram(
              name + " (" + trial.number + ")",
              conditions.indexOf(trial.condition),
              path.apCm(),
              path.mlCm(),
              reachCm));
    }
    page.figure(
        "The path about its centre, seen from above, and its 95% prediction ellipse, on one scale."
            + (shown.size() < withPath.size()
                ? " Only the first " + shown.size() + " are drawn."
                : ""),
        panels);
  }

  private void spectra(Page page) {
    List<Curve> ap = curves(TrialResult::apCm);
    List<Curve> ml = curves(TrialResult::mlCm);
    if (ap.isEmpty()) {
      return;
    }
    double highest =
        Stream.concat(ap.stream(), ml.stream())
            .flatMapToDouble(curve -> Arrays.stream(curve.spectrum().density()))
            .max()
            .orElse(1);
    page.heading("Spectra");
    page.figure(
        "Welch spectra (Hann windows of 10 s, half overlap), averaged over each condition's trials.",
        List.of(
            PersonCharts.spectra("Anteroposterior", ap, highest),
            PersonCharts.spectra("Mediolateral", ml, highest)));
  }

  private List<Curve> curves(Function<TrialResult, double[]> axis) {
    List<Curve> curves = new ArrayList<>();
    for (Cohort condition : conditions) {
      List<Spectrum> each =
          condition.rows().stream()
              .filter(row -> samples(row) >= SEGMENT_SAMPLES)
              .map(row -> spectrum(axis.apply(signal(row))))
              .toList();
      each.stream()
          .reduce(Spectrum::plus)
          .map(
              sum ->
                  new Spectrum(
                      Arrays.stream(sum.density()).map(p -> p / each.size()).toArray(),
                      sum.stepHz()))
          .ifPresent(
              mean ->
                  curves.add(
                      new Curve(
                          condition.name().isEmpty() ? "All trials" : condition.name(), mean)));
    }
    return curves;
  }

  private static Spectrum spectrum(double[] cm) {
    return Spectrum.welch(
        cm, TrialResult.PATH_RATE_HZ, SEGMENT_SAMPLES, 2 * SEGMENT_SAMPLES, Spectrum.Detrend.LINE);
  }

  private int samples(Table.Row row) {
    return scope.study().signals().containsKey(row) ? signal(row).apCm().length : 0;
  }

  private TrialResult signal(Table.Row row) {
    return Objects.requireNonNull(scope.study().signals().get(row));
  }
}
