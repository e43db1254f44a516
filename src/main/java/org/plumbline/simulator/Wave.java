package org.plumbline.simulator;

import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;

/** A random signal that is a function of time alone, so every sampling rate sees the same one. */
final class Wave {
  private final double[] terms;

  /** One sine in each of {@code count} bands of equal ratio, sized by {@code gain} of Hz. */
  Wave(RandomGenerator random, int count, double lowHz, double highHz, DoubleUnaryOperator gain) {
    terms = new double[3 * count];
    double power = 0;
    for (int i = 0; i < count; i++) {
      double hz = lowHz * Math.pow(highHz / lowHz, (i + random.nextDouble(0.2, 0.8)) / count);
      terms[3 * i] = gain.applyAsDouble(hz);
      terms[3 * i + 1] = hz;
      terms[3 * i + 2] = random.nextDouble();
      power += terms[3 * i] * terms[3 * i] / 2;
    }
    for (int i = 0; i < count; i++) {
      terms[3 * i] /= Math.sqrt(power);
    }
  }

  /** The value, whose RMS over time is 1. */
  double at(double timeS) {
    double sum = 0;
    for (int i = 0; i < terms.length; i += 3) {
      sum += terms[i] * Curves.sine(terms[i + 1] * timeS + terms[i + 2]);
    }
    return sum;
  }
}
