package org.plumbline.signal;

/** Tells a counter that has rolled over from a clock that has jumped back. */
public final class Rollover {
  private static final double[] CLOCK_FACES = {60, 1_000, 3_600, 60_000, 86_400, 1e6, 86_400_000};
  private static final int MOST_STEPS_LOST = 8;
  private static final int LEAST_STEPS_ROUND = 15;

  private Rollover() {}

  /**
   * The period that, added to {@code next}, makes it follow on from {@code previous}: a power of
   * two, or a minute, an hour or a day. It is 0 if there is none.
   *
   * @param step the usual advance, in the same ticks
   */
  public static double period(double previous, double next, double step) {
    double back = previous - next;
    if (back < (LEAST_STEPS_ROUND - MOST_STEPS_LOST) * step) {
      return 0;
    }
    for (double face : CLOCK_FACES) {
      if (fits(face, previous, back, step)) {
        return face;
      }
    }
    double power = Math.scalb(1.0, Math.getExponent(back) + 1);
    return fits(power, previous, back, step) ? power : 0;
  }

  private static boolean fits(double period, double previous, double back, double step) {
    // A signed counter turns at half its period.
    return period > back
        && period - back <= MOST_STEPS_LOST * step
        && period >= LEAST_STEPS_ROUND * step
        && previous < period;
  }
}
