package org.plumbline.training.learners;

import java.util.stream.Stream;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.ensemble.EnsembleModel;

/** One of Tribuo's trees, or an ensemble of them, with the numbering that it was grown on. */
record Grown<T extends Output<T>>(Model<T> model, Bins bins) {
  Stream<Model<T>> trees() {
    return model instanceof EnsembleModel<T> ensemble
        ? ensemble.getModels().stream()
        : Stream.of(model);
  }
}
