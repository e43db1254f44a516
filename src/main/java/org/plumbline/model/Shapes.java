package org.plumbline.model;

/** The check that constructors make of their arguments. */
final class Shapes {
  /** The most values that enter or leave any one step of a prediction. */
  static final int MAX_WIDTH = 1 << 16;

  private Shapes() {}

  static void require(boolean holds, String fault) {
    if (!holds) {
      throw new IllegalArgumentException(fault);
    }
  }

  static void requireWidth(long width, String what) {
    require(width >= 1 && width <= MAX_WIDTH, what + " has an impossible size");
  }
}
