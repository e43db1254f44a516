package org.plumbline.monitor;

import org.plumbline.activity.ActivityModel;
import org.plumbline.domain.InputException;
import org.plumbline.emg.MovementModel;
import org.plumbline.falls.FallModel;
import org.plumbline.model.Model;
import org.plumbline.posturography.PathInputs;

/** Refuses a model that is whole, but asks for inputs or gives labels that the monitor lacks. */
public final class ModelCheck {
  private ModelCheck() {}

  /** {@code source} names the model in the refusal. */
  public static void requireUsable(Model model, String source) {
    try {
      switch (model.task()) {
        case ACTIVITY -> ActivityModel.of(model);
        case FALLS -> FallModel.of(model);
        case COP_PATH -> PathInputs.requireUsable(model);
        case MOVEMENT -> MovementModel.requireUsable(model);
        case SWAY -> {} // It was checked as its file was read.
      }
    } catch (InputException e) {
      throw new InputException(source + ": " + e.getMessage(), e);
    }
  }
}
