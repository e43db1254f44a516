package org.plumbline.model;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Labels;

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
