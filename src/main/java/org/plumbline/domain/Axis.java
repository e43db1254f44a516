package org.plumbline.domain;

import java.util.Locale;

/** A signed axis of a device, written {@code +x} to {@code -z}. */
public enum Axis {
  PLUS_X,
  MINUS_X,
  PLUS_Y,
  MINUS_Y,
  PLUS_Z,
  MINUS_Z;

  /** Reads {@code +x}, {@code x}, {@code -Z} and the like. */
  public static Axis parse(String text) {
    String bare = text.strip().toLowerCase(Locale.ROOT).replace('−', '-').replaceFirst("^'", "");
    for (Axis axis : values()) {
      if (axis.toString().equals(bare) || axis.toString().equals("+" + bare)) {
        return axis;
      }
    }
    throw new InputException("axis '" + text + "' is not one of +x, -x, +y, -y, +z, -z");
  }

  /** The axis that a vector points along most. */
  public static Axis nearest(double x, double y, double z) {
    if (Math.abs(x) >= Math.abs(y) && Math.abs(x) >= Math.abs(z)) {
      return x >= 0 ? PLUS_X : MINUS_X;
    }
    if (Math.abs(y) >= Math.abs(z)) {
      return y >= 0 ? PLUS_Y : MINUS_Y;
    }
    return z >= 0 ? PLUS_Z : MINUS_Z;
  }

  /** 0 for x, 1 for y, 2 for z. */
  public int index() {
    return ordinal() / 2;
  }

  public int sign() {
    return ordinal() % 2 == 0 ? 1 : -1;
  }

  public Axis opposite() {
    return values()[ordinal() ^ 1];
  }

  /** The forward axis assumed for this up axis: out of the device's face, unless that is up. */
  public Axis usualForward() {
    return index() == 2 ? PLUS_X : PLUS_Z;
  }

  /** The wearer's right when this axis is up, on a right-handed device: forward × up. */
  public Axis rightOf(Axis forward) {
    int third = 3 - index() - forward.index();
    int cyclic = (forward.index() + 1) % 3 == index() ? 1 : -1;
    return values()[2 * third + (cyclic * sign() * forward.sign() > 0 ? 0 : 1)];
  }

  @Override
  public String toString() {
    return (sign() > 0 ? "+" : "-") + "xyz".charAt(index());
  }
}
