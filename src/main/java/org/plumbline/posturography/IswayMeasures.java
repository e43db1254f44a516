package org.plumbline.posturography;

import static org.plumbline.posturography.Direction.PLANE;

/** ISway (Mancini et al. 2012): sway read from horizontal acceleration itself. */
final class IswayMeasures {
  private static final double CUT_OFF_HZ = 3.5;

  private IswayMeasures() {}

  static void describe(Triaxial accMs2, Descriptors out) {
    Trace path = accMs2.horizontal().map(axis -> axis.lowPassed(4, CUT_OFF_HZ).centred());
    for (Direction direction : Trace.AXES) {
      Series axis = path.axis(direction);
      out.put(Measure.ISWAY_JERK, direction, jerk(axis));
      out.put(Measure.ISWAY_RMS, direction, axis.rms());
      out.put(Measure.ISWAY_PATH, direction, axis.length());
      out.put(Measure.ISWAY_PATH_RATE, direction, axis.length() / axis.seconds());
      out.put(Measure.ISWAY_RANGE, direction, axis.range());
      out.put(Measure.ISWAY_MEAN_DISTANCE, direction, axis.meanAbsolute());
    }
    Series radius = path.radius();
    out.put(Measure.ISWAY_JERK, PLANE, jerk(path.ap()) + jerk(path.ml()));
    out.put(Measure.ISWAY_RMS, PLANE, radius.rms());
    out.put(Measure.ISWAY_PATH, PLANE, path.length());
    out.put(Measure.ISWAY_PATH_RATE, PLANE, path.length() / radius.seconds());
    out.put(Measure.ISWAY_RANGE, PLANE, path.diameter());
    out.put(Measure.ISWAY_MEAN_DISTANCE, PLANE, radius.mean());

    Trace slow = path.map(axis -> axis.at(PathAnalysis.RATE_HZ));
    if (!SwayBand.fits(slow.ap())) {
      out.omit(TrialAnalysis.TOO_SHORT_FOR_SPECTRA, Family.ISWAY);
      return;
    }
    SwayBand ap = SwayBand.of(slow.ap());
    SwayBand ml = SwayBand.of(slow.ml());
    spectral(ap, Direction.AP, out);
    spectral(ml, Direction.ML, out);
    spectral(new SwayBand(ap.spectrum().plus(ml.spectrum())), PLANE, out);
  }

  /** Half the integral of the squared derivative. */
  private static double jerk(Series axis) {
    double[] a = axis.values();
    double sum = 0;
    for (int i = 1; i < a.length; i++) {
      sum += (a[i] - a[i - 1]) * (a[i] - a[i - 1]);
    }
    return sum * axis.rateHz() / 2;
  }

  private static void spectral(SwayBand band, Direction direction, Descriptors out) {
    out.put(Measure.ISWAY_TOTAL_POWER, direction, band.moment(0));
    out.put(Measure.ISWAY_FREQUENCY_50, direction, band.quantileHz(0.5));
    out.put(Measure.ISWAY_FREQUENCY_95, direction, band.quantileHz(0.95));
    out.put(Measure.ISWAY_CENTROID_FREQUENCY, direction, band.centroidHz());
    out.put(Measure.ISWAY_FREQUENCY_DISPERSION, direction, band.dispersion());
  }
}
