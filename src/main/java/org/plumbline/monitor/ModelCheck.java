package org.plumbline.monitor;

import org.plumbline.domain.InputException;
import org.plumbline.model.Model;
import org.plumbline.model.ModelTask;
import org.plumbline.sway.SwayAnalysis;

/** Refuses a model that is whole, but asks for inputs or gives labels that the monitor lacks. */
public final class ModelCheck {
  private ModelCheck() {}

  /** {@code source} names the model in the refusal. */
  public static void requireUsable(Model model, String source) {
    try {
      if (model.task() == ModelTask.SWAY) {
        SwayAnalysis.requireUsable(model);
      }
    } catch (InputException e) {
      throw new InputException(source + ": " + e.getMessage(), e);
    }
  }
}
