package org.plumbline.posturography;

import static org.plumbline.posturography.Direction.PLANE;

import java.util.DoubleSummaryStatistics;

/** Quijoux's dynamic descriptors. */
final class MotionMeasures {
  private static final double DENSITY_RADIUS_CM = 0.3;
  private static final double DENSITY_CUT_OFF_HZ = 2.5;

  /** The slope, at each of five points, of the cubic fitted to them (Savitzky–Golay), times 84. */
  private static final double[][] SLOPE_WEIGHTS = {
    {-125, 136, 48, -88, 29},
    {-38, -2, 24, 26, -10},
    {7, -56, 0, 56, -7},
    {10, -26, -24, 2, 38},
    {-29, 88, -48, -136, 125}
  };

  private MotionMeasures() {}

  static void describe(Trace centred, Descriptors out) {
    int n = centred.size();
    double spanSeconds = (n - 1) / centred.ap().rateHz();
    for (Direction direction : Trace.AXES) {
      Series axis = centred.axis(direction);
      Series velocity = velocity(axis);
      out.put(Measure.MEAN_VELOCITY, direction, axis.length() / axis.seconds());
      out.put(
          Measure.PHASE_PLANE_PARAMETER,
          direction,
          Math.hypot(axis.rms(), velocity.centred().rms()));
      out.put(
          Measure.MEAN_FREQUENCY,
          direction,
          axis.length() / spanSeconds / (4 * Math.sqrt(2) * axis.meanAbsolute()));
      velocityPeaks(velocity, direction, out);
    }
    double length = centred.length();
    double area = PositionMeasures.ellipseArea(centred);
    double diameter = area > 0 ? Math.sqrt(4 * area / Math.PI) : Double.NaN;
    out.put(Measure.MEAN_VELOCITY, PLANE, length / centred.ap().seconds());
    out.put(Measure.SWAY_AREA_PER_SECOND, PLANE, sweptArea(centred) / spanSeconds);
    out.put(Measure.LFS, PLANE, length / area);
    out.put(Measure.FRACTAL_DIMENSION, PLANE, Math.log(n) / Math.log(n * diameter / length));
    out.put(
        Measure.MEAN_FREQUENCY,
        PLANE,
        length / spanSeconds / (2 * Math.PI * centred.radius().mean()));
    densityPeaks(centred, out);
  }

  private static Series velocity(Series position) {
    double[] x = position.values();
    double[] velocity = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      int first = Math.max(0, Math.min(x.length - 5, i - 2));
      double[] weights = SLOPE_WEIGHTS[i - first];
      double sum = 0;
      for (int k = 0; k < weights.length; k++) {
        // The weights add up to zero, so differences keep a level stretch at exactly zero.
        sum += weights[k] * (x[first + k] - x[i]);
      }
      velocity[i] = sum * position.rateHz() / 84;
    }
    return new Series(velocity, position.rateHz());
  }

  /** Only whole lobes count: those with a zero crossing at both ends. */
  private static void velocityPeaks(Series velocity, Direction direction, Descriptors out) {
    DoubleSummaryStatistics positive = new DoubleSummaryStatistics();
    DoubleSummaryStatistics negative = new DoubleSummaryStatistics();
    int crossings = 0;
    double peak = 0;
    for (double value : velocity.values()) {
      if (value * peak < 0) {
        if (crossings++ > 0) {
          (peak > 0 ? positive : negative).accept(Math.abs(peak));
        }
        peak = value;
      } else if (Math.abs(value) > Math.abs(peak)) {
        peak = value;
      }
    }
    out.put(Measure.ZERO_CROSSING, direction, crossings);
    out.put(Measure.PEAK_VELOCITY_POS, direction, mean(positive));
    out.put(Measure.PEAK_VELOCITY_NEG, direction, mean(negative));
    positive.combine(negative);
    out.put(Measure.PEAK_VELOCITY_ALL, direction, mean(positive));
  }

  private static double sweptArea(Trace centred) {
    double[] x = centred.ml().values();
    double[] y = centred.ap().values();
    double sum = 0;
    for (int i = 1; i < x.length; i++) {
      sum += Math.abs(x[i] * y[i - 1] - x[i - 1] * y[i]);
    }
    return sum / 2;
  }

  private static void densityPeaks(Trace path, Descriptors out) {
    Series density = swayDensity(path).lowPassed(4, DENSITY_CUT_OFF_HZ);
    DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    DoubleSummaryStatistics spacings = new DoubleSummaryStatistics();
    // A path that never leaves the radius has a level density, whose only peaks are rounding.
    double[] shape = density.centred().values();
    int previous = -1;
    for (int i = 1; i < shape.length - 1; i++) {
      if (shape[i] > shape[i - 1] && shape[i] > shape[i + 1]) {
        heights.accept(density.values()[i]);
        if (previous >= 0) {
          spacings.accept(Math.sqrt(path.squaredDistance(previous, i)));
        }
        previous = i;
      }
    }
    out.put(Measure.MEAN_PEAK_SWAY_DENSITY, mean(heights));
    out.put(Measure.MEAN_DISTANCE_PEAK_SWAY_DENSITY, mean(spacings));
  }

  /** For each point but the last, how long the path stays near it, before and after. */
  private static Series swayDensity(Trace path) {
    int n = path.size();
    double limit = DENSITY_RADIUS_CM * DENSITY_RADIUS_CM;
    double[] seconds = new double[n - 1];
    for (int i = 0; i < seconds.length; i++) {
      int first = i;
      while (first > 0 && path.squaredDistance(i, first - 1) <= limit) {
        first--;
      }
      int last = i;
      while (last < n - 1 && path.squaredDistance(i, last + 1) <= limit) {
        last++;
      }
      seconds[i] = (last - first) / path.ap().rateHz();
    }
    return new Series(seconds, path.ap().rateHz());
  }

  private static double mean(DoubleSummaryStatistics values) {
    return values.getCount() > 0 ? values.getAverage() : Double.NaN;
  }
}
