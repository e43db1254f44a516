package org.plumbline.training.motion;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.plumbline.falls.FallModel.DAILY;
import static org.plumbline.falls.FallModel.FALL;
import static org.plumbline.falls.FallModel.STUMBLE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plumbline.falls.FallModel;
import org.plumbline.training.report.Assessment;
import org.plumbline.training.report.Outcome;
import org.plumbline.training.report.Report;
import org.plumbline.training.report.Section;
import org.plumbline.training.report.Table;

/** Scores whole recordings: one counts as an alarm if it raises {@code fall} anywhere. */
final class FallScore {
  /** The gravest thing in a recording, by its labels and by the model. */
  record Judged(String study, String person, String truth, String said) {}

  private record Count(long part, long whole) {
    static Count of(List<Judged> all, Predicate<Judged> among, Predicate<Judged> counted) {
      return new Count(
          all.stream().filter(among).filter(counted).count(), all.stream().filter(among).count());
    }

    void putInto(Map<String, Double> scores, String name) {
      if (whole > 0) {
        scores.put(name, (double) part / whole);
      }
    }

    @Override
    public String toString() {
      return whole == 0
          ? "-"
          : Table.percent((double) part / whole) + " (" + part + "/" + whole + ")";
    }
  }

  private FallScore() {}

  /** Nothing for a recording without labels. */
  static List<Judged> of(Take take, FallModel model) {
    if (take.labels().isEmpty()) {
      return List.of();
    }
    String truth = gravest(take.labels().stream().map(span -> FallExamples.kindOf(span.label())));
    String said =
        gravest(
            FallExamples.impacts(take, Disguise.NONE).stream()
                .map(impact -> model.judge(impact).label()));
    return List.of(new Judged(take.study(), take.entry().subject(), truth, said));
  }

  private static String gravest(Stream<String> kinds) {
    List<String> seen = kinds.toList();
    return Stream.of(FALL, STUMBLE).filter(seen::contains).findFirst().orElse(DAILY);
  }

  /** The report on these recordings, followed by the sections on the model's parts. */
  static Report report(List<Judged> all, List<Section> parts, String whose) {
    Assessment overall =
        Assessment.of(
            all.stream().map(j -> new Outcome.Named(j.person(), j.truth(), j.said())).toList());
    List<Section> sections = new ArrayList<>();
    sections.add(Section.of("recordings", overall, whose + " Stumbles are not falls."));
    sections.addAll(parts);
    Map<String, Double> scores = new LinkedHashMap<>();
    sensitivity(all).putInto(scores, "sensitivity");
    specificity(all).putInto(scores, "specificity");
    stumblesFound(all).putInto(scores, "stumbles_found");
    scores.putAll(overall.scores());
    Map<String, List<Judged>> studies =
        all.stream().collect(groupingBy(Judged::study, TreeMap::new, toList()));
    Table table =
        Table.of(
            "By folder",
            List.of("folder", "sensitivity", "specificity", "stumbles found", "false near-falls"),
            List.copyOf(studies.values()),
            FallScore::row);
    return Report.of(sections).withScores(scores).withTables(List.of(table));
  }

  private static List<String> row(List<Judged> study) {
    return List.of(
        study.get(0).study(),
        sensitivity(study).toString(),
        specificity(study).toString(),
        stumblesFound(study).toString(),
        Count.of(study, j -> j.truth().equals(DAILY), j -> j.said().equals(STUMBLE)).toString());
  }

  private static Count sensitivity(List<Judged> all) {
    return Count.of(all, j -> j.truth().equals(FALL), j -> j.said().equals(FALL));
  }

  private static Count specificity(List<Judged> all) {
    return Count.of(all, j -> !j.truth().equals(FALL), j -> !j.said().equals(FALL));
  }

  private static Count stumblesFound(List<Judged> all) {
    return Count.of(all, j -> j.truth().equals(STUMBLE), j -> j.said().equals(STUMBLE));
  }
}
