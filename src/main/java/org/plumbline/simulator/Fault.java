package org.plumbline.simulator;

/** What can be wrong with a simulated IMU. */
public enum Fault {
  /** It sends nothing. */
  SILENT,
  /** It repeats its last reading. */
  FROZEN,
  /** It sends g in the field meant for m/s². */
  WRONG_UNITS,
  /** It is worn upside down. */
  UPSIDE_DOWN
}
