package org.plumbline.sway;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Limits;
import org.plumbline.domain.SwayClass;
import org.plumbline.domain.SwayFeature;
import org.plumbline.model.Model;
import org.plumbline.model.Part;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** Names a window's class: by a trained model if there is one, else by each axis's tilt range. */
final class Classifier implements Stateful {
  /** An axis dominates when its range is this many times the other's. */
  private static final double DOMINANCE = 2;

  private static final List<String> FEATURES =
      Arrays.stream(SwayFeature.values()).map(SwayFeature::label).toList();

  private final Baseline ap = new Baseline();
  private final Baseline ml = new Baseline();

  SwayClass classify(WindowFeatures window, Limits limits, @Nullable Model model) {
    SwayClass ruled = rule(window, limits);
    // A model that never saw INST must not be able to silence it.
    if (model == null || (ruled == SwayClass.INST && !model.main().labels().contains("INST"))) {
      return ruled;
    }
    return predict(model.main(), window);
  }

  private SwayClass rule(WindowFeatures window, Limits limits) {
    double apDeg = window.get(SwayFeature.AP_RANGE_DEG);
    double mlDeg = window.get(SwayFeature.ML_RANGE_DEG);
    boolean apOutside = apDeg > ap.envelopeDeg(limits.envelopeDeg());
    boolean mlOutside = mlDeg > ml.envelopeDeg(limits.envelopeDeg());
    if (apOutside != mlOutside) {
      return apOutside ? SwayClass.DAP : SwayClass.DML;
    }
    if (!apOutside) {
      return SwayClass.STAB;
    }
    double smaller = Math.min(apDeg, mlDeg);
    if (smaller > limits.unstableDeg() && Math.max(apDeg, mlDeg) < DOMINANCE * smaller) {
      return SwayClass.INST;
    }
    return apDeg >= mlDeg ? SwayClass.DAP : SwayClass.DML;
  }

  /** Adds a window of quiet stance to the person's baseline. */
  void learn(WindowFeatures quiet) {
    ap.learn(quiet.get(SwayFeature.AP_RANGE_DEG));
    ml.learn(quiet.get(SwayFeature.ML_RANGE_DEG));
  }

  private static SwayClass predict(Part part, WindowFeatures window) {
    return SwayClass.valueOf(part.label(Part.pick(window.values(), part.columnsIn(FEATURES))));
  }

  @Override
  public void persist(StateIo io) {
    ap.persist(io);
    ml.persist(io);
  }
}
