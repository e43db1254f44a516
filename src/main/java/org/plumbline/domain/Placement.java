package org.plumbline.domain;

/** Where on the body a device is worn. */
public enum Placement {
  CHEST,
  WAIST,
  SHANK;

  public boolean onTrunk() {
    return this != SHANK;
  }
}
