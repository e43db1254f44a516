package org.plumbline.training.motion;

import org.plumbline.domain.InputException;
import org.plumbline.domain.Labels;
import org.plumbline.model.Model;
import org.plumbline.recording.Entry;

/** Whether a model is for the place where a recording's sensor was worn. */
final class Fit {
  private Fit() {}

  static void require(Model model, Entry entry) {
    if (!model.fits(entry.mount().placement())) {
      throw new InputException(
          "%s is from the %s, and the model %s is for the %s; choose another model, or check the placement"
              .formatted(
                  entry.name(),
                  Labels.of(entry.mount().placement()),
                  model.id(),
                  String.join(" or ", model.placements().stream().map(Labels::of).toList())));
    }
  }
}
