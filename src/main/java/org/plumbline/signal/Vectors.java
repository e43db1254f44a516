package org.plumbline.signal;

/** Arithmetic on vectors of three. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  public static double length(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  /** The cosine of the angle between two vectors; 0 if either has no length. */
  public static double cosine(double[] a, double[] b) {
    double lengths = Math.sqrt(dot(a, a) * dot(b, b));
    return lengths > 0 ? dot(a, b) / lengths : 0;
  }

  public static double cosineOf(double degrees) {
    return Math.cos(Math.toRadians(degrees));
  }
}
