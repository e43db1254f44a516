package org.plumbline.cohort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.plumbline.stats.Difference;
import org.plumbline.stats.Icc;
import org.plumbline.stats.Summary;

/**
 * How alike each person's repeats of one measure are.
 *
 * @param repeats how many of each person's values are used: the count that most people have
 * @param leftOut people with fewer
 * @param surplus how many values came after those, and are not used
 */
public record Reliability(
    String group,
    String measure,
    int repeats,
    List<Member> members,
    List<String> leftOut,
    int surplus) {

  /**
   * One person's repeats.
   *
   * @param z of their mean among all people's
   */
  public record Member(String person, double[] values, double z, boolean outlier) {}

  /** Takes each person's rows, in the table's order, as their repeats. */
  public static Reliability of(Cohort group, String measure, Outliers outliers) {
    return of(group.name(), measure, group.observations(measure), outliers);
  }

  /** Takes each level of a column as a repeat; a person's rows at one level are averaged. */
  static Reliability over(String column, Cohort group, String measure, Outliers outliers) {
    List<Map<String, double[]>> levels =
        group.levels(column).stream()
            .map(level -> group.where(column, level).observations(measure))
            .toList();
    Map<String, double[]> repeats = new LinkedHashMap<>();
    for (String person : group.people().keySet()) {
      // A missed session must not shift the later ones into its place.
      repeats.put(
          person,
          levels.stream()
              .takeWhile(level -> level.containsKey(person))
              .mapToDouble(level -> StatUtils.mean(level.get(person)))
              .toArray());
    }
    return of(group.name(), measure, repeats, outliers);
  }

  static Reliability of(String group, String measure, Map<String, double[]> all, Outliers by) {
    int repeats = usualCount(all);
    Map<String, double[]> used = new LinkedHashMap<>();
    List<String> leftOut = new ArrayList<>();
    int surplus = 0;
    for (Map.Entry<String, double[]> own : all.entrySet()) {
      if (own.getValue().length < repeats) {
        leftOut.add(own.getKey());
      } else {
        used.put(own.getKey(), Arrays.copyOf(own.getValue(), repeats));
        surplus += own.getValue().length - repeats;
      }
    }
    Summary means = Summary.of(used.values().stream().mapToDouble(StatUtils::mean).toArray());
    List<Member> members = new ArrayList<>();
    used.forEach(
        (person, values) -> {
          double z = means.z(StatUtils.mean(values));
          members.add(new Member(person, values, z, by.flags(z)));
        });
    return new Reliability(group, measure, repeats, members, leftOut, surplus);
  }

  private static int usualCount(Map<String, double[]> all) {
    return all.values().stream()
        .filter(values -> values.length > 1)
        .collect(Collectors.groupingBy(values -> values.length, Collectors.counting()))
        .entrySet()
        .stream()
        .max(
            Map.Entry.<Integer, Long>comparingByValue()
                .thenComparing(Map.Entry.comparingByKey(Comparator.reverseOrder())))
        .map(Map.Entry::getKey)
        .orElse(2);
  }

  double[][] table(boolean outliersExcluded) {
    return members.stream()
        .filter(member -> !(outliersExcluded && member.outlier))
        .map(Member::values)
        .toArray(double[][]::new);
  }

  /** Its figures are NaN for too few people. */
  public Icc icc(boolean outliersExcluded) {
    double[][] table = table(outliersExcluded);
    return table.length < Difference.FEWEST_PAIRS ? Icc.NONE : Icc.of(table);
  }

  /** The second repeat against the first, for a Bland–Altman plot. */
  public Pairing firstTwo(Outliers outliers) {
    List<Pairing.Pair> pairs =
        members.stream().map(m -> new Pairing.Pair(m.person, m.values[0], m.values[1])).toList();
    return new Pairing(group, measure, "first trial", "second trial", pairs, outliers);
  }

  List<String> outliers() {
    return members.stream().filter(Member::outlier).map(Member::person).toList();
  }

  String name() {
    return group.isEmpty() ? measure : measure + ", " + group;
  }
}
