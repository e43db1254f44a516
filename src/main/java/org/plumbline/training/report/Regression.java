package org.plumbline.training.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.plumbline.training.report.Table.number;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.plumbline.training.report.Outcome.Measured;

/** How well a quantity was predicted. Errors are predicted minus true, in the target's unit. */
public record Regression(
    int examples, Map<String, Double> scores, List<PersonError> people, List<Measured> pairs)
    implements Assessment {

  /** One person's examples. */
  public record PersonError(String person, int examples, double bias, double rmse) {}

  public static Regression of(List<Measured> pairs) {
    Map<String, Double> scores = new LinkedHashMap<>();
    scores.put("rmse", rmse(pairs));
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
    return "RMSE " + number(rmse(pairs));
  }

  @Override
  public List<Table> tables() {
    return List.of(
        Table.of(
            "By person",
            List.of("person", "examples", "bias", "RMSE"),
            people,
            p -> List.of(p.person, String.valueOf(p.examples), number(p.bias), number(p.rmse))));
  }
}
