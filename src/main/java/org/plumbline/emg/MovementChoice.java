package org.plumbline.emg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;
import org.plumbline.model.Model;
import org.plumbline.model.ModelTask;
import org.plumbline.model.Models;

/** The movement models on offer to one person: their own first, then the newest. */
final class MovementChoice {
  private final Models source;
  private final List<MovementModel> models = new ArrayList<>();
  private String damage = "";

  MovementChoice(Models source, String subject) {
    this.source = source;
    int own = 0;
    for (Model model : source.forTask(ModelTask.MOVEMENT)) {
      try {
        MovementModel ready = new MovementModel(model);
        models.add(ready.setup().wearer().equals(subject) ? own++ : models.size(), ready);
      } catch (InputException e) {
        damage = String.valueOf(e.getMessage());
      }
    }
  }

  boolean isFrom(Models other) {
    return source == other;
  }

  @Nullable MovementModel fitting(EmgWindow window) {
    for (MovementModel model : models) {
      if (model.setup().mismatch(window.channels(), window.rateHz()).isEmpty()) {
        return model;
      }
    }
    return null;
  }

  @Nullable MovementModel withId(String id) {
    for (MovementModel model : models) {
      if (model.id().equals(id)) {
        return model;
      }
    }
    return null;
  }

  /** Whether any model could use this IMU. */
  boolean wants(MovementSetup.Imu imu) {
    for (MovementModel model : models) {
      if (imu.equals(model.setup().imu())) {
        return true;
      }
    }
    return false;
  }

  /** Why no model fits a window; empty if there is no movement model to fit. */
  Optional<String> refusal(EmgWindow window) {
    if (models.isEmpty()) {
      return Optional.of(damage).filter(text -> !text.isEmpty());
    }
    MovementModel first = models.get(0);
    return first
        .setup()
        .mismatch(window.channels(), window.rateHz())
        .map(
            why ->
                "no movement is predicted: %s as model %s needs; match them, or train a model on this device"
                    .formatted(why, first.id()));
  }
}
