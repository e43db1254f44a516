package org.plumbline.cohort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.cohort.Findings.Captioned;
import org.plumbline.stats.Difference;
import org.plumbline.stats.Icc;
import org.plumbline.stats.Summary;

/** Works out and lays out the reliability of each measure in each group. */
public final class ReliabilityTables {
  private ReliabilityTables() {}

  private record Result(Reliability of, boolean excluded, int people, Summary all, Icc icc) {
    static Result of(Reliability one, boolean excluded) {
      double[][] table = one.table(excluded);
      double[] values = Arrays.stream(table).flatMapToDouble(Arrays::stream).toArray();
      return new Result(one, excluded, table.length, Summary.of(values), one.icc(excluded));
    }

    String note() {
      if (people < Difference.FEWEST_PAIRS) {
        return "too few people with repeats: %s, and it needs %s"
            .formatted(people, Difference.FEWEST_PAIRS);
      }
      return Double.isNaN(icc.value()) ? "no spread, so no ICC" : "";
    }
  }

  private record Share(Reliability of, Reliability.Member member, Summary own) {}

  /** With no {@code repeatColumn}, a person's rows are their repeats, in the table's order. */
  public static Findings of(
      List<Cohort> groups, List<String> measures, @Nullable String repeatColumn, Outliers by) {
    List<String> notes = new ArrayList<>(Cohort.warnOfMixing(mixing(groups, repeatColumn)));
    List<Result> results = new ArrayList<>();
    List<Share> shares = new ArrayList<>();
    for (String measure : measures) {
      for (Cohort group : groups) {
        Reliability one =
            repeatColumn == null
                ? Reliability.of(group, measure, by)
                : Reliability.over(repeatColumn, group, measure, by);
        results.add(Result.of(one, false));
        results.add(Result.of(one, true));
        one.members().forEach(own -> shares.add(new Share(one, own, Summary.of(own.values()))));
        notes.addAll(omissions(one));
        notes.addAll(by.note(one.name(), one.outliers()));
      }
    }
    String caption =
        "Reliability: ICC(2,1), standard error of measurement and minimal detectable change.";
    return new Findings(
        List.of(new Captioned(caption, shown(results))),
        new Captioned("Each person's repeats.", shownPeople(shares)),
        tidy(results),
        tidyPeople(shares),
        notes.stream().distinct().toList());
  }

  private static Stream<Cohort> mixing(List<Cohort> groups, @Nullable String repeatColumn) {
    return repeatColumn == null
        ? groups.stream()
        : groups.stream().flatMap(group -> group.groups(List.of(repeatColumn)).stream());
  }

  private static List<String> omissions(Reliability one) {
    String where = one.group().isEmpty() ? "" : " in " + one.group();
    List<String> notes = new ArrayList<>();
    if (!one.leftOut().isEmpty()) {
      notes.add(
          "Left out%s, with fewer than %s repeats: %s."
              .formatted(where, one.repeats(), Words.people(one.leftOut())));
    }
    if (one.surplus() > 0) {
      notes.add(
          "Not used%s: %s values after a person's first %s."
              .formatted(where, one.surplus(), one.repeats()));
    }
    return notes;
  }

  private static Grid<Result> shown(List<Result> results) {
    return new Grid<>(
            results.stream().filter(r -> !r.excluded || !r.of.outliers().isEmpty()).toList())
        .text("measure", r -> r.of.measure())
        .text("group", r -> r.of.group())
        .text("outliers", r -> Outliers.shown(r.excluded, !r.of.outliers().isEmpty()))
        .figure("people", Result::people)
        .figure("repeats", r -> r.of.repeats())
        .text("mean ± SD", r -> Words.meanAndSd(r.all))
        .text("ICC(2,1)", r -> Words.fixed(r.icc.value(), 4))
        .text("95% CI", r -> Words.span(r.icc.interval()))
        .text("SEM", r -> Words.number(r.icc.sem()))
        .text("MDC95", r -> Words.number(r.icc.mdc()))
        .text("note", Result::note);
  }

  private static Grid<Result> tidy(List<Result> results) {
    return new Grid<>(results)
        .text("measure", r -> r.of.measure())
        .text("group", r -> r.of.group())
        .text("outliers", r -> r.excluded ? "excluded" : "included")
        .figure("n", Result::people)
        .figure("repeats", r -> r.of.repeats())
        .figure("mean", r -> r.all.mean())
        .figure("sd", r -> r.all.sd())
        .figure("icc", r -> r.icc.value())
        .figure("icc_ci_low", r -> r.icc.interval().low())
        .figure("icc_ci_high", r -> r.icc.interval().high())
        .figure("sem", r -> r.icc.sem())
        .figure("mdc95", r -> r.icc.mdc())
        .text("flagged_people", r -> String.join("; ", r.of.outliers()))
        .text("note", Result::note);
  }

  private static Grid<Share> people(List<Share> shares) {
    return new Grid<>(shares)
        .text("measure", s -> s.of.measure())
        .text("group", s -> s.of.group())
        .text("person", s -> s.member.person());
  }

  private static Grid<Share> shownPeople(List<Share> shares) {
    return people(shares)
        .text("mean ± SD", s -> Words.meanAndSd(s.own))
        .text("z", s -> Words.fixed(s.member.z(), 2))
        .flag("outlier", s -> s.member.outlier());
  }

  private static Grid<Share> tidyPeople(List<Share> shares) {
    return people(shares)
        .figure("mean", s -> s.own.mean())
        .figure("sd", s -> s.own.sd())
        .figure("z", s -> s.member.z())
        .flag("outlier", s -> s.member.outlier());
  }
}
