package org.plumbline.sway;

import org.plumbline.domain.Person;

/** What the sway analysis needs to know of the person's activity. */
public enum Stance {
  STANDING,
  SEATED,
  /** Upright and in place, but sitting and standing cannot be told apart. */
  UNSURE,
  WALKING,
  /** Lying, or between postures. */
  NOT_UPRIGHT;

  boolean isAssessed() {
    return this != WALKING && this != NOT_UPRIGHT;
  }

  /** Doubt never silences an alert; a chair does, unless it has wheels. */
  boolean raisesAlerts(Person person) {
    return this == SEATED ? person.wheelchair() : isAssessed();
  }
}
