package org.plumbline.domain;

/**
 * The limits that one person's sway is judged by.
 *
 * @param envelopeDeg the tilt range within a window that still counts as stable
 * @param unstableDeg the tilt range that both axes must pass for INST
 * @param forwardDeg the forward lean that earns a cue
 * @param backDeg the backward lean that earns a cue
 * @param sideDeg the lean to either side that earns a cue
 * @param hardDeg the lean in any direction that earns the INSTABILITY cue
 * @param excessiveSeconds how long sway or a lean lasts before it raises an alert
 */
public record Limits(
    double envelopeDeg,
    double unstableDeg,
    double forwardDeg,
    double backDeg,
    double sideDeg,
    double hardDeg,
    double excessiveSeconds) {

  public static final Limits DEFAULT = new Limits(3, 5, 7, 5, 7, 15, 20);

  public Limits {
    Person.requireWithin("envelope_deg", envelopeDeg, 1, 30);
    Person.requireWithin("unstable_deg", unstableDeg, 1, 45);
    Person.requireWithin("forward_deg", forwardDeg, 1, 60);
    Person.requireWithin("back_deg", backDeg, 1, 60);
    Person.requireWithin("side_deg", sideDeg, 1, 60);
    Person.requireWithin("hard_deg", hardDeg, 1, 60);
    Person.requireWithin("excessive_seconds", excessiveSeconds, 5, 600);
  }
}
