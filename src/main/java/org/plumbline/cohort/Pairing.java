package org.plumbline.cohort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.recording.Table;
import org.plumbline.stats.Agreement;
import org.plumbline.stats.Summary;

/**
 * The same things measured in two ways.
 *
 * @param measure what is measured, where the two ways are levels of a column; else empty
 */
public record Pairing(
    String group,
    String measure,
    String reference,
    String method,
    List<Pair> pairs,
    Outliers outliers) {

  /** One person's means, or one of their trials. */
  public record Pair(String person, double reference, double method) {
    public double difference() {
      return method - reference;
    }

    public double mean() {
      return (method + reference) / 2;
    }
  }

  /** Two columns. Only rows with both count, and they are averaged per person unless told not. */
  public static Pairing ofColumns(
      Cohort group, String reference, String method, boolean eachTrial, Outliers outliers) {
    List<Pair> pairs = new ArrayList<>();
    for (Map.Entry<String, List<Table.Row>> own : group.people().entrySet()) {
      List<Pair> trials =
          own.getValue().stream()
              .map(row -> new Pair(own.getKey(), row.number(reference), row.number(method)))
              .filter(pair -> Double.isFinite(pair.difference()))
              .toList();
      if (eachTrial || trials.isEmpty()) {
        pairs.addAll(trials);
      } else {
        pairs.add(
            new Pair(own.getKey(), mean(trials, Pair::reference), mean(trials, Pair::method)));
      }
    }
    return new Pairing(group.name(), "", reference, method, pairs, outliers);
  }

  /** One measure at each later level of a paired design, against its first level. */
  public static List<Pairing> ofLevels(Cohort group, String measure, Design design) {
    String reference = design.levels().get(0);
    List<Pairing> pairings = new ArrayList<>();
    for (String method : design.levels().subList(1, design.levels().size())) {
      List<Pair> pairs =
          Comparison.of(group, measure, design, reference, method).members().stream()
              .map(member -> new Pair(member.person(), member.firstMean(), member.secondMean()))
              .toList();
      pairings.add(new Pairing(group.name(), measure, reference, method, pairs, design.outliers()));
    }
    return pairings;
  }

  private static double mean(List<Pair> pairs, ToDoubleFunction<Pair> side) {
    return pairs.stream().mapToDouble(side).average().orElseThrow();
  }

  /** Each pair's difference, in SDs from the bias. */
  double[] z() {
    double[] differences =
        Summary.differences(side(pairs, Pair::reference), side(pairs, Pair::method));
    Summary all = Summary.of(differences);
    return Arrays.stream(differences).map(all::z).toArray();
  }

  /** The pairs that are outliers, or those that are not. */
  public List<Pair> flagged(boolean outlier) {
    double[] z = z();
    return IntStream.range(0, z.length)
        .filter(i -> outliers.flags(z[i]) == outlier)
        .mapToObj(pairs::get)
        .toList();
  }

  public Agreement agreement(boolean outliersExcluded) {
    List<Pair> kept = outliersExcluded ? flagged(false) : pairs;
    return Agreement.of(side(kept, Pair::reference), side(kept, Pair::method));
  }

  private static double[] side(List<Pair> pairs, ToDoubleFunction<Pair> side) {
    return pairs.stream().mapToDouble(side).toArray();
  }

  String contrast() {
    return (measure.isEmpty() ? "" : measure + ": ") + method + " vs " + reference;
  }
}
