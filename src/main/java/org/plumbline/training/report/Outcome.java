package org.plumbline.training.report;

import java.util.List;
import org.plumbline.model.Part;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.data.Example;

/** What was true and what a model said, for one example. */
public sealed interface Outcome {
  String person();

  /** A class. What was predicted need not be one: {@code unknown} is simply wrong. */
  record Named(String person, String truth, String predicted) implements Outcome {}

  /** A quantity. */
  record Measured(String person, double truth, double predicted) implements Outcome {}

  /** Runs a part on every example; refuses a part whose inputs the examples lack. */
  static List<Outcome> of(Part part, Dataset data) {
    return data.shapedFor(part).examples().stream().map(example -> of(part, example)).toList();
  }

  private static Outcome of(Part part, Example example) {
    return part.labels().isEmpty()
        ? new Measured(example.person(), example.target(), part.value(example.x()))
        : new Named(example.person(), example.label(), part.label(example.x()));
  }
}
