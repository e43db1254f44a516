package org.plumbline.posturography;

import org.plumbline.signal.Spectrum;
import org.plumbline.stats.PredictionEllipse;

/** The measures of Santos and Duarte 2016 (PeerJ 4:e2648), on the path at its own rate. */
final class SantosMeasures {
  private SantosMeasures() {}

  static void describe(Trace raw, Descriptors out) {
    Trace path = raw.map(Series::centred);
    int n = path.size();
    double length = path.length();
    out.put(Measure.RAW_PATH, length);
    out.put(Measure.RAW_VELOCITY, length / path.ap().seconds());
    double unbiased = n / (n - 1.0);
    out.put(
        Measure.RAW_AREA,
        PredictionEllipse.area(
            n,
            unbiased * path.ap().meanProduct(path.ap()),
            unbiased * path.ml().meanProduct(path.ml()),
            unbiased * path.ap().meanProduct(path.ml())));
    out.put(Measure.RAW_FREQUENCY, meanFrequencyHz(path));
  }

  private static double meanFrequencyHz(Trace path) {
    int half = path.size() / 2;
    double weighted = 0;
    double weights = 0;
    for (Direction direction : Trace.AXES) {
      Series axis = path.axis(direction);
      Spectrum spectrum =
          Spectrum.welch(axis.values(), axis.rateHz(), half, half, Spectrum.Detrend.MEAN);
      double[] density = spectrum.density();
      double sum = 0;
      double integral = 0;
      double moment = 0;
      for (int bin = 0; bin < density.length; bin++) {
        double trapezoid = bin == 0 || bin == density.length - 1 ? density[bin] / 2 : density[bin];
        sum += density[bin];
        integral += trapezoid;
        moment += trapezoid * bin * spectrum.stepHz();
      }
      if (sum > 0) {
        weighted += sum * moment / integral;
        weights += sum;
      }
    }
    return weighted / weights;
  }
}
