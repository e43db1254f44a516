package org.plumbline.sway;

/** The last second of tilt in a few points, for a screen. */
public record Trace(float[] apDeg, float[] mlDeg) {
  public static final Trace NONE = new Trace(new float[0], new float[0]);

  private static final int POINTS = 5;

  static Trace of(History history, Plumb plumb) {
    Trace trace = new Trace(new float[POINTS], new float[POINTS]);
    double[] sample = new double[3];
    for (int i = 0; i < POINTS; i++) {
      history.read(
          Math.min(history.size() - 1, (POINTS - 1 - i) * History.RATE_HZ / POINTS), sample);
      Tilt tilt = plumb.tilt(sample);
      trace.apDeg[i] = Math.round(100 * tilt.apDeg()) / 100f;
      trace.mlDeg[i] = Math.round(100 * tilt.mlDeg()) / 100f;
    }
    return trace;
  }
}
