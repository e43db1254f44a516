package org.plumbline.sway;

import org.plumbline.domain.Axes;

/** One step of the analysis grid, as the sway analysis takes it. The caller reuses it. */
public final class SwayStep {
  /** Acceleration as up, forward, right in m/s²; or a position as zero, AP, ML in cm. */
  public final double[] values = new double[3];

  /** Steps since the device's first sample. Windows are counted from there. */
  public long index;

  public long timeUs;

  /** The share of this step's readings that were missing. */
  public double lostShare;

  /** Whether the step does not follow on from the one before. */
  public boolean restart;

  /** Whether the sensor has a fault. Nothing is assessed then. */
  public boolean faulty;

  public Stance stance = Stance.STANDING;
  public Axes axes = Axes.GIVEN;
}
