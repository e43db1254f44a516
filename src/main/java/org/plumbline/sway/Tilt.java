package org.plumbline.sway;

/** A lean from upright, in degrees. Forward and right are positive. */
record Tilt(double apDeg, double mlDeg) {
  static double degrees(double tangent) {
    return Math.toDegrees(Math.atan(tangent));
  }

  double size() {
    return Math.sqrt(apDeg * apDeg + mlDeg * mlDeg);
  }
}
