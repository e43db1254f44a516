package org.plumbline.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.cohort.AgreementTables;
import org.plumbline.cohort.Cohort;
import org.plumbline.cohort.Comparison;
import org.plumbline.cohort.Comparisons;
import org.plumbline.cohort.Design;
import org.plumbline.cohort.Outliers;
import org.plumbline.cohort.Pairing;
import org.plumbline.cohort.Reliability;
import org.plumbline.cohort.ReliabilityTables;
import org.plumbline.posturography.Stance;
import org.plumbline.report.chart.CohortCharts;
import org.plumbline.report.chart.CohortCharts.Sample;
import org.plumbline.report.chart.HeatMap;
import org.plumbline.report.chart.Svg;
import org.plumbline.stats.Difference;

/** The report on a group of people. */
public final class CohortReport {
  /** Tables have every measure; figures have the first few. */
  private static final int MOST_DRAWN = 6;

  private final Scope scope;
  private final @Nullable Design design;
  private final List<String> groupColumns;
  private final List<Cohort> groups;
  private final List<String> drawn;
  private final Outliers outliers;

  /** With no design there is nothing to compare, and the report only describes. */
  public CohortReport(Scope scope, @Nullable Design design) {
    this.scope = scope;
    this.design = design;
    groupColumns = new ArrayList<>(scope.conditionColumns());
    groupColumns.removeIf(column -> design != null && !cutsAcross(column, design));
    groups = scope.cohort().groups(groupColumns);
    drawn = scope.measures().stream().limit(MOST_DRAWN).toList();
    outliers = scope.outliers();
  }

  /** False for a column that restates the one compared, which would leave nothing to compare. */
  private boolean cutsAcross(String column, Design by) {
    Cohort cohort = scope.cohort();
    return cohort.groups(List.of(column)).stream().anyMatch(g -> g.values(by.column()).size() > 1)
        && cohort.groups(List.of(by.column())).stream().anyMatch(g -> g.values(column).size() > 1);
  }

  /** The column that a study most likely compares by: an occasion, a condition or a group. */
  public static Optional<String> likelyFactor(Cohort cohort, List<String> groupColumns) {
    List<String> likely = new ArrayList<>(Stance.OCCASION_COLUMNS);
    likely.addAll(Stance.COLUMNS);
    likely.addAll(List.of("group", "arm", "age_group"));
    return likely.stream()
        .filter(column -> groupColumns.stream().noneMatch(column::equalsIgnoreCase))
        .filter(column -> cohort.values(column).size() > 1)
        .filter(column -> cohort.values(column).size() <= Design.MOST_LEVELS)
        .findFirst();
  }

  /** {@code agreeing} is empty, or a method's column and its reference's. */
  public Page page(String title, List<String> agreeing) {
    Cohort cohort = scope.cohort();
    Page page = new Page(title);
    page.paragraph(
        "%s, %s%s%s."
            .formatted(
                Prose.count(cohort.people().size(), "person", "people"),
                Prose.count(cohort.rows().size(), "trial", "trials"),
                design == null ? "" : "; compared by " + design.column(),
                groupColumns.isEmpty()
                    ? ""
                    : "; apart for each " + String.join(" and ", groupColumns)));
    List<String> methods = new ArrayList<>();
    methods.add(Prose.descriptors(scope.study(), cohort, scope.where()));
    distributions(page);
    if (design != null) {
      methods.add(Prose.tests(design, comparison(page, design)));
    }
    if (!agreeing.isEmpty()) {
      agreement(page, agreeing.get(0), agreeing.get(1));
      methods.add("Agreement between methods is on each person's mean, after Bland and Altman.");
    }
    if (reliability(page)) {
      methods.add(Prose.reliability());
    }
    methods.add(Prose.outliers(outliers));
    Prose.addNotes(page, scope.study(), cohort);
    page.heading("Methods");
    page.paragraph(String.join(" ", methods).strip() + " The analysis was made with Plumbline.");
    return page;
  }

  private void distributions(Page page) {
    List<Svg> panels = new ArrayList<>();
    for (Cohort group : groups) {
      for (String measure : drawn) {
        List<Sample> samples =
            design == null
                ? List.of(new Sample("all", group.personMeans(measure)))
                : levels(group, measure, design);
        String factor = design == null ? "" : design.column();
        panels.add(CohortCharts.boxes(group.name(), factor, Prose.title(measure), samples));
      }
    }
    page.heading("Distributions");
    page.figure(
        "Each point is one person's mean. Boxes show the median and quartiles; whiskers reach the"
            + " last point within 1.5 times the box's height.",
        panels);
  }

  private static List<Sample> levels(Cohort group, String measure, Design design) {
    return design.levels().stream()
        .map(level -> new Sample(level, group.where(design.column(), level).personMeans(measure)))
        .toList();
  }

  /** Returns the number of tests. */
  private long comparison(Page page, Design by) {
    Comparisons all = Comparisons.of(groups, scope.measures(), by);
    page.heading("Comparison by " + by.column());
    page.findings("comparison", all.findings());
    List<Comparison> pairs = new ArrayList<>();
    for (Cohort group : groups) {
      all.included().stream()
          .map(Comparisons.Result::of)
          .filter(one -> one.group().equals(group.name()) && drawn.contains(one.measure()))
          .filter(one -> one.paired() && one.first().equals(by.levels().get(0)))
          .filter(one -> !one.members().isEmpty())
          .forEach(pairs::add);
    }
    if (!pairs.isEmpty()) {
      changes(page, by, pairs);
    }
    return all.tests();
  }

  private void changes(Page page, Design by, List<Comparison> pairs) {
    page.heading("Change by person");
    page.figure(
        "Each thin line is one person; dashed lines are flagged as outliers. The bold line joins"
            + " the means.",
        pairs.stream()
            .map(p -> CohortCharts.pairedLines(p.group(), by.column(), Prose.title(p.measure()), p))
            .toList());
    List<HeatMap.Row> rows = new ArrayList<>();
    for (Comparison one : pairs) {
      Map<String, Double> percent = new LinkedHashMap<>();
      one.members().forEach(member -> percent.put(member.person(), member.own().percentChange()));
      String name = Prose.titleWithoutUnit(one.measure());
      String level = by.levels().size() > 2 ? one.second() : "";
      rows.add(new HeatMap.Row(joined(name, joined(one.group(), level)), percent));
    }
    page.figure(
        "Each person's percent change from %s%s. A stroke marks a missing pair."
            .formatted(
                by.levels().get(0), by.levels().size() > 2 ? "" : " to " + by.levels().get(1)),
        HeatMap.strips(List.copyOf(scope.cohort().people().keySet()), rows));
  }

  private static String joined(String one, String other) {
    return one.isEmpty() || other.isEmpty() ? one + other : one + ", " + other;
  }

  private void agreement(Page page, String method, String reference) {
    List<Pairing> pairings =
        cells().stream()
            .map(cell -> Pairing.ofColumns(cell, reference, method, false, outliers))
            .toList();
    page.heading("Agreement");
    page.findings("agreement", AgreementTables.of(pairings));
    page.figure(
        blandAltmanCaption(method + " against " + reference),
        pairings.stream()
            .map(p -> CohortCharts.blandAltman(p.group(), "Mean of both", p))
            .toList());
  }

  /** Returns whether enough people have repeats. Without them, paired levels are drawn instead. */
  private boolean reliability(Page page) {
    List<Cohort> cells = cells();
    List<Svg> panels = new ArrayList<>();
    for (Cohort cell : cells) {
      for (String measure : drawn) {
        Pairing repeats = Reliability.of(cell, measure, outliers).firstTwo(outliers);
        if (repeats.pairs().size() >= Difference.FEWEST_PAIRS) {
          panels.add(CohortCharts.blandAltman(cell.name(), Prose.title(measure), repeats));
        }
      }
    }
    if (!panels.isEmpty()) {
      page.heading("Reliability");
      page.findings("reliability", ReliabilityTables.of(cells, scope.measures(), null, outliers));
      page.figure(blandAltmanCaption("each person's second trial against their first"), panels);
    } else if (design != null && design.paired()) {
      levelAgreement(page, design);
    }
    return !panels.isEmpty();
  }

  private void levelAgreement(Page page, Design by) {
    List<Svg> panels = new ArrayList<>();
    for (Cohort group : groups) {
      for (String measure : drawn) {
        for (Pairing pairing : Pairing.ofLevels(group, measure, by)) {
          panels.add(CohortCharts.blandAltman(group.name(), Prose.title(measure), pairing));
        }
      }
    }
    page.heading("Agreement between levels");
    page.figure(blandAltmanCaption("each level against " + by.levels().get(0)), panels);
  }

  private static String blandAltmanCaption(String what) {
    return "Bland–Altman plots of %s: the difference over the mean, with the bias and the limits of"
            .formatted(what)
        + " agreement (± 1.96 SD). Rings are flagged as outliers.";
  }

  /** The sets of trials that differ in nothing but the person and the repeat. */
  private List<Cohort> cells() {
    List<String> columns = new ArrayList<>(groupColumns);
    if (design == null || !design.paired()) {
      return groups;
    }
    columns.add(design.column());
    return scope.cohort().groups(columns);
  }
}
