package org.plumbline.training.motion;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.plumbline.activity.ActivityModel;
import org.plumbline.activity.ActivityRecognizer;
import org.plumbline.activity.Stretch;
import org.plumbline.domain.Activity;
import org.plumbline.domain.Labels;
import org.plumbline.model.Model;
import org.plumbline.recording.LabelSpan;
import org.plumbline.training.report.Assessment;
import org.plumbline.training.report.Outcome;
import org.plumbline.training.report.Report;
import org.plumbline.training.report.Section;
import org.plumbline.training.report.Table;

/**
 * Scores the whole recognizer as {@code analyze} runs it: once a second, at least 1.5 s inside a
 * label other than a transition. {@code unknown} is wrong.
 */
final class ActivityScore {
  /** One scored moment, with all the signals and with the gyroscope taken away. */
  record Second(
      String study, String person, Activity truth, Activity said, Activity saidWithoutGyro) {}

  /** One recording. */
  record Scored(List<Second> seconds, DailyEvents events) {}

  private static final long SECOND_US = 1_000_000;
  private static final long MARGIN_US = 1_500_000;

  private ActivityScore() {}

  static Scored of(Take take, Model model) {
    return new Scored(seconds(take, ActivityModel.of(model)), DailyEvents.of(take, model));
  }

  private static List<Second> seconds(Take take, ActivityModel model) {
    List<Stretch> said = recognize(take, model, true);
    List<Stretch> plain = recognize(take, model, false);
    String study = take.study();
    List<Second> seconds = new ArrayList<>();
    for (LabelSpan span : take.labels()) {
      Activity truth = ActivityLabels.of(span.label());
      if (truth == Activity.UNKNOWN || truth.isTransition()) {
        continue;
      }
      for (long us = span.startUs() + MARGIN_US; us <= span.endUs() - MARGIN_US; us += SECOND_US) {
        seconds.add(new Second(study, take.entry().subject(), truth, at(said, us), at(plain, us)));
      }
    }
    return seconds;
  }

  private static List<Stretch> recognize(Take take, ActivityModel model, boolean withGyro) {
    ActivityRecognizer recognizer = new ActivityRecognizer(take.entry().mount().placement());
    List<Stretch> stretches = new ArrayList<>();
    take.play(
        Disguise.NONE,
        step -> {
          step.hasGyro &= withGyro;
          recognizer.accept(step, model, stretches::add);
        });
    recognizer.flush(stretches::add);
    return stretches;
  }

  private static Activity at(List<Stretch> stretches, long timeUs) {
    for (Stretch stretch : stretches) {
      if (timeUs < stretch.endUs()) {
        return timeUs >= stretch.startUs() ? stretch.activity() : Activity.UNKNOWN;
      }
    }
    return Activity.UNKNOWN;
  }

  /** The report on these recordings, followed by the sections on a model's parts. */
  static Report report(List<Scored> recordings, List<Section> parts, String whose) {
    List<Second> seconds =
        recordings.stream().flatMap(scored -> scored.seconds().stream()).toList();
    Assessment overall =
        Assessment.of(
            seconds.stream()
                .map(s -> new Outcome.Named(s.person(), Labels.of(s.truth()), Labels.of(s.said())))
                .toList());
    List<Section> sections = new ArrayList<>();
    sections.add(
        Section.of(
            "confirmed modes",
            overall,
            whose
                + " Scored once a second, at least 1.5 s inside a label other than a transition."));
    sections.addAll(parts);
    Map<String, Double> scores = new LinkedHashMap<>(overall.scores());
    scores.put("accuracy_lying_upright_moving", coarseAccuracy(seconds));
    scores.put("accuracy_without_gyroscope", accuracyWithoutGyro(seconds));
    Map<String, List<Second>> studies =
        seconds.stream().collect(groupingBy(Second::study, TreeMap::new, toList()));
    Table table =
        Table.of(
            "By folder",
            List.of(
                "folder", "seconds", "accuracy", "without gyroscope", "lying, upright or moving"),
            List.copyOf(studies.values()),
            ActivityScore::row);
    return Report.of(sections)
        .withScores(scores)
        .withTables(
            List.of(table, DailyEvents.table(recordings.stream().map(Scored::events).toList())));
  }

  private static List<String> row(List<Second> study) {
    return List.of(
        study.get(0).study(),
        String.valueOf(study.size()),
        Table.percent(share(study, s -> s.said() == s.truth())),
        Table.percent(accuracyWithoutGyro(study)),
        Table.percent(coarseAccuracy(study)));
  }

  private static double accuracyWithoutGyro(List<Second> seconds) {
    return share(seconds, s -> s.saidWithoutGyro() == s.truth());
  }

  private static double coarseAccuracy(List<Second> seconds) {
    return share(seconds, s -> coarse(s.said()) == coarse(s.truth()));
  }

  private static Activity coarse(Activity activity) {
    if (activity.isGait()) {
      return Activity.WALKING;
    }
    return activity == Activity.SITTING ? Activity.STANDING : activity;
  }

  private static double share(List<Second> seconds, Predicate<Second> right) {
    return (double) seconds.stream().filter(right).count() / seconds.size();
  }
}
