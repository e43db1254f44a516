package org.plumbline.influx;

/** The tables of the history, each named as its constant is, in lower case. */
public enum Measurement {
  SWAY,
  ACTIVITY,
  ALERT,
  TRIAL,
  EFFORT,
  MOVEMENT,
  RISK,
  SUBJECT_SUMMARY,
  WARD_SUMMARY,
  REJECT,
  HEARTBEAT,
  SINK_ERROR;

  /** Whether its points have a {@code subject}. */
  public boolean hasSubject() {
    return compareTo(SUBJECT_SUMMARY) <= 0;
  }

  /** Whether its points have a {@code ward}. */
  public boolean hasWard() {
    return compareTo(WARD_SUMMARY) <= 0;
  }

  /** Whether its points have a {@code period}. */
  public boolean hasPeriod() {
    return this == SUBJECT_SUMMARY || this == WARD_SUMMARY;
  }
}
