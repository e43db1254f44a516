package org.plumbline.emg;

import org.plumbline.signal.Spectrum;

/** Where a muscle's power lies in the EMG band. Both fall as it tires; both are NaN at no power. */
public record Frequencies(double medianHz, double meanHz) {
  static Frequencies of(Spectrum spectrum, double rateHz) {
    double lowHz = EmgFilter.LOW_HZ;
    double highHz = EmgFilter.highHz(rateHz);
    double power = spectrum.moment(0, lowHz, highHz);
    double binHz = spectrum.quantileHz(0.5, lowHz, highHz);
    if (Double.isNaN(binHz)) {
      return new Frequencies(Double.NaN, Double.NaN);
    }
    // Bins are some 8 Hz wide, as much as fatigue moves the median, so look inside the bin.
    double surplus = spectrum.moment(0, lowHz, binHz) - power / 2;
    double medianHz =
        binHz + spectrum.stepHz() * (0.5 - surplus / spectrum.moment(0, binHz, binHz));
    return new Frequencies(medianHz, spectrum.moment(1, lowHz, highHz) / power);
  }
}
