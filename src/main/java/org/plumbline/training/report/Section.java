package org.plumbline.training.report;

import static org.plumbline.training.report.Table.number;
import static org.plumbline.training.report.Table.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.training.learners.Roc;

/**
 * One assessment, and what is known of the model behind it.
 *
 * @param candidates best first
 * @param importance largest first
 * @param thresholds best first
 */
public record Section(
    String title,
    List<String> notes,
    Assessment assessment,
    List<Contender> candidates,
    List<Importance> importance,
    List<Roc> thresholds) {

  /** Text and HTML show the leading rows of the long lists; JSON has them all. */
  private static final int FEATURES_SHOWN = 12;

  private static final int THRESHOLDS_A_CLASS = 2;

  public static Section of(String title, Assessment assessment, String... notes) {
    return new Section(title, List.of(notes), assessment, List.of(), List.of(), List.of());
  }

  public Section withAssessment(Assessment other) {
    return new Section(title, notes, other, candidates, importance, thresholds);
  }

  public Section withImportance(List<Importance> shares) {
    return new Section(title, notes, assessment, candidates, shares, thresholds);
  }

  public Section withNote(String note) {
    List<String> more = Stream.concat(notes.stream(), Stream.of(note)).toList();
    return new Section(title, more, assessment, candidates, importance, thresholds);
  }

  List<Table> tables() {
    List<Table> tables = new ArrayList<>();
    tables.add(candidateTable());
    tables.addAll(assessment.tables());
    tables.add(importanceTable());
    tables.add(thresholdTable());
    return tables.stream().filter(table -> !table.rows().isEmpty()).toList();
  }

  private Table candidateTable() {
    List<String> names =
        Stream.of("accuracy", "balanced_accuracy", "icc", "spearman", "rmse", "bias")
            .filter(name -> candidates.stream().anyMatch(c -> c.scores().containsKey(name)))
            .toList();
    List<String> header = new ArrayList<>(List.of("model"));
    names.forEach(name -> header.add(Scores.title(name)));
    header.addAll(List.of("kB", "µs a window"));
    return Table.of("Candidates, best first", header, candidates, c -> candidateRow(c, names));
  }

  private List<String> candidateRow(Contender contender, List<String> names) {
    Map<String, Double> scores = contender.scores();
    List<String> row = new ArrayList<>(List.of(contender.learner()));
    for (String name : names) {
      row.add(Scores.show(name, scores.getOrDefault(name, Double.NaN)));
    }
    row.addAll(List.of(number(contender.bytes() / 1e3), number(contender.microseconds())));
    return row;
  }

  private Table importanceTable() {
    List<Importance> shown =
        importance.stream().filter(i -> i.share() > 0).limit(FEATURES_SHOWN).toList();
    if (shown.isEmpty() && !importance.isEmpty()) {
      shown = List.of(new Importance("any one alone (the others stand in for it)", 0));
    }
    return Table.of(
            "Feature importance (by permutation)",
            List.of("feature", "share"),
            shown,
            i -> List.of(i.feature(), percent(i.share())))
        .shadedAs(Table.Shading.BARS);
  }

  private Table thresholdTable() {
    List<Roc> shown =
        thresholds.stream()
            .map(Roc::label)
            .distinct()
            .sorted()
            .flatMap(
                label ->
                    thresholds.stream()
                        .filter(r -> r.label().equals(label))
                        .limit(THRESHOLDS_A_CLASS))
            .toList();
    return Table.of(
        "Best single thresholds, each class against the rest (fitted on everyone)",
        List.of("rule", "AUC", "Youden's J", "RI"),
        shown,
        r ->
            List.of(
                "%s if %s %s %s"
                    .formatted(
                        r.label(), r.feature(), r.above() ? ">" : "<=", number(r.threshold())),
                number(r.auc()),
                number(r.youden()),
                number(r.ri())));
  }
}
