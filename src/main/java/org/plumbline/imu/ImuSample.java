package org.plumbline.imu;

/**
 * One step of an IMU on the analysis grid, before any cleaning. Vectors are in the order up,
 * forward, right, along the device axes nearest to those: the tilt of the mount is still in them.
 * One instance is reused for every step, so copy what you keep.
 */
public final class ImuSample {
  /** The rate of the analysis grid. */
  public static final int RATE_HZ = 50;

  /** The time between steps. */
  public static final long STEP_US = 1_000_000 / RATE_HZ;

  public static final int UP = 0;
  public static final int FORWARD = 1;
  public static final int RIGHT = 2;

  /** Acceleration with gravity. */
  public final double[] accMs2 = new double[3];

  /** Right-handed rotation about each direction; zero without a gyroscope. */
  public final double[] gyroRads = new double[3];

  /** Steps since the device's first sample. */
  public long index;

  public long timeUs;

  /** The largest magnitude among the raw readings of this step, which averaging would blunt. */
  public double peakMs2;

  public boolean hasGyro;

  /** Whether this step was interpolated over missing readings. */
  public boolean bridged;

  /** The share of this step's readings that were missing or all zero. */
  public double lostShare;

  /** False while the sensor is frozen or in the wrong units: the values then mean nothing. */
  public boolean usable = true;

  /** Whether the stream starts afresh here: at first, after a long gap, or with new axes. */
  public boolean restart;

  /** False while nobody knows which way is up; the directions are then only the device's own. */
  public boolean upKnown;
}
