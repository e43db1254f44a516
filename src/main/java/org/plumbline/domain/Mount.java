package org.plumbline.domain;

import org.jspecify.annotations.Nullable;

/**
 * How a device is worn.
 *
 * @param up the device axis that reads +1 g in upright stance, or null if nobody said
 * @param forward the device axis that points the way the person faces, or null if nobody said
 */
public record Mount(Placement placement, @Nullable Axis up, @Nullable Axis forward) {
  /** What is taken for a device that nobody described. */
  public static final Mount UNKNOWN = new Mount(Placement.WAIST, null, null);

  public Mount {
    if (up != null && forward != null && up.index() == forward.index()) {
      throw new InputException(
          "up (" + up + ") and forward (" + forward + ") lie on one axis; give two different axes");
    }
  }

  /** The forward axis that goes with {@code actualUp}: the given one if it can, else a guess. */
  public Axis forwardFor(Axis actualUp) {
    return forward != null && forward.index() != actualUp.index()
        ? forward
        : actualUp.usualForward();
  }
}
