package org.plumbline.posturography;

import org.plumbline.signal.Spectrum;

/**
 * The part of a spectrum where postural sway lies, 0.15–5 Hz, and Quijoux's descriptors of it.
 *
 * <p>Differs: the authors' program sums densities without the bin width, so its powers grow with
 * the trial's length. Ours are in cm², which is their value × rate ÷ samples.
 */
record SwayBand(Spectrum spectrum) {
  static final int SEGMENT_SECONDS = 10;
  static final double LOW_HZ = 0.15;
  static final double HIGH_HZ = 5;

  static boolean fits(Series series) {
    return series.size() >= segment(series);
  }

  static SwayBand of(Series series) {
    return new SwayBand(
        Spectrum.welch(
            series.values(),
            series.rateHz(),
            segment(series),
            series.size(),
            Spectrum.Detrend.LINE));
  }

  private static int segment(Series series) {
    return (int) Math.round(SEGMENT_SECONDS * series.rateHz());
  }

  void describe(Direction direction, Descriptors out) {
    double power = moment(0);
    double slow = spectrum.moment(0, LOW_HZ, 0.5);
    double upTo2Hz = spectrum.moment(0, LOW_HZ, 2);
    out.put(Measure.TOTAL_POWER, direction, power);
    out.put(Measure.POWER_FREQUENCY_50, direction, quantileHz(0.5));
    out.put(Measure.POWER_FREQUENCY_95, direction, quantileHz(0.95));
    out.put(Measure.FREQUENCY_MODE, direction, spectrum.modeHz(LOW_HZ, HIGH_HZ));
    out.put(Measure.CENTROID_FREQUENCY, direction, centroidHz());
    out.put(Measure.FREQUENCY_DISPERSION, direction, dispersion());
    out.put(Measure.ENERGY_CONTENT_BELOW_05, direction, slow);
    out.put(Measure.ENERGY_CONTENT_05_2, direction, upTo2Hz - slow);
    out.put(Measure.ENERGY_CONTENT_ABOVE_2, direction, power - upTo2Hz);
    out.put(Measure.FREQUENCY_QUOTIENT, direction, (power - upTo2Hz) / upTo2Hz);
  }

  double moment(int order) {
    return spectrum.moment(order, LOW_HZ, HIGH_HZ);
  }

  double quantileHz(double share) {
    return spectrum.quantileHz(share, LOW_HZ, HIGH_HZ);
  }

  double centroidHz() {
    return Math.sqrt(moment(2) / moment(0));
  }

  double dispersion() {
    double first = moment(1);
    return Math.sqrt(Math.max(0, 1 - first * first / (moment(0) * moment(2))));
  }
}
