package org.plumbline.domain;

/** What a window of standing sway looks like. The names are the literature's, in capitals. */
public enum SwayClass {
  /** Both axes are inside the stable envelope. */
  STAB,
  /** Sway is mainly forward and back. */
  DAP,
  /** Sway is mainly from side to side. */
  DML,
  /** Both axes are well outside the envelope, and neither dominates. */
  INST
}
