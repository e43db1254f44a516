package org.plumbline.sway;

/** The tangents of pitch and roll, oldest first, at the rate of {@link History}. */
record TiltPath(double[] ap, double[] ml) {
  int size() {
    return ap.length;
  }

  double apRangeDeg(int from, int to) {
    return rangeDeg(ap, from, to);
  }

  double mlRangeDeg(int from, int to) {
    return rangeDeg(ml, from, to);
  }

  /** The larger of the two axes' ranges. */
  double rangeDeg(int from, int to) {
    return Math.max(apRangeDeg(from, to), mlRangeDeg(from, to));
  }

  private static double rangeDeg(double[] tangents, int from, int to) {
    double least = tangents[from];
    double most = least;
    for (int i = from + 1; i < to; i++) {
      least = tangents[i] < least ? tangents[i] : least;
      most = tangents[i] > most ? tangents[i] : most;
    }
    return Tilt.degrees(most) - Tilt.degrees(least);
  }
}
