package org.plumbline.domain;

/** What a person is doing. */
public enum Activity {
  UNKNOWN,
  STANDING,
  SITTING,
  LYING,
  WALKING,
  STAIRS_UP,
  STAIRS_DOWN,
  RAMP_UP,
  RAMP_DOWN,
  SIT_TO_STAND,
  STAND_TO_SIT,
  SIT_TO_LIE,
  LIE_TO_SIT,
  STAND_TO_LIE,
  LIE_TO_STAND;

  public boolean isGait() {
    return compareTo(WALKING) >= 0 && compareTo(RAMP_DOWN) <= 0;
  }

  public boolean isTransition() {
    return compareTo(SIT_TO_STAND) >= 0;
  }
}
