package org.plumbline.cohort;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.plumbline.cohort.Findings.Captioned;
import org.plumbline.cohort.Pairing.Pair;
import org.plumbline.stats.Agreement;

/** Lays out how well each method agrees with its reference. */
public final class AgreementTables {
  private AgreementTables() {}

  private record Result(Pairing of, boolean excluded, List<String> flagged, Agreement figures) {}

  private record Share(Pairing of, Pair pair, double z) {
    boolean outlier() {
      return of.outliers().flags(z);
    }
  }

  public static Findings of(List<Pairing> pairings) {
    List<Result> results = new ArrayList<>();
    List<Share> shares = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (Pairing one : pairings) {
      List<String> flagged = one.flagged(true).stream().map(Pair::person).distinct().toList();
      results.add(new Result(one, false, flagged, one.agreement(false)));
      results.add(new Result(one, true, flagged, one.agreement(true)));
      double[] z = one.z();
      for (int i = 0; i < z.length; i++) {
        shares.add(new Share(one, one.pairs().get(i), z[i]));
      }
      if (one.pairs().stream().map(Pair::person).distinct().count() < z.length) {
        notes.add("Each trial is a pair, so intervals and p-values are too narrow for people.");
      }
      String group = one.group().isEmpty() ? "" : ", " + one.group();
      notes.addAll(one.outliers().note(one.contrast() + group, flagged));
    }
    List<Result> shown = results.stream().filter(r -> !r.excluded || !r.flagged.isEmpty()).toList();
    return new Findings(
        List.of(
            new Captioned("Correlation and absolute agreement.", correlations(shown)),
            new Captioned("Bland-Altman: method less reference, ± 1.96 SD.", limits(shown))),
        new Captioned("Each pair.", shownPeople(shares)),
        tidy(results),
        tidyPeople(shares),
        notes.stream().distinct().toList());
  }

  private static Grid<Result> named(List<Result> shown) {
    return new Grid<>(shown)
        .text("method vs reference", r -> r.of.contrast())
        .text("group", r -> r.of.group())
        .text("outliers", r -> Outliers.shown(r.excluded, !r.flagged.isEmpty()))
        .figure("n", r -> r.figures.n());
  }

  private static Grid<Result> correlations(List<Result> shown) {
    return named(shown)
        .text("Pearson", r -> Words.fixed(r.figures.pearson().r(), 5))
        .text("p", r -> Words.p(r.figures.pearson().p()))
        .text("Spearman", r -> Words.fixed(r.figures.spearman().r(), 5))
        .text("p", r -> Words.p(r.figures.spearman().p()))
        .text("ICC(2,1)", r -> Words.fixed(r.figures.icc().value(), 4))
        .text("95% CI", r -> Words.span(r.figures.icc().interval()))
        .text("note", r -> r.figures.note());
  }

  private static Grid<Result> limits(List<Result> shown) {
    return named(shown)
        .text("bias [95% CI]", r -> Words.within(r.figures.bias(), r.figures.biasInterval()))
        .text("limits of agreement", r -> Words.span(r.figures.limits()));
  }

  private static <T> Grid<T> keyed(List<T> rows, Function<T, Pairing> of) {
    return new Grid<>(rows)
        .text("measure", row -> of.apply(row).measure())
        .text("method", row -> of.apply(row).method())
        .text("reference", row -> of.apply(row).reference())
        .text("group", row -> of.apply(row).group());
  }

  private static Grid<Result> tidy(List<Result> results) {
    return keyed(results, Result::of)
        .text("outliers", r -> r.excluded ? "excluded" : "included")
        .figure("n", r -> r.figures.n())
        .figure("pearson", r -> r.figures.pearson().r())
        .figure("pearson_p", r -> r.figures.pearson().p())
        .figure("spearman", r -> r.figures.spearman().r())
        .figure("spearman_p", r -> r.figures.spearman().p())
        .figure("icc", r -> r.figures.icc().value())
        .figure("icc_ci_low", r -> r.figures.icc().interval().low())
        .figure("icc_ci_high", r -> r.figures.icc().interval().high())
        .figure("bias", r -> r.figures.bias())
        .figure("bias_ci_low", r -> r.figures.biasInterval().low())
        .figure("bias_ci_high", r -> r.figures.biasInterval().high())
        .figure("limit_low", r -> r.figures.limits().low())
        .figure("limit_high", r -> r.figures.limits().high())
        .text("flagged_people", r -> String.join("; ", r.flagged))
        .text("note", r -> r.figures.note());
  }

  private static Grid<Share> shownPeople(List<Share> shares) {
    return new Grid<>(shares)
        .text("method vs reference", s -> s.of.contrast())
        .text("group", s -> s.of.group())
        .text("person", s -> s.pair.person())
        .text("reference", s -> Words.number(s.pair.reference()))
        .text("method", s -> Words.number(s.pair.method()))
        .text("difference", s -> Words.number(s.pair.difference()))
        .text("z", s -> Words.fixed(s.z, 2))
        .flag("outlier", Share::outlier);
  }

  private static Grid<Share> tidyPeople(List<Share> shares) {
    return keyed(shares, Share::of)
        .text("person", s -> s.pair.person())
        .figure("reference_value", s -> s.pair.reference())
        .figure("method_value", s -> s.pair.method())
        .figure("difference", s -> s.pair.difference())
        .figure("z", Share::z)
        .flag("outlier", Share::outlier);
  }
}
