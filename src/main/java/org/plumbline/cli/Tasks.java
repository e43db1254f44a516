package org.plumbline.cli;

import org.plumbline.domain.InputException;
import org.plumbline.model.ModelTask;
import org.plumbline.training.SwayTask;
import org.plumbline.training.Task;

/** The class behind each task's name. */
final class Tasks {
  private Tasks() {}

  static Task of(ModelTask task) {
    return switch (task) {
      case SWAY -> new SwayTask();

      case ACTIVITY -> throw notBuilt(task);

      case FALLS -> throw notBuilt(task);

      case MOVEMENT -> throw notBuilt(task);

      case COP_PATH -> throw notBuilt(task);
    };
  }

  private static InputException notBuilt(ModelTask task) {
    return new InputException("the task " + task.label() + " is not built yet");
  }
}
