package org.plumbline.board.ward;

import org.plumbline.domain.Status;

/** One second of a person's signal, for drawing: tilt at even steps, and the hardest jolt. */
public record Second(long timeMs, float[] apDeg, float[] mlDeg, float peakG) {
  static Second of(Status status) {
    return new Second(
        status.timeMs(), rounded(status.apDeg()), rounded(status.mlDeg()), rounded(status.peakG()));
  }

  private static float[] rounded(float[] values) {
    float[] rounded = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      rounded[i] = rounded(values[i]);
    }
    return rounded;
  }

  private static float rounded(float value) {
    return Math.round(value * 100) / 100f;
  }
}
