package org.plumbline.model;

import static org.plumbline.model.Shapes.require;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Labels;
import org.plumbline.domain.SwayClass;
import org.plumbline.domain.SwayFeature;

/** What a model is for. */
public enum ModelTask {
  SWAY,
  ACTIVITY,
  FALLS,
  MOVEMENT,
  COP_PATH;

  /** The name on the command line and in a model file. */
  public String label() {
    return Labels.of(this).replace('_', '-');
  }

  /** What can be checked without the analysis, which knows the other tasks' inputs. */
  void requireSuitable(Part main) {
    require(main.labels().isEmpty() == (this == COP_PATH), "its outputs do not suit " + label());
    if (this == SWAY) {
      var features = Arrays.stream(SwayFeature.values()).map(SwayFeature::label).toList();
      var classes = Arrays.stream(SwayClass.values()).map(SwayClass::name).toList();
      require(
          !main.takesRawWindow() && features.containsAll(main.inputs()),
          "an input is not a sway feature");
      require(classes.containsAll(main.labels()), "a label is not a sway class");
    }
  }

  public static ModelTask parse(String text) {
    for (ModelTask task : values()) {
      if (task.label().equalsIgnoreCase(text.replace('_', '-'))) {
        return task;
      }
    }
    String choices =
        Arrays.stream(values()).map(ModelTask::label).collect(Collectors.joining(", "));
    throw new InputException("task '" + text + "' is not one of " + choices);
  }
}
