package org.plumbline.posturography;

import java.util.Arrays;
import org.plumbline.signal.FilterDesign;
import org.plumbline.signal.IirFilter;

/** Evenly sampled values of one quantity. Nobody changes the array. */
record Series(double[] values, double rateHz) {
  /** Below any sensor's resolution, and above the rounding that a filter leaves on a constant. */
  private static final double FLAT_RANGE = 1e-7;

  int size() {
    return values.length;
  }

  double seconds() {
    return values.length / rateHz;
  }

  double mean() {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }

  double meanAbsolute() {
    double sum = 0;
    for (double value : values) {
      sum += Math.abs(value);
    }
    return sum / values.length;
  }

  double meanProduct(Series other) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += values[i] * other.values[i];
    }
    return sum / values.length;
  }

  double rms() {
    return Math.sqrt(meanProduct(this));
  }

  double min() {
    double least = Double.POSITIVE_INFINITY;
    for (double value : values) {
      least = value < least ? value : least;
    }
    return least;
  }

  double max() {
    double most = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      most = value > most ? value : most;
    }
    return most;
  }

  double range() {
    return max() - min();
  }

  /** The sum of the steps' sizes. */
  double length() {
    double sum = 0;
    for (int i = 1; i < values.length; i++) {
      sum += Math.abs(values[i] - values[i - 1]);
    }
    return sum;
  }

  /** About its mean; exactly zero if it is flat. */
  Series centred() {
    double[] centred = new double[values.length];
    if (range() > FLAT_RANGE) {
      double mean = mean();
      for (int i = 0; i < centred.length; i++) {
        centred[i] = values[i] - mean;
      }
    }
    return new Series(centred, rateHz);
  }

  /** This series less a multiple of another. */
  Series minus(Series other, double multiple) {
    double[] rest = new double[values.length];
    Arrays.setAll(rest, i -> values[i] - multiple * other.values[i]);
    return new Series(rest, rateHz);
  }

  Series slice(int from, int to) {
    return new Series(Arrays.copyOfRange(values, from, to), rateHz);
  }

  /** Zero-phase Butterworth. A cut-off of zero, or one that the rate cannot hold, does nothing. */
  Series lowPassed(int order, double cutOffHz) {
    if (cutOffHz <= 0 || cutOffHz >= 0.49 * rateHz) {
      return this;
    }
    FilterDesign design = FilterDesign.lowPass(order, cutOffHz, rateHz);
    return new Series(IirFilter.zeroPhase(design, values), rateHz);
  }

  /**
   * As {@link #lowPassed}, for a cut-off far below the rate. The ends are mirrored first: such a
   * filter would otherwise be pinned to the noise of the first and last sample for seconds.
   */
  Series smoothed(int order, double cutOffHz) {
    int n = values.length;
    int pad = Math.min(n - 1, (int) (2 * rateHz / cutOffHz));
    double[] padded = new double[n + 2 * pad];
    Arrays.setAll(padded, i -> values[n - 1 - Math.abs(n - 1 - Math.abs(i - pad))]);
    return new Series(padded, rateHz).lowPassed(order, cutOffHz).slice(pad, pad + n);
  }

  /** Read off at another rate from the first sample on, by straight lines and with no filter. */
  Series at(double newRateHz) {
    double stride = rateHz / newRateHz;
    double[] picked = new double[Math.max(1, (int) Math.ceil(values.length / stride - 1e-3))];
    int last = values.length - 1;
    for (int i = 0; i < picked.length; i++) {
      double position = i * stride;
      int before = Math.min(last, (int) position);
      int after = Math.min(last, before + 1);
      picked[i] = values[before] + (position - before) * (values[after] - values[before]);
    }
    return new Series(picked, newRateHz);
  }

  /** The median about each sample. Near the ends, the nearest whole window is used. */
  Series movingMedian(double seconds) {
    int half = Math.min((int) (seconds * rateHz / 2), (values.length - 1) / 2);
    double[] sorted = Arrays.copyOf(values, 2 * half + 1);
    Arrays.sort(sorted);
    double[] medians = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      if (i > half && i + half < values.length) {
        replace(sorted, values[i - half - 1], values[i + half]);
      }
      medians[i] = sorted[half];
    }
    return new Series(medians, rateHz);
  }

  private static void replace(double[] sorted, double leaving, double entering) {
    int at = 0;
    while (at < sorted.length - 1 && sorted[at] < leaving) {
      at++;
    }
    for (; at > 0 && sorted[at - 1] > entering; at--) {
      sorted[at] = sorted[at - 1];
    }
    for (; at < sorted.length - 1 && sorted[at + 1] < entering; at++) {
      sorted[at] = sorted[at + 1];
    }
    sorted[at] = entering;
  }
}
