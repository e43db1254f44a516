package org.plumbline.domain;

/** How urgent an alert is. */
public enum Priority {
  HIGH,
  MEDIUM,
  LOW,
  /** About the equipment, not the person. */
  TECHNICAL
}
