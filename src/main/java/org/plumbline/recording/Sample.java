package org.plumbline.recording;

/** One row's values on their way to a frame. */
final class Sample {
  final long line;
  final float[] values;
  final String label;

  /** In the ticks of its clock. Repairs change it. */
  double stamp;

  /** Set once the stamp is final. */
  long timeUs;

  Sample(long line, double stamp, float[] values, String label) {
    this.line = line;
    this.stamp = stamp;
    this.values = values;
    this.label = label;
  }
}
