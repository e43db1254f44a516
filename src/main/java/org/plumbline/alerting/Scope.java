package org.plumbline.alerting;

import java.util.function.Consumer;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Evidence;
import org.plumbline.domain.Output;
import org.plumbline.domain.Person;
import org.plumbline.model.Models;

/**
 * What the analysis of one device's frame knows, and where it reports. It is made for each call and
 * never kept, so a changed limit or a new model applies from the next frame.
 *
 * @param device empty for what concerns the person as a whole
 * @param arrivalMs when the frame reached the broker; pauses are judged by this, not by the device
 */
public record Scope(
    Person person,
    String device,
    Models models,
    long arrivalMs,
    Episodes episodes,
    Consumer<Output> out) {

  public void emit(Output output) {
    out.accept(output);
  }

  /**
   * Raises an alert, unless it is already on or paused. Call it for as long as the condition holds,
   * so that one which outlasts a pause is raised then.
   */
  public void raise(AlertType type, long timeMs, Evidence evidence) {
    if (!episodes.isPaused(type, arrivalMs)) {
      episodes.raise(person, device, type, timeMs, evidence, out);
    }
  }

  public void revise(AlertType type, Evidence evidence) {
    episodes.revise(type, device, evidence, out);
  }

  /** Says that the condition is over, so that its next onset is a new alert. */
  public void end(AlertType type, long timeMs) {
    episodes.end(type, device, timeMs, out);
  }

  public boolean isOngoing(AlertType type) {
    return episodes.isOngoing(type, device);
  }
}
