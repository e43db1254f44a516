package org.plumbline.training.report;

import java.util.List;
import java.util.Map;
import org.plumbline.domain.InputException;

/** The scores of a set of outcomes. */
public sealed interface Assessment permits Classification, Regression {
  /** The outcomes must all be of one kind. */
  static Assessment of(List<? extends Outcome> outcomes) {
    if (outcomes.isEmpty()) {
      throw new InputException(
          "the recordings gave no labelled example to score; check the label column and the signals");
    }
    return outcomes.get(0) instanceof Outcome.Named
        ? Classification.of(outcomes.stream().map(Outcome.Named.class::cast).toList())
        : Regression.of(outcomes.stream().map(Outcome.Measured.class::cast).toList());
  }

  /** The overall figures by name. One that cannot be worked out is left out. */
  Map<String, Double> scores();

  /** What a search ranks by; higher is better. */
  double merit();

  /** The main figures, in a few words. */
  String brief();

  /** The details. */
  List<Table> tables();
}
