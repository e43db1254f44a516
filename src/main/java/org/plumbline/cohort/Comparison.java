package org.plumbline.cohort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.plumbline.stats.Difference;
import org.plumbline.stats.Summary;

/**
 * One measure at two levels of a column, in one group. Repeated trials are averaged per person.
 *
 * @param leftOut people who lack one of the levels, where pairs are needed
 * @param mdc the minimal detectable change from the repeats at the first level, or NaN
 */
public record Comparison(
    String group,
    String measure,
    String first,
    String second,
    boolean paired,
    List<Member> members,
    List<String> leftOut,
    double mdc) {

  private static final double[] NO_ROWS = new double[0];

  /**
   * One person's part. Without pairs, one of the two sides is empty.
   *
   * @param z of the change among all changes; without pairs, of the mean within its level
   */
  public record Member(
      String person, double[] firstRows, double[] secondRows, double z, boolean outlier) {
    public double firstMean() {
      return StatUtils.mean(firstRows);
    }

    public double secondMean() {
      return StatUtils.mean(secondRows);
    }

    /** This person's own trials at one level against those at the other. */
    public Difference own() {
      return Difference.unpaired(firstRows, secondRows);
    }

    int strayRows() {
      return Stream.of(firstRows, secondRows)
          .mapToInt(rows -> rows.length - Outliers.withoutStrayRows(rows).length)
          .sum();
    }

    private double score() {
      if (firstRows.length == 0 || secondRows.length == 0) {
        return firstRows.length == 0 ? secondMean() : firstMean();
      }
      return Summary.differences(new double[] {firstMean()}, new double[] {secondMean()})[0];
    }
  }

  static Comparison of(Cohort group, String measure, Design design, String first, String second) {
    Map<String, double[]> before = group.where(design.column(), first).observations(measure);
    Map<String, double[]> after = group.where(design.column(), second).observations(measure);
    List<String> everyone =
        Stream.concat(before.keySet().stream(), after.keySet().stream()).distinct().toList();
    List<String> both =
        everyone.stream().filter(id -> before.containsKey(id) && after.containsKey(id)).toList();
    List<Member> members = new ArrayList<>();
    if (design.paired()) {
      members.addAll(scored(both, before, after, design.outliers()));
    } else {
      members.addAll(scored(List.copyOf(before.keySet()), before, Map.of(), design.outliers()));
      members.addAll(scored(List.copyOf(after.keySet()), Map.of(), after, design.outliers()));
    }
    List<String> leftOut =
        everyone.stream().filter(id -> design.paired() && !both.contains(id)).toList();
    double mdc = Reliability.of(group.name(), measure, before, design.outliers()).icc(false).mdc();
    return new Comparison(
        group.name(), measure, first, second, design.paired(), members, leftOut, mdc);
  }

  private static List<Member> scored(
      List<String> people, Map<String, double[]> before, Map<String, double[]> after, Outliers by) {
    List<Member> plain =
        people.stream()
            .map(
                id ->
                    new Member(
                        id,
                        before.getOrDefault(id, NO_ROWS),
                        after.getOrDefault(id, NO_ROWS),
                        0,
                        false))
            .toList();
    Summary scores = Summary.of(plain.stream().mapToDouble(Member::score).toArray());
    List<Member> members = new ArrayList<>();
    for (Member one : plain) {
      double z = scores.z(one.score());
      members.add(new Member(one.person, one.firstRows, one.secondRows, z, by.flags(z)));
    }
    return members;
  }

  /** The test, on everyone or without the flagged people and rows. */
  public Difference difference(boolean outliersExcluded) {
    UnaryOperator<double[]> kept = outliersExcluded ? Outliers::withoutStrayRows : rows -> rows;
    double[] before = means(outliersExcluded, one -> StatUtils.mean(kept.apply(one.firstRows)));
    double[] after = means(outliersExcluded, one -> StatUtils.mean(kept.apply(one.secondRows)));
    return paired ? Difference.paired(before, after) : Difference.unpaired(before, after);
  }

  private double[] means(boolean outliersExcluded, ToDoubleFunction<Member> mean) {
    return members.stream()
        .filter(one -> !(outliersExcluded && one.outlier))
        .mapToDouble(mean)
        .filter(Double::isFinite)
        .toArray();
  }

  List<String> outliers() {
    return members.stream().filter(Member::outlier).map(Member::person).toList();
  }

  int strayRows() {
    return members.stream().mapToInt(Member::strayRows).sum();
  }

  /** Such as "Closed vs Open". */
  String contrast() {
    return second + " vs " + first;
  }

  /** Tells this comparison from the others of its study. */
  String name() {
    return Arrays.stream(new String[] {measure, group, contrast()})
        .filter(part -> !part.isEmpty())
        .collect(Words.COMMAS);
  }
}
