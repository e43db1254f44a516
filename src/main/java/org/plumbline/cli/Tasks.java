package org.plumbline.cli;

import org.plumbline.domain.InputException;
import org.plumbline.model.ModelTask;
import org.plumbline.training.CopPathTask;
import org.plumbline.training.SwayTask;
import org.plumbline.training.Task;
import org.plumbline.training.motion.ActivityTask;
import org.plumbline.training.motion.FallsTask;

/** The class behind each task's name. */
final class Tasks {
  private Tasks() {}

  static Task of(ModelTask task) {
    return switch (task) {
      case SWAY -> new SwayTask();

      case ACTIVITY -> new ActivityTask();

      case FALLS -> new FallsTask();

      case MOVEMENT -> throw notBuilt(task);

      case COP_PATH -> new CopPathTask();
    };
  }

  private static InputException notBuilt(ModelTask task) {
    return new InputException("the task " + task.label() + " is not built yet");
  }
}
