package org.plumbline.training;

import org.plumbline.model.Model;
import org.plumbline.training.report.Report;

/** What can be trained. Both methods refuse unusable input with an {@code InputException}. */
public interface Task {
  /** A model and its report. The model is given the report's scores when it is saved. */
  record Trained(Model model, Report report) {}

  Trained train(Request request);

  /** Scores a model of this task on the request's recordings. */
  Report evaluate(Model model, Request request);
}
