package org.plumbline.sway;

import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * One axis's tilt range in this person's quiet stance. It sets their stable envelope at Lee's mean
 * + 2 SD, between a floor and a ceiling: the very steady must not be flagged for nothing, and the
 * unsteady must not become their own excuse.
 */
final class Baseline implements Stateful {
  private static final int WINDOWS_TO_TRUST = 8;

  /** About ten minutes of quiet stance. */
  private static final int WINDOWS_REMEMBERED = 240;

  private static final double FLOOR = 0.85;
  private static final double CEILING = 1.5;

  private int windows;
  private double meanDeg;
  private double variance;

  void learn(double rangeDeg) {
    windows = Math.min(windows + 1, WINDOWS_REMEMBERED);
    double offDeg = rangeDeg - meanDeg;
    meanDeg += offDeg / windows;
    variance += (offDeg * (rangeDeg - meanDeg) - variance) / windows;
  }

  double envelopeDeg(double limitDeg) {
    if (windows < WINDOWS_TO_TRUST) {
      return limitDeg;
    }
    return Math.max(
        FLOOR * limitDeg, Math.min(CEILING * limitDeg, meanDeg + 2 * Math.sqrt(variance)));
  }

  @Override
  public void persist(StateIo io) {
    windows = io.keep(windows);
    meanDeg = io.keep(meanDeg);
    variance = io.keep(variance);
  }
}
