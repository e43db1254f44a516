package org.plumbline.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Labels;
import org.plumbline.domain.Placement;
import org.plumbline.domain.SwayClass;
import org.plumbline.domain.SwayFeature;
import org.plumbline.model.Model;
import org.plumbline.model.ModelTask;
import org.plumbline.model.Models;
import org.plumbline.recording.Entry;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.data.Example;
import org.plumbline.training.data.Folds;
import org.plumbline.training.learners.Learner;
import org.plumbline.training.report.Assessment;
import org.plumbline.training.report.Outcome;
import org.plumbline.training.report.Report;
import org.plumbline.training.report.Section;

/** Learns the sway classes from the monitor's own windows, to be used in place of its rule. */
public final class SwayTask implements Task {
  private static final String NAME = "sway";
  private static final List<String> MEASURED =
      Arrays.stream(SwayFeature.values()).map(SwayFeature::label).toList();

  /**
   * The size, shape and speed of the sway about the window's own centre. Leans are left out: they
   * are zero until upright has been learned, so they would teach how a recording began.
   */
  private static final List<String> INPUTS =
      EnumSet.range(SwayFeature.AP_RANGE_CM, SwayFeature.ELLIPSE_AREA_LEE_CM2).stream()
          .map(SwayFeature::label)
          .toList();

  /** Sway spans three orders of magnitude; below a millimetre it is the sensor's noise. */
  private static final double KNEE_CM = 0.1;

  @Override
  public Trained train(Request request) {
    List<LabelledWindow> windows = request.read(e -> LabelledWindow.of(e, Models.defaults()));
    Dataset data = dataset(windows).select(INPUTS).balanced();
    Folds folds = Folds.byPerson(data, request.folds());
    List<Learner> learners =
        request.learners(data).stream().map(learner -> learner.onLogarithms(KNEE_CM)).toList();
    Search.Best best = new Search(learners, folds, request.progress()).run(NAME, data);
    Function<LabelledWindow, String> predict =
        window -> {
          Example example = dataset(List.of(window)).select(INPUTS).examples().get(0);
          return best.validation().partFor(example).label(example.x());
        };
    Model model = Model.of(ModelTask.SWAY, placements(request), Map.of(), List.of(best.part()));
    Section section = best.section().withAssessment(assess(windows, predict));
    List<String> notes = notes(windows, model);
    notes.add(
        "The same windows by the built-in rule: " + assess(windows, SwayTask::given).brief() + ".");
    return new Trained(model, Report.of(List.of(section)).withNotes(notes));
  }

  /**
   * Runs the monitor with the model, so the classes scored are those that {@code analyze} gives.
   */
  @Override
  public Report evaluate(Model model, Request request) {
    for (Entry entry : request.entries()) {
      if (!model.fits(entry.mount().placement())) {
        throw new InputException(
            "%s: is from the %s, and the model was not trained there; train one on this placement"
                .formatted(entry.name(), Labels.of(entry.mount().placement())));
      }
    }
    Models models = Models.defaults().with(model);
    List<LabelledWindow> windows = request.read(entry -> LabelledWindow.of(entry, models));
    Section section =
        Section.of(NAME, assess(windows, SwayTask::given), "Model: " + model.main().method() + ".")
            .withImportance(Permutation.importance(example -> model.main(), dataset(windows)));
    return Report.of(List.of(section)).withNotes(notes(windows, model));
  }

  private static Dataset dataset(List<LabelledWindow> windows) {
    return Dataset.of(MEASURED, windows.stream().flatMap(w -> w.example().stream()).toList());
  }

  private static String given(LabelledWindow window) {
    return window.result().orElseThrow().swayClass().name();
  }

  private static Assessment assess(
      List<LabelledWindow> windows, Function<LabelledWindow, String> predict) {
    return Assessment.of(
        windows.stream()
            .map(
                window ->
                    new Outcome.Named(
                        window.entry().subject(),
                        window.truth().name(),
                        window.result().isPresent() ? predict.apply(window) : "no result"))
            .toList());
  }

  /** Centimetres at the chest are not those at the waist. A plate or a rig has no placement. */
  private static Set<Placement> placements(Request request) {
    return request.entries().stream().allMatch(Entry::placementGiven)
        ? request.entries().stream().map(e -> e.mount().placement()).collect(Collectors.toSet())
        : Set.of();
  }

  private static List<String> notes(List<LabelledWindow> windows, Model model) {
    List<String> notes = new ArrayList<>();
    long missed = windows.stream().filter(window -> window.result().isEmpty()).count();
    notes.add(
        "Of %s labelled windows, the monitor gave no result for %s; those count as wrong."
            .formatted(windows.size(), missed));
    for (SwayClass swayClass : SwayClass.values()) {
      if (!model.main().labels().contains(swayClass.name())) {
        String so =
            swayClass == SwayClass.INST ? "the built-in rule decides it" : "it never names it";
        notes.add("The model had no example of " + swayClass + ", so " + so + ".");
      }
    }
    return notes;
  }
}
