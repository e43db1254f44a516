package org.plumbline.simulator;

/** The shapes that motion is built from. */
final class Curves {
  private Curves() {}

  /**
   * The sine of an angle in whole turns, to 6e-8. A large ward takes millions a second, and {@code
   * Math.sin} would be most of its cost.
   */
  static double sine(double turns) {
    double nearest = turns - Math.rint(turns);
    double x = 2 * Math.PI * Math.copySign(0.25 - Math.abs(Math.abs(nearest) - 0.25), nearest);
    double s = x * x;
    double tail = 1.0 / 362_880 - s * (1.0 / 39_916_800);
    return x * (1 - s * (1.0 / 6 - s * (1.0 / 120 - s * (1.0 / 5040 - s * tail))));
  }

  static double cosine(double turns) {
    return sine(turns + 0.25);
  }

  /** From 0 to 1 as {@code u} goes from 0 to 1, with the least jerk, as people move. */
  static double ease(double u) {
    if (u <= 0 || u >= 1) {
      return u <= 0 ? 0 : 1;
    }
    return u * u * u * (10 - u * (15 - 6 * u));
  }

  /** The second derivative of {@link #ease}. */
  static double easeAcceleration(double u) {
    return u <= 0 || u >= 1 ? 0 : 60 * u * (1 - u) * (1 - 2 * u);
  }

  /** From 0 up to 1 and back as {@code u} goes from 0 to 1. */
  static double bump(double u) {
    return u <= 0 || u >= 1 ? 0 : 0.5 - 0.5 * cosine(u);
  }

  /** 1 during a stretch of {@code seconds}, eased in and out over {@code rampS}. */
  static double plateau(double timeS, double seconds, double rampS) {
    return ease(timeS / rampS) * ease((seconds - timeS) / rampS);
  }
}
