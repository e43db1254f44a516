package org.plumbline.domain;

/** How far the directions in a result can be trusted. */
public enum Axes {
  /** Up and forward were both given. */
  GIVEN,
  /** Up was given or learned. Forward is a guess, so AP and ML may be swapped. */
  FORWARD_ASSUMED,
  /** The sensor was worn another way up than was given, and that is corrected. */
  CORRECTED,
  /** Up is not known yet, so neither is the posture. */
  UP_UNKNOWN
}
