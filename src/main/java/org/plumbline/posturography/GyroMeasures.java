package org.plumbline.posturography;

/** The four measures of angular speed of Wantanajittikul et al. 2022. */
final class GyroMeasures {
  /** Their sensor's rate. The variation depends on it. */
  private static final int RATE_HZ = 10;

  private static final double ANTI_ALIAS_HZ = 4;
  private static final int FROM_SECOND = 10;
  private static final int TO_SECOND = 20;

  private GyroMeasures() {}

  static void describe(Triaxial gyroRads, Descriptors out) {
    Series speed = gyroRads.map(axis -> axis.lowPassed(4, ANTI_ALIAS_HZ).at(RATE_HZ)).magnitude();
    if (speed.size() >= TO_SECOND * RATE_HZ) {
      speed = speed.slice(FROM_SECOND * RATE_HZ, TO_SECOND * RATE_HZ);
    }
    out.put(Measure.GYRO_RMS, speed.rms());
    out.put(Measure.GYRO_RANGE, speed.range());
    out.put(Measure.GYRO_AREA, speed.mean() * speed.seconds());
    out.put(Measure.GYRO_VARIATION, speed.length());
  }
}
