package org.plumbline.training.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.plumbline.training.report.Table.number;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.plumbline.stats.Agreement;
import org.plumbline.training.report.Outcome.Measured;

/** How well a quantity was predicted. Errors are predicted minus true, in the target's unit. */
public record Regression(
    int examples, Map<String, Double> scores, List<PersonError> people, List<Measured> pairs)
    implements Assessment {

  /** One person's examples. */
  public record PersonError(String person, int examples, double bias, double rmse) {}

  public static Regression of(List<Measured> pairs) {
    Map<String, Double> scores = new LinkedHashMap<>();
    Agreement agreement =
        Agreement.of(
            pairs.stream().mapToDouble(Measured::truth).toArray(),
            pairs.stream().mapToDouble(Measured::predicted).toArray());
    scores.put("icc", agreement.icc().value());
    scores.put("icc_low", agreement.icc().interval().low());
    scores.put("icc_high", agreement.icc().interval().high());
    scores.put("pearson", agreement.pearson().r());
    scores.put("spearman", agreement.spearman().r());
    scores.put("rmse", rmse(pairs));
    scores.put("bias", agreement.bias());
    scores.put("limit_low", agreement.limits().low());
    scores.put("limit_high", agreement.limits().high());
    scores.values().removeIf(score -> !Double.isFinite(score));
    List<PersonError> people = new ArrayList<>();
    pairs.stream()
        .collect(groupingBy(Measured::person, TreeMap::new, toList()))
        .forEach(
            (person, own) -> people.add(new PersonError(person, own.size(), bias(own), rmse(own))));
    return new Regression(pairs.size(), scores, people, pairs);
  }

  private static double bias(List<Measured> pairs) {
    return pairs.stream().mapToDouble(pair -> pair.predicted() - pair.truth()).average().orElse(0);
  }

  private static double rmse(List<Measured> pairs) {
    double squares = pairs.stream().mapToDouble(p -> Math.pow(p.predicted() - p.truth(), 2)).sum();
    return Math.sqrt(squares / pairs.size());
  }

  @Override
  public double merit() {
    return -rmse(pairs);
  }

  @Override
  public String brief() {
    return "ICC(2,1) %s, Spearman %s, RMSE %s"
        .formatted(show("icc"), show("spearman"), show("rmse"));
  }

  private String show(String score) {
    return number(scores.getOrDefault(score, Double.NaN));
  }

  private String range(String score) {
    return show(score + "_low") + " to " + show(score + "_high");
  }

  @Override
  public List<Table> tables() {
    return List.of(
        new Table(
            "Agreement with the true values",
            List.of("measure", "value", "95% range"),
            List.of(
                List.of("ICC(2,1)", show("icc"), range("icc")),
                List.of("Pearson", show("pearson"), ""),
                List.of("Spearman", show("spearman"), ""),
                List.of("Bland-Altman bias and limits", show("bias"), range("limit"))),
            Table.Shading.NONE),
        Table.of(
            "By person",
            List.of("person", "examples", "bias", "RMSE"),
            people,
            p -> List.of(p.person, String.valueOf(p.examples), number(p.bias), number(p.rmse))));
  }
}
