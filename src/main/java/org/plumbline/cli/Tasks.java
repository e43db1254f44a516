package org.plumbline.cli;

import org.plumbline.model.ModelTask;
import org.plumbline.training.CopPathTask;
import org.plumbline.training.SwayTask;
import org.plumbline.training.Task;
import org.plumbline.training.motion.ActivityTask;
import org.plumbline.training.motion.FallsTask;
import org.plumbline.training.movement.MovementTask;

/** The class behind each task's name. */
final class Tasks {
  private Tasks() {}

  static Task of(ModelTask task) {
    return switch (task) {
      case SWAY -> new SwayTask();
      case ACTIVITY -> new ActivityTask();
      case FALLS -> new FallsTask();
      case MOVEMENT -> new MovementTask();
      case COP_PATH -> new CopPathTask();
    };
  }
}
