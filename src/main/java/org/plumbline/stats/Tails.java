package org.plumbline.stats;

import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;

/** Two-sided tails, taken directly: one minus a distribution function loses a small p to zero. */
final class Tails {
  /** As the literature on agreement rounds it. */
  static final double Z_975 = 1.96;

  private Tails() {}

  static double normal(double z) {
    return Erf.erfc(Math.abs(z) / Math.sqrt(2));
  }

  static double student(double t, double freedom) {
    return Beta.regularizedBeta(freedom / (freedom + t * t), freedom / 2, 0.5);
  }

  static double t975(double freedom) {
    return new TDistribution(null, freedom).inverseCumulativeProbability(0.975);
  }

  static double f975(double numerator, double denominator) {
    return new FDistribution(null, numerator, denominator).inverseCumulativeProbability(0.975);
  }
}
