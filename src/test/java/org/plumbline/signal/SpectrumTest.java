package org.plumbline.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected densities are from SciPy's welch. */
class SpectrumTest {
  private static final double[] SIGNAL =
      IntStream.range(0, 40)
          .mapToDouble(i -> Math.sin(0.9 * i) + 0.05 * i + 0.3 * Math.cos(2.9 * i))
          .toArray();

  @ParameterizedTest
  @CsvSource({
    "16, 16, MEAN, 0.00505442, 0.46313984, 0.02148945",
    "15, 21, LINE, 0.00343111, 0.30187119, 0.04300628"
  })
  void matchesSciPyForEvenAndOddLengths(
      int segment, int length, Spectrum.Detrend detrend, double first, double third, double last) {
    double[] density = Spectrum.welch(SIGNAL, 10, segment, length, detrend).density();

    assertThat(new double[] {density[0], density[2], density[density.length - 1]})
        .containsExactly(new double[] {first, third, last}, within(1e-8));
  }

  @Test
  void aSineHasHalfItsSquaredAmplitudeAtItsFrequency() {
    double[] sine =
        IntStream.range(0, 1000).mapToDouble(i -> 3 * Math.sin(i * Math.PI / 10)).toArray();

    Spectrum spectrum = Spectrum.welch(sine, 40, 200, 200, Spectrum.Detrend.MEAN);

    assertThat(spectrum.moment(0, 0, 20)).isCloseTo(4.5, within(1e-9));
    assertThat(spectrum.modeHz(0, 20)).isCloseTo(2, within(1e-9));
    assertThat(spectrum.quantileHz(0.5, 0, 20)).isCloseTo(2, within(1e-9));
  }
}
