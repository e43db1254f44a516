package org.plumbline.training.motion;

import static org.plumbline.activity.MotionSense.gaitChannels;
import static org.plumbline.activity.MotionSense.gaitInputs;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.plumbline.activity.ActivityModel;
import org.plumbline.activity.MotionSense;
import org.plumbline.domain.Activity;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Labels;
import org.plumbline.domain.Placement;
import org.plumbline.model.Model;
import org.plumbline.model.ModelTask;
import org.plumbline.model.Part;
import org.plumbline.recording.Entry;
import org.plumbline.training.Request;
import org.plumbline.training.Search;
import org.plumbline.training.Task;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.data.Example;
import org.plumbline.training.data.Folds;
import org.plumbline.training.learners.Candidate;
import org.plumbline.training.learners.Learner;
import org.plumbline.training.report.Report;

/** Learns activity modes, for the trunk or for the shank. */
public final class ActivityTask implements Task {
  private static final Set<Placement> TRUNK = EnumSet.of(Placement.CHEST, Placement.WAIST);
  private static final int MOST_LABELS_LISTED = 12;

  @Override
  public Trained train(Request request) {
    Set<Placement> placements = placements(request.entries());
    Set<String> strange = new ConcurrentSkipListSet<>();
    List<ActivityExamples> read =
        request.read(
            entry -> List.of(ActivityExamples.of(take(entry, strange), request.needsRawWindows())));
    Map<String, Dataset> parts = datasets(read, placements.equals(TRUNK));
    Dataset all = labelsOf(parts);
    if (all.labels().size() < 2 && !strange.isEmpty()) {
      throw new InputException(passedOver(strange) + "; use " + modeNames());
    }
    Folds folds = Folds.byPerson(all, request.folds());
    parts.values().removeIf(data -> data.labels().size() < 2 || people(data) < 2);
    if (parts.isEmpty()) {
      throw new InputException("no two classes come from two people or more; list more recordings");
    }
    List<Search.Best> winners = new ArrayList<>();
    parts.forEach(
        (name, data) ->
            winners.add(
                new Search(learners(request, data), folds, request.progress()).run(name, data)));

    Map<String, Model> unseenBy = heldOutModels(all, folds, winners, placements);
    List<ActivityScore.Scored> scored =
        request.read(
            entry -> {
              Model unseen = unseenBy.get(entry.subject());
              return unseen == null
                  ? List.of()
                  : List.of(ActivityScore.of(Take.read(entry), unseen));
            });
    Report report =
        ActivityScore.report(
            scored,
            winners.stream().map(Search.Best::section).toList(),
            "Each person is judged by a model that never saw them.");
    return new Trained(
        model(placements, winners.stream().map(Search.Best::part).toList()),
        noted(report, strange));
  }

  @Override
  public Report evaluate(Model model, Request request) {

    request.entries().forEach(entry -> Fit.require(model, entry));
    Set<String> strange = new ConcurrentSkipListSet<>();
    List<ActivityScore.Scored> scored =
        request.read(entry -> List.of(ActivityScore.of(take(entry, strange), model)));
    if (scored.stream().allMatch(each -> each.seconds().isEmpty()) && !strange.isEmpty()) {
      throw new InputException(passedOver(strange) + "; use " + modeNames());
    }
    return noted(ActivityScore.report(scored, List.of(), "The whole recognizer is run."), strange);
  }

  private static Set<Placement> placements(List<Entry> entries) {
    long onTrunk = entries.stream().filter(entry -> entry.mount().placement().onTrunk()).count();
    if (onTrunk > 0 && onTrunk < entries.size()) {
      throw new InputException(
          "the recordings are from both trunk and shank; train one model for each");
    }
    return onTrunk > 0 ? TRUNK : Set.of(Placement.SHANK);
  }

  private static Take take(Entry entry, Set<String> strange) {
    Take take = Take.read(entry);
    take.labels().stream()
        .filter(span -> ActivityLabels.of(span.label()) == Activity.UNKNOWN)
        .forEach(span -> strange.add(span.label()));
    return take;
  }

  private static Map<String, Dataset> datasets(List<ActivityExamples> read, boolean onTrunk) {
    Map<String, Dataset> parts = new LinkedHashMap<>();
    parts.put(
        ActivityModel.POSTURE,
        ActivityExamples.join(read, ActivityExamples::posture, MotionSense.POSTURE_INPUTS)
            .select(onTrunk ? MotionSense.POSTURE_INPUTS : MotionSense.SHANK_POSTURE_INPUTS));
    parts.put(
        ActivityModel.GAIT,
        withChannels(ActivityExamples.join(read, ActivityExamples::gait, gaitInputs(true)), true));
    parts.put(
        ActivityModel.GAIT_WITHOUT_GYRO,
        withChannels(
            ActivityExamples.join(read, ActivityExamples::gaitWithoutGyro, gaitInputs(false)),
            false));
    return parts;
  }

  private static Dataset withChannels(Dataset data, boolean withGyro) {
    boolean raw = data.size() > 0 && data.examples().get(0).window().length > 0;
    return raw ? data.withChannels(gaitChannels(withGyro)) : data;
  }

  /** Who gave which class, from which the folds that all parts share are made. */
  private static Dataset labelsOf(Map<String, Dataset> parts) {
    List<Example> bare = new ArrayList<>();
    parts.forEach(
        (name, data) ->
            data.examples().stream()
                .filter(
                    e ->
                        !name.equals(ActivityModel.POSTURE)
                            || !ActivityLabels.of(e.label()).isGait())
                .forEach(e -> bare.add(e.withInputs(new float[0]))));
    return Dataset.of(List.of(), bare);
  }

  private static long people(Dataset data) {
    return data.examples().stream().map(Example::person).distinct().count();
  }

  /** Posture rests on what came before the window, which a network on raw samples cannot see. */
  private static List<Learner> learners(Request request, Dataset data) {
    List<Candidate> suited =
        request.candidates().stream()
            .filter(candidate -> !candidate.takesRawWindows() || candidate.suits(data))
            .toList();
    boolean noneLeft = suited.isEmpty() && !request.candidates().isEmpty();
    List<Candidate> chosen = noneLeft ? List.of(Candidate.FOREST) : suited;
    return new Request(
            request.entries(), chosen, request.folds(), request.quick(), null, request.progress())
        .learners(data);
  }

  private static Map<String, Model> heldOutModels(
      Dataset all, Folds folds, List<Search.Best> winners, Set<Placement> placements) {
    Map<Integer, Model> byFold = new HashMap<>();
    Map<String, Model> byPerson = new HashMap<>();
    for (Example example : all.examples()) {
      Model unseen =
          byFold.computeIfAbsent(
              folds.of(example),
              fold -> {
                List<Part> parts =
                    winners.stream()
                        .map(best -> best.validation().parts().get(fold).named(best.part().name()))
                        .toList();
                return model(placements, parts);
              });
      byPerson.put(example.person(), unseen);
    }
    return byPerson;
  }

  private static Model model(Set<Placement> placements, List<Part> parts) {
    return Model.of(ModelTask.ACTIVITY, placements, Map.of(), parts);
  }

  private static Report noted(Report report, Set<String> strange) {
    return strange.isEmpty()
        ? report
        : report.withNotes(List.of("Left out: " + passedOver(strange) + "."));
  }

  private static String passedOver(Set<String> labels) {
    return "these labels name no activity: "
        + String.join(", ", labels.stream().limit(MOST_LABELS_LISTED).toList());
  }

  private static String modeNames() {
    return String.join(
        ", ",
        EnumSet.range(Activity.STANDING, Activity.RAMP_DOWN).stream().map(Labels::of).toList());
  }
}
