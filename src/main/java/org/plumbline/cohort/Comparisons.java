package org.plumbline.cohort;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.stats.Difference;
import org.plumbline.stats.Holm;

/** Every comparison of a study. Together they are one family for Holm's correction. */
public record Comparisons(
    Design design, List<Result> included, List<Result> excluded, List<String> notes) {

  /** One comparison's figures, with the outliers in or out. */
  public record Result(
      Comparison of,
      boolean outliersExcluded,
      Difference difference,
      double rankPHolm,
      double tPHolm) {
    boolean anyFlagged() {
      return !of.outliers().isEmpty() || of.strayRows() > 0;
    }
  }

  public static Comparisons of(List<Cohort> groups, List<String> measures, Design design) {
    List<Comparison> all = new ArrayList<>();
    List<String> levels = design.levels();
    for (String measure : measures) {
      for (Cohort group : groups) {
        for (int first = 0; first < levels.size(); first++) {
          for (int second = first + 1; second < levels.size(); second++) {
            all.add(Comparison.of(group, measure, design, levels.get(first), levels.get(second)));
          }
        }
      }
    }
    List<Result> included = corrected(all, false);
    return new Comparisons(design, included, corrected(all, true), notes(groups, design, included));
  }

  private static List<Result> corrected(List<Comparison> all, boolean outliersExcluded) {
    List<Difference> found = all.stream().map(one -> one.difference(outliersExcluded)).toList();
    double[] rank = Holm.adjust(found.stream().mapToDouble(one -> one.rank().p()).toArray());
    double[] t = Holm.adjust(found.stream().mapToDouble(one -> one.t().p()).toArray());
    return IntStream.range(0, all.size())
        .mapToObj(i -> new Result(all.get(i), outliersExcluded, found.get(i), rank[i], t[i]))
        .toList();
  }

  private static List<String> notes(List<Cohort> groups, Design design, List<Result> results) {
    List<String> notes =
        new ArrayList<>(
            Cohort.warnOfMixing(
                groups.stream()
                    .flatMap(
                        group ->
                            design.levels().stream().map(l -> group.where(design.column(), l)))));
    if (!design.paired() && groups.stream().anyMatch(g -> !design.repeaters(g).isEmpty())) {
      notes.add("Some people are at more than one level, and these tests assume that none is.");
    }
    for (Result result : results) {
      Comparison one = result.of;
      if (!one.leftOut().isEmpty()) {
        String where = one.group().isEmpty() ? "" : " in " + one.group();
        notes.add(
            "Left out%s for want of a pair: %s.".formatted(where, Words.people(one.leftOut())));
      }
      notes.addAll(design.outliers().note(one.name(), one.outliers()));
      if (one.strayRows() > 0) {
        notes.add(
            "Rows over %s SD from their person's mean in %s: %s."
                .formatted(Outliers.ROW_Z, one.name(), one.strayRows()));
      }
    }
    return notes.stream().distinct().toList();
  }

  /** How many tests Holm's correction allows for. */
  public long tests() {
    return included.stream().filter(one -> !Double.isNaN(one.rankPHolm)).count();
  }

  public Findings findings() {
    return new ComparisonTables(this).findings();
  }
}
