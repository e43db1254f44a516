package org.plumbline.training.movement;

import static org.plumbline.training.report.Table.percent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;
import org.plumbline.emg.EmgFeature;
import org.plumbline.emg.MovementInputs;
import org.plumbline.emg.MovementModel;
import org.plumbline.emg.MovementSetup;
import org.plumbline.model.Model;
import org.plumbline.model.ModelTask;
import org.plumbline.model.Models;
import org.plumbline.model.Part;
import org.plumbline.recording.Entry;
import org.plumbline.training.Request;
import org.plumbline.training.Task;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.data.Example;
import org.plumbline.training.data.Folds;
import org.plumbline.training.report.Assessment;
import org.plumbline.training.report.Report;
import org.plumbline.training.report.Section;
import org.plumbline.training.report.Table;

/** Learns movements from labelled EMG, and from an IMU too if every recording has one. */
public final class MovementTask implements Task {
  private static final String EMG_ALONE = "EMG alone";
  private static final String IMU_ALONE = "IMU alone";
  private static final String BOTH = "EMG and IMU";

  @Override
  public Trained train(Request request) {
    Signals signals = Signals.of(request.entries().get(0));
    List<Repetition> repetitions = request.read(entry -> List.of(new Repetition(entry, signals)));
    List<Example> examples = repetitions.stream().flatMap(r -> r.examples.stream()).toList();
    MovementInputs every = new MovementInputs(signals.live(), List.of(EmgFeature.values()), true);
    Dataset emg = Dataset.of(every.emgNames(), withoutImu(examples));
    List<String> people = request.entries().stream().map(Entry::subject).distinct().toList();
    Folds folds =
        people.size() > 1
            ? Folds.byPerson(emg, request.folds())
            : Folds.byRecording(emg, request.folds());
    requireWholeLabels(emg.labels());
    FeatureSearch search = FeatureSearch.run(emg, signals.live(), folds, request.progress());
    MovementInputs inputs = search.inputs();

    Map<String, CascadeFit> fits = new LinkedHashMap<>();
    CascadeFit main =
        new CascadeFit(MovementModel.EMG, emg.select(inputs.emgNames()), folds, request);
    fits.put(EMG_ALONE, main);
    List<Part> parts = new ArrayList<>(main.parts());
    Dataset fused = Dataset.of(every.names(), examples.stream().filter(e -> hasImu(e)).toList());
    MovementSetup.Imu imu = fused.labels().equals(emg.labels()) ? sharedImu(repetitions) : null;
    if (imu != null) {
      fits.put(IMU_ALONE, new CascadeFit("imu", fused.select(MovementInputs.IMU), folds, request));
      main = new CascadeFit(MovementModel.BOTH, fused.select(inputs.names()), folds, request);
      fits.put(BOTH, main);
      parts.addAll(main.parts());
    }

    DoubleSummaryStatistics levelsMv = new DoubleSummaryStatistics();
    repetitions.forEach(repetition -> levelsMv.combine(repetition.levelsMv));
    String wearer = people.size() == 1 ? people.get(0) : "";
    MovementSetup setup =
        new MovementSetup(
            inputs,
            signals.dead(),
            signals.rateHz(),
            levelsMv.getMin(),
            levelsMv.getMax(),
            imu,
            wearer);
    Section section = Section.of(imu == null ? EMG_ALONE : BOTH, main.chosen());
    Report report =
        Report.of(List.of(section))
            .withNotes(notes(setup, folds))
            .withTables(List.of(comparison(fits), search.table(), nodes(fits)));
    return new Trained(Model.of(ModelTask.MOVEMENT, Set.of(), setup.settings(), parts), report);
  }

  @Override
  public Report evaluate(Model model, Request request) {
    Models models = Models.NONE.with(model);
    List<LiveScore> scores = request.read(entry -> List.of(new LiveScore(entry, models)));
    Assessment stretches =
        Assessment.of(scores.stream().flatMap(s -> s.stretches.stream()).toList());
    Assessment cues = Assessment.of(scores.stream().flatMap(s -> s.cues.stream()).toList());
    Map<String, Double> headline = new LinkedHashMap<>(stretches.scores());
    headline.put("cue_accuracy", cues.scores().getOrDefault("accuracy", 0.0));
    return Report.of(List.of(Section.of("Movements", stretches)))
        .withScores(headline)
        .withNotes(
            List.of(
                "Scored every 50 ms, at least 0.1 s inside a label; unknown counts as wrong.",
                "A stretch starts where its evidence began, up to 0.5 s before it was confirmed.",
                "Cue accuracy scores what had been confirmed at each moment: "
                    + cues.brief()
                    + "."));
  }

  private static void requireWholeLabels(List<String> labels) {
    for (String label : labels) {
      if (List.of(label.split("/", -1)).contains("")) {
        throw new InputException(
            "the label '" + label + "' has an empty part; write it like reach/left/45");
      }
    }
  }

  private static boolean hasImu(Example example) {
    return !Float.isNaN(example.inputs()[example.inputs().length - 1]);
  }

  private static List<Example> withoutImu(List<Example> examples) {
    int means = MovementInputs.IMU.size();
    return examples.stream()
        .map(e -> e.withInputs(Arrays.copyOf(e.inputs(), e.inputs().length - means)))
        .toList();
  }

  private static MovementSetup.@Nullable Imu sharedImu(List<Repetition> repetitions) {
    MovementSetup.Imu first = repetitions.get(0).imu;
    return first != null && repetitions.stream().allMatch(r -> first.equals(r.imu)) ? first : null;
  }

  private static List<String> notes(MovementSetup setup, Folds folds) {
    List<String> notes = new ArrayList<>();
    notes.add(
        "Scores are for single windows of 100 ms, from %s. The same folds chose the features and the learners, so they are a little hopeful."
            .formatted(folds));
    notes.add(
        setup.imu() == null
            ? "The model uses EMG alone: the recordings do not all have an IMU, worn in one place."
            : "The model uses EMG and IMU together, and EMG alone while the IMU is missing.");
    if (!setup.wearer().isEmpty()) {
      notes.add(
          "It was trained on " + setup.wearer() + " only, and says little about anyone else.");
    }
    if (!setup.dead().isEmpty()) {
      notes.add(
          "These channels are flat, and are not used: " + String.join(", ", setup.dead()) + ".");
    }
    return notes;
  }

  private static Table comparison(Map<String, CascadeFit> fits) {
    return Table.of(
        "Accuracy by signals and kind of model",
        List.of("signals", "cascade", "one flat model", "both averaged", "kept"),
        List.copyOf(fits.entrySet()),
        each -> {
          CascadeFit fit = each.getValue();
          String kept = fit.keepsFlat() ? "averaged" : "cascade";
          return List.of(
              each.getKey(),
              accuracy(fit.cascade),
              accuracy(fit.flat),
              accuracy(fit.averaged),
              each.getKey().equals(IMU_ALONE) ? "no" : kept);
        });
  }

  private static String accuracy(Assessment assessment) {
    return percent(assessment.scores().getOrDefault("accuracy", 0.0));
  }

  private static Table nodes(Map<String, CascadeFit> fits) {
    return Table.of(
        "The learner at each node",
        List.of("node", "answers", "learner", "score"),
        fits.entrySet().stream()
            .filter(each -> !each.getKey().equals(IMU_ALONE))
            .flatMap(each -> each.getValue().kept.stream())
            .toList(),
        node ->
            List.of(
                node.name(),
                String.valueOf(node.data().outputs()),
                node.winner().learner().toString(),
                percent(node.merit())));
  }
}
