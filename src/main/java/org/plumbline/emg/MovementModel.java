package org.plumbline.emg;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;
import org.plumbline.model.Model;

/** A movement model, ready to run: a cascade on EMG, and perhaps one on EMG and an IMU together. */
public final class MovementModel {
  /** The name of the cascade on EMG alone, which every model has. */
  public static final String EMG = "emg";

  /** The name of the cascade on EMG and IMU. */
  public static final String BOTH = "both";

  private final String id;
  private final MovementSetup setup;
  private final List<String> movements;
  private final Cascade emg;
  private final @Nullable Cascade both;

  MovementModel(Model model) {
    id = model.id();
    setup = MovementSetup.of(model);
    if (setup.inputs().channels().isEmpty()) {
      throw new InputException("model " + id + " names no EMG channel; train it again");
    }
    movements = Cascade.movementsOf(model.parts());
    emg = new Cascade(EMG, model.parts(), setup.inputs().emgNames(), movements);
    both =
        setup.imu() == null
            ? null
            : new Cascade(BOTH, model.parts(), setup.inputs().names(), movements);
  }

  /** Throws {@code InputException} if the monitor could not run this movement model. */
  public static void requireUsable(Model model) {
    new MovementModel(model);
  }

  String id() {
    return id;
  }

  MovementSetup setup() {
    return setup;
  }

  List<String> movements() {
    return movements;
  }

  /** A share for each movement; all zero for a window that is not to be trusted. */
  double[] shares(Fusion.Window window) {
    if (window.inputs().length == 0) {
      return new double[movements.size()];
    }
    return (both != null && window.hasImu() ? both : emg).shares(window.inputs());
  }
}
