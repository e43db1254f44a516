package org.plumbline.domain;

/** What an alert is about. */
public enum AlertType {
  FALL(Priority.HIGH),
  INSTABILITY(Priority.HIGH),
  EXCESSIVE_SWAY(Priority.MEDIUM),
  RISING(Priority.MEDIUM),
  NEAR_FALL(Priority.LOW),
  DETERIORATION(Priority.LOW),
  SIGNAL_LOST(Priority.TECHNICAL),
  BAD_SIGNAL(Priority.TECHNICAL);

  private final Priority priority;

  AlertType(Priority priority) {
    this.priority = priority;
  }

  public Priority priority() {
    return priority;
  }
}
