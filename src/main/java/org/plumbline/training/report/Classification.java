package org.plumbline.training.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.plumbline.training.report.Table.percent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.plumbline.training.report.Outcome.Named;

/**
 * How well classes were named.
 *
 * @param balancedAccuracy the mean of the classes' recalls
 * @param labels the true classes, then whatever else was predicted
 * @param confusion a row for each true class, and a column for each of {@code labels}
 */
public record Classification(
    int examples,
    double accuracy,
    double balancedAccuracy,
    List<ClassScore> classes,
    List<PersonScore> people,
    List<String> labels,
    int[][] confusion)
    implements Assessment {

  /** One class against the rest. A share of nothing counts as 0. */
  public record ClassScore(
      String label, int examples, double recall, double precision, double specificity, double f1) {}

  /** One person's examples. */
  public record PersonScore(String person, int examples, double accuracy) {}

  public static Classification of(List<Named> outcomes) {
    List<String> truths = outcomes.stream().map(Named::truth).distinct().sorted().toList();
    List<String> labels =
        Stream.concat(truths.stream(), outcomes.stream().map(Named::predicted).distinct().sorted())
            .distinct()
            .toList();
    int[][] confusion = new int[truths.size()][labels.size()];
    outcomes.forEach(o -> confusion[labels.indexOf(o.truth())][labels.indexOf(o.predicted())]++);
    List<ClassScore> classes =
        truths.stream()
            .map(label -> score(label, truths.indexOf(label), confusion, outcomes.size()))
            .toList();
    List<PersonScore> people = new ArrayList<>();
    outcomes.stream()
        .collect(groupingBy(Named::person, TreeMap::new, toList()))
        .forEach((person, own) -> people.add(new PersonScore(person, own.size(), accuracy(own))));
    double balanced = classes.stream().mapToDouble(ClassScore::recall).average().orElse(0);
    return new Classification(
        outcomes.size(), accuracy(outcomes), balanced, classes, people, labels, confusion);
  }

  private static ClassScore score(String label, int k, int[][] confusion, int total) {
    int found = confusion[k][k];
    int actual = Arrays.stream(confusion[k]).sum();
    int called = Arrays.stream(confusion).mapToInt(row -> row[k]).sum();
    return new ClassScore(
        label,
        actual,
        share(found, actual),
        share(found, called),
        share(total - actual - called + found, total - actual),
        share(2L * found, actual + called));
  }

  private static double accuracy(List<Named> outcomes) {
    return share(
        outcomes.stream().filter(o -> o.truth().equals(o.predicted())).count(), outcomes.size());
  }

  private static double share(long part, int whole) {
    return whole == 0 ? 0 : (double) part / whole;
  }

  @Override
  public Map<String, Double> scores() {
    Map<String, Double> scores = new LinkedHashMap<>();
    scores.put("accuracy", accuracy);
    scores.put("balanced_accuracy", balancedAccuracy);
    scores.put("macro_f1", classes.stream().mapToDouble(ClassScore::f1).average().orElse(0));
    return scores;
  }

  /** Accuracy alone would give up a rare class; balanced accuracy alone would be ruled by it. */
  @Override
  public double merit() {
    return (accuracy + balancedAccuracy) / 2;
  }

  @Override
  public String brief() {
    return "accuracy " + percent(accuracy) + ", balanced accuracy " + percent(balancedAccuracy);
  }

  @Override
  public List<Table> tables() {
    return List.of(
        Table.of(
            "By class",
            List.of("class", "examples", "recall", "precision", "specificity", "F1"),
            classes,
            c ->
                List.of(
                    c.label,
                    String.valueOf(c.examples),
                    percent(c.recall),
                    percent(c.precision),
                    percent(c.specificity),
                    percent(c.f1))),
        Table.of(
                "Confusion (rows are true, columns predicted)",
                Stream.concat(Stream.of(""), labels.stream()).toList(),
                classes,
                c -> confusionRow(c.label))
            .shadedAs(Table.Shading.MATRIX),
        Table.of(
                "By person",
                List.of("person", "examples", "accuracy"),
                people,
                p -> List.of(p.person, String.valueOf(p.examples), percent(p.accuracy)))
            .shadedAs(Table.Shading.BARS));
  }

  private List<String> confusionRow(String label) {
    Stream<String> counts =
        Arrays.stream(confusion[labels.indexOf(label)]).mapToObj(String::valueOf);
    return Stream.concat(Stream.of(label), counts).toList();
  }
}
