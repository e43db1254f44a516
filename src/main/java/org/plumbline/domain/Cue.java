package org.plumbline.domain;

/**
 * A change that a worn aid should act on at once.
 *
 * @param value a posture such as {@code ANTERIOR}, an activity, or a movement
 * @param model the id of the model that decided, or {@code rule}
 */
public record Cue(
    String subject, long timeMs, Kind kind, String value, double confidence, String model)
    implements Output {

  /** What the cue is about. */
  public enum Kind {
    POSTURE,
    ACTIVITY,
    MOVEMENT
  }
}
