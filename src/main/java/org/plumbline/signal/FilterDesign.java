package org.plumbline.signal;

import java.util.Arrays;
import uk.me.berndporr.iirj.Biquad;
import uk.me.berndporr.iirj.Butterworth;

/**
 * A cascade of second-order sections, which any number of filters can share.
 *
 * @param coefficients b0, b1, b2, a1, a2 for each section, with a0 = 1
 */
public record FilterDesign(double[] coefficients) {
  public static FilterDesign lowPass(int order, double cutOffHz, double rateHz) {
    Butterworth butterworth = new Butterworth();
    butterworth.lowPass(order, rateHz, cutOffHz);
    return of(butterworth);
  }

  public static FilterDesign highPass(int order, double cutOffHz, double rateHz) {
    Butterworth butterworth = new Butterworth();
    butterworth.highPass(order, rateHz, cutOffHz);
    return of(butterworth);
  }

  public static FilterDesign bandPass(int order, double lowHz, double highHz, double rateHz) {
    Butterworth butterworth = new Butterworth();
    butterworth.bandPass(order, rateHz, (lowHz + highHz) / 2, highHz - lowHz);
    return of(butterworth);
  }

  /** A second-order notch whose width is {@code centreHz / quality}. */
  public static FilterDesign notch(double centreHz, double quality, double rateHz) {
    double angle = 2 * Math.PI * centreHz / rateHz;
    double gain = 1 / (1 + Math.tan(angle / quality / 2));
    double middle = -2 * gain * Math.cos(angle);
    return new FilterDesign(new double[] {gain, middle, gain, middle, 2 * gain - 1});
  }

  /** This filter followed by another. */
  public FilterDesign then(FilterDesign next) {
    double[] both = Arrays.copyOf(coefficients, coefficients.length + next.coefficients.length);
    System.arraycopy(next.coefficients, 0, both, coefficients.length, next.coefficients.length);
    return new FilterDesign(both);
  }

  public int sections() {
    return coefficients.length / 5;
  }

  private static FilterDesign of(Butterworth butterworth) {
    double[] coefficients = new double[5 * butterworth.getNumBiquads()];
    for (int i = 0; i < butterworth.getNumBiquads(); i++) {
      Biquad section = butterworth.getBiquad(i);
      double[] terms = {
        section.getB0(), section.getB1(), section.getB2(), section.getA1(), section.getA2()
      };
      for (int term = 0; term < terms.length; term++) {
        coefficients[5 * i + term] = terms[term] / section.getA0();
      }
    }
    return new FilterDesign(coefficients);
  }
}
