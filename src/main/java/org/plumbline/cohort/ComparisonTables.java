package org.plumbline.cohort;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.plumbline.cohort.Comparisons.Result;
import org.plumbline.cohort.Findings.Captioned;
import org.plumbline.stats.Difference;
import org.plumbline.stats.Summary;

/** Lays out a study's comparisons. */
final class ComparisonTables {
  private final Comparisons study;
  private final List<Result> results = new ArrayList<>();
  private final List<Share> shares = new ArrayList<>();

  /** One person's share in one comparison. */
  private record Share(Comparison of, Comparison.Member member, Difference own) {
    boolean beyondMdc() {
      return Math.abs(own.change()) > of.mdc();
    }
  }

  ComparisonTables(Comparisons study) {
    this.study = study;
    for (int i = 0; i < study.included().size(); i++) {
      Comparison one = study.included().get(i).of();
      results.add(study.included().get(i));
      results.add(study.excluded().get(i));
      one.members().forEach(member -> shares.add(new Share(one, member, member.own())));
    }
  }

  Findings findings() {
    Design design = study.design();
    List<Result> shown =
        results.stream().filter(one -> !one.outliersExcluded() || one.anyFlagged()).toList();
    String levels =
        "By %s, %s. Trials are averaged per person. Mean ± SD, and median [quartiles]."
            .formatted(design.column(), design.paired() ? "paired" : "unpaired");
    String tests =
        "%s, two-sided. Holm's correction is over %s test%s."
            .formatted(
                design.paired()
                    ? "Wilcoxon signed-rank (W) and paired t"
                    : "Mann-Whitney (U) and Welch's t",
                study.tests(),
                study.tests() == 1 ? "" : "s");
    return new Findings(
        List.of(new Captioned(levels, levels(shown)), new Captioned(tests, tests(shown))),
        new Captioned("Each person. p is Mann-Whitney on their own trials.", shownPeople()),
        tidyResults(),
        tidyPeople(),
        study.notes());
  }

  private boolean twoLevels() {
    return study.design().levels().size() == 2;
  }

  private String level(int index) {
    return twoLevels() ? study.design().levels().get(index) : index == 0 ? "first" : "second";
  }

  private <T> Grid<T> named(List<T> rows, Function<T, Comparison> of) {
    return new Grid<>(rows)
        .text("measure", row -> of.apply(row).measure())
        .text("group", row -> of.apply(row).group())
        .text("second vs first", row -> twoLevels() ? "" : of.apply(row).contrast());
  }

  private Grid<Result> levels(List<Result> shown) {
    return named(shown, Result::of)
        .text("outliers", r -> Outliers.shown(r.outliersExcluded(), r.anyFlagged()))
        .text("n", r -> first(r).n() + (r.of().paired() ? "" : ", " + second(r).n()))
        .text(level(0), r -> Words.meanAndSd(first(r)))
        .text(level(1), r -> Words.meanAndSd(second(r)))
        .text(level(0) + " median", r -> Words.medianAndQuartiles(first(r)))
        .text(level(1) + " median", r -> Words.medianAndQuartiles(second(r)));
  }

  private Grid<Result> tests(List<Result> shown) {
    return named(shown, Result::of)
        .text("outliers", r -> Outliers.shown(r.outliersExcluded(), r.anyFlagged()))
        .text(
            "change [95% CI]",
            r -> Words.within(r.difference().change(), r.difference().interval()))
        .text("%", r -> Words.percent(r.difference().percentChange()))
        .text("d", r -> Words.fixed(r.difference().cohenD(), 3))
        .figure(study.design().paired() ? "W" : "U", r -> r.difference().rank().statistic())
        .text("p", r -> Words.p(r.difference().rank().p()))
        .text("Holm p", r -> Words.p(r.rankPHolm()))
        .text("t", r -> Words.fixed(r.difference().t().statistic(), 2))
        .text("Holm p (t)", r -> Words.p(r.tPHolm()))
        .text("note", r -> r.difference().note());
  }

  private Grid<Share> shownPeople() {
    boolean paired = study.design().paired();
    return named(shares, Share::of)
        .text("person", s -> s.member.person())
        .text("trials", s -> s.own.first().n() + ", " + s.own.second().n())
        .text(level(0), s -> Words.meanAndSd(s.own.first()))
        .text(level(1), s -> Words.meanAndSd(s.own.second()))
        .text("change", s -> paired ? Words.number(s.own.change()) : "")
        .text("%", s -> paired ? Words.percent(s.own.percentChange()) : "")
        .text("p", s -> Double.isNaN(s.own.rank().p()) ? "" : Words.p(s.own.rank().p()))
        .flag("beyond MDC", Share::beyondMdc)
        .text("z", s -> Words.fixed(s.member.z(), 2))
        .flag("outlier", s -> s.member.outlier());
  }

  private <T> Grid<T> keyed(List<T> rows, Function<T, Comparison> of) {
    return new Grid<>(rows)
        .text("measure", row -> of.apply(row).measure())
        .text("group", row -> of.apply(row).group())
        .text("first", row -> of.apply(row).first())
        .text("second", row -> of.apply(row).second());
  }

  private Grid<Result> tidyResults() {
    Grid<Result> grid =
        keyed(results, Result::of)
            .flag("paired", r -> r.of().paired())
            .text("outliers", r -> r.outliersExcluded() ? "excluded" : "included");
    return changes(grid, Result::difference)
        .figure("rank_p_holm", Result::rankPHolm)
        .figure("t_p_holm", Result::tPHolm)
        .figure("mdc95", r -> r.of().mdc())
        .text("flagged_people", r -> String.join("; ", r.of().outliers()))
        .figure("flagged_rows", r -> r.of().strayRows())
        .text("note", r -> r.difference().note());
  }

  private Grid<Share> tidyPeople() {
    return changes(keyed(shares, Share::of).text("person", s -> s.member.person()), Share::own)
        .flag("beyond_mdc", Share::beyondMdc)
        .figure("z", s -> s.member.z())
        .flag("outlier", s -> s.member.outlier())
        .figure("flagged_rows", s -> s.member.strayRows());
  }

  private static <T> Grid<T> changes(Grid<T> grid, Function<T, Difference> of) {
    summary(grid, "first", of.andThen(Difference::first));
    summary(grid, "second", of.andThen(Difference::second));
    return grid.figure("change", row -> of.apply(row).change())
        .figure("change_ci_low", row -> of.apply(row).interval().low())
        .figure("change_ci_high", row -> of.apply(row).interval().high())
        .figure("percent_change", row -> of.apply(row).percentChange())
        .figure("cohen_d", row -> of.apply(row).cohenD())
        .text("rank_test", row -> of.apply(row).rank().method())
        .figure("rank_statistic", row -> of.apply(row).rank().statistic())
        .figure("rank_p", row -> of.apply(row).rank().p())
        .figure("t", row -> of.apply(row).t().statistic())
        .figure("t_df", row -> of.apply(row).freedom())
        .figure("t_p", row -> of.apply(row).t().p());
  }

  private static <T> void summary(Grid<T> grid, String side, Function<T, Summary> of) {
    grid.figure("n_" + side, row -> of.apply(row).n())
        .figure("mean_" + side, row -> of.apply(row).mean())
        .figure("sd_" + side, row -> of.apply(row).sd())
        .figure("median_" + side, row -> of.apply(row).median())
        .figure("q1_" + side, row -> of.apply(row).lowerQuartile())
        .figure("q3_" + side, row -> of.apply(row).upperQuartile());
  }

  private static Summary first(Result result) {
    return result.difference().first();
  }

  private static Summary second(Result result) {
    return result.difference().second();
  }
}
