package org.plumbline.activity;

import org.plumbline.signal.Vectors;

/**
 * The way that the trunk's tilt has gone lately. Wide sway makes the acceleration's magnitude swing
 * a little too, and this is what keeps it from passing for steps or for a change of height.
 *
 * @param travelDeg the length of the path
 * @param reachDeg how far the path got from its middle
 */
record TiltTrail(double travelDeg, double reachDeg) {
  /** Tilt is averaged over about a step. */
  private static final int SMOOTHING_BLOCKS = 3;

  private static final double WIDEST_IN_GAIT_DEG = 17;
  private static final double LEAST_SWAY_DEG = 5;

  /** Bowing once into or out of a chair travels about three times the reach. */
  private static final double TO_AND_FRO = 5;

  /** Over the blocks from age {@code newest} up to but not including {@code end}. */
  static TiltTrail of(MotionWindow window, int newest, int end) {
    double[] middle = window.gravity(newest, end);
    double[] last = window.gravity(newest, newest + SMOOTHING_BLOCKS);
    double travel = 0;
    double least = 1;
    for (int age = newest; age <= end - SMOOTHING_BLOCKS; age += 2) {
      double[] gravity = window.gravity(age, age + SMOOTHING_BLOCKS);
      travel += chord(Vectors.cosine(gravity, last));
      least = Math.min(least, Vectors.cosine(gravity, middle));
      last = gravity;
    }
    return new TiltTrail(Math.toDegrees(travel), Math.toDegrees(chord(least)));
  }

  boolean isTooWideForGait() {
    return reachDeg > WIDEST_IN_GAIT_DEG;
  }

  boolean isSteady() {
    return reachDeg <= LEAST_SWAY_DEG;
  }

  boolean isSway() {
    return !isSteady() && travelDeg > TO_AND_FRO * reachDeg;
  }

  /** The distance between two unit vectors, which is near their angle and cheaper to get. */
  static double chord(double cosine) {
    return Math.sqrt(Math.max(0, 2 - 2 * cosine));
  }
}
