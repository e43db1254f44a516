package org.plumbline.training;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.plumbline.domain.InputException;
import org.plumbline.model.Model;
import org.plumbline.model.ModelTask;
import org.plumbline.model.Part;
import org.plumbline.posturography.Descriptors;
import org.plumbline.posturography.PathInputs;
import org.plumbline.posturography.TrialSettings;
import org.plumbline.recording.Entry;
import org.plumbline.report.TrialReader;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.data.Example;
import org.plumbline.training.data.Folds;
import org.plumbline.training.report.Assessment;
import org.plumbline.training.report.Outcome.Measured;
import org.plumbline.training.report.Report;
import org.plumbline.training.report.Section;

/**
 * Predicts a trial's path length from a worn sensor, after Wantanajittikul et al. 2022. Learners
 * fit a correction (see {@link PathInputs}) and are scored on the path itself.
 */
public final class CopPathTask implements Task {
  private static final String TARGET = "target";
  private static final int FEWEST_TRIALS = 10;

  private record Trial(Entry entry, Descriptors measured, double pathCm) {
    Example example(PathInputs inputs) {
      double correction = Math.log(pathCm / inputs.baseline(measured));
      return Example.measured(
          entry.subject(), entry.name(), inputs.of(measured).orElseThrow(), correction);
    }
  }

  @Override
  public Trained train(Request request) {
    String target = request.target();
    if (target == null) {
      throw new InputException("cop-path needs --target: the manifest's column of measured paths");
    }
    List<Trial> trials = read(request, target);
    List<Part> parts = new ArrayList<>();
    List<Section> sections = new ArrayList<>();
    for (PathInputs inputs : PathInputs.values()) {
      List<Trial> usable = trials.stream().filter(t -> inputs.of(t.measured).isPresent()).toList();
      if (usable.size() >= FEWEST_TRIALS) {
        Search.Best best = search(inputs, usable, request);
        parts.add(best.part());
        // Importance would rank what shapes the correction, and so hide the input that it corrects.
        sections.add(best.section().withImportance(List.of()));
      }
    }
    if (parts.isEmpty()) {
      throw new InputException(
          "fewer than %s trials have both acceleration and a value in %s; add more"
              .formatted(FEWEST_TRIALS, target));
    }
    var placements =
        trials.stream().map(trial -> trial.entry.mount().placement()).collect(Collectors.toSet());
    long used = trials.stream().filter(CopPathTask::hasInputs).count();
    return new Trained(
        Model.of(ModelTask.COP_PATH, placements, Map.of(TARGET, target), parts),
        Report.of(sections).withNotes(leftOut(request, used)));
  }

  @Override
  public Report evaluate(Model model, Request request) {
    PathInputs.requireUsable(model);
    String target =
        request.target() != null ? request.target() : model.settings().getOrDefault(TARGET, TARGET);
    List<Measured> outcomes = new ArrayList<>();
    for (Trial trial : read(request, target)) {
      OptionalDouble predicted = PathInputs.predictCm(model, trial.measured);
      predicted.ifPresent(
          cm -> outcomes.add(new Measured(trial.entry.subject(), trial.pathCm, cm)));
    }
    return Report.of(List.of(Section.of(target, Assessment.of(outcomes))))
        .withNotes(leftOut(request, outcomes.size()));
  }

  private static boolean hasInputs(Trial trial) {
    return PathInputs.ACCELEROMETER_ONLY.of(trial.measured).isPresent();
  }

  private static List<String> leftOut(Request request, long used) {
    long count = request.entries().size() - used;
    return count == 0
        ? List.of()
        : List.of("Rows left out, with an empty target or no usable signal: " + count + ".");
  }

  private static Search.Best search(PathInputs inputs, List<Trial> trials, Request request) {
    String name = inputs.partName();
    Dataset data = Dataset.of(inputs.names(), trials.stream().map(t -> t.example(inputs)).toList());
    Folds folds = Folds.byPerson(data, request.folds());
    return new Search(request.learners(data), folds, request.progress())
        .run(
            name,
            data,
            (validation, examples) ->
                Assessment.of(trials.stream().map(t -> leftOutOf(validation, inputs, t)).toList()));
  }

  private static Measured leftOutOf(CrossValidation validation, PathInputs inputs, Trial trial) {
    Example example = trial.example(inputs);
    double correction = Math.exp(validation.partFor(example).value(example.x()));
    return new Measured(
        example.person(), trial.pathCm, inputs.baseline(trial.measured) * correction);
  }

  private static List<Trial> read(Request request, String target) {
    if (request.entries().stream().noneMatch(entry -> entry.cell(target).isPresent())) {
      throw new InputException(
          "the manifest has no column '%s'; give --target one of: %s"
              .formatted(target, String.join(", ", request.entries().get(0).columns().keySet())));
    }
    return request.read(
        entry -> {
          String cell = entry.cell(target).orElse("");
          if (cell.isEmpty() || cell.matches("(?i)n/?a|nan")) {
            return List.of();
          }
          double pathCm = length(entry, target, cell);
          Descriptors measured = TrialReader.read(entry, TrialSettings.DEFAULT).descriptors();
          return List.of(new Trial(entry, measured, pathCm));
        });
  }

  private static double length(Entry entry, String target, String cell) {
    String number = cell.replace(',', '.');
    double cm = number.matches("\\d*\\.?\\d+([eE][+-]?\\d{1,2})?") ? Double.parseDouble(number) : 0;
    if (cm <= 0) {
      throw new InputException(
          "%s: %s is '%s'; give a length above zero, or leave it empty"
              .formatted(entry.name(), target, cell));
    }
    return cm;
  }
}
