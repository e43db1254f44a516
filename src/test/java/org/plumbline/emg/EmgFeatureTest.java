package org.plumbline.emg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are from NumPy and SciPy, on the same signals. */
class EmgFeatureTest {
  private static final double[] SIGNAL =
      samples(k -> 0.03 * Math.sin(0.5 * k) + 0.012 * scatter(k) + 0.0003);

  private static double scatter(int k) {
    return k * 7919 % 101 / 50.0 - 1;
  }

  private static double[] samples(IntToDoubleFunction signal) {
    return IntStream.range(0, 200).mapToDouble(signal).toArray();
  }

  private static EmgWindow window(List<String> channels, double[]... signals) {
    return new EmgWindow(0, 100_000, 2000, channels, signals, new boolean[signals.length]);
  }

  /**
   * Against sosfilt from sosfilt_zi, with butter (band, then high) and iirnotch at 50 and 60 Hz.
   */
  @ParameterizedTest
  @CsvSource({
    "500,-0.0991962988,-0.0208962816,-0.0437056618",
    "1000,-0.0155052281,0.2599423691,0.0874726096",
    "2048,0.0997814024,0.0072425460,0.1971242497",
    "4000,0.1171714834,0.1583067286,-0.1406285450"
  })
  void theFiltersAgreeWithSciPy(double rateHz, double at5, double at100, double at1999) {
    EmgFilter filter = new EmgFilter(rateHz);
    double[] out = new double[2000];
    for (int k = 0; k < out.length; k++) {
      double angle = 2 * Math.PI * k / rateHz;
      double rawMv =
          0.2 * Math.sin(83 * angle)
              + 0.1 * Math.sin(211 * angle + 1)
              + 0.3 * Math.sin(50 * angle)
              + 0.5 * Math.sin(3 * angle)
              + 0.05 * scatter(k)
              + 1;
      if (k == 0) {
        filter.settleAt(rawMv);
      }
      out[k] = filter.apply(rawMv);
    }

    assertThat(new double[] {out[5], out[100], out[1999]})
        .containsExactly(new double[] {at5, at100, at1999}, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "EMAV,0.083556029507",
    "EWL,0.0622013748914",
    "AAC,0.0127881990633",
    "DASDV,0.0158962699401",
    "MFL,-0.649278232724",
    "RMS,0.0223077857474",
    "SSI,0.0995274609906",
    "VAR,0.000500137994928",
    "LD,0.0153575926636",
    "ZC,28",
    "SSC,101",
    "WA,108",
    "MYOP,0.785",
    "MMAV1,0.0147374852083",
    "MMAV2,0.0147165186308"
  })
  void eachFeatureAgreesWithNumPy(EmgFeature feature, double expected) {
    assertThat(feature.of(SIGNAL)).isCloseTo(expected, withinPercentage(1e-7));
  }

  @Test
  void medianAndMeanFrequencyAgreeWithSciPy() {
    Frequencies frequencies = window(List.of("a"), SIGNAL).frequencies(0);

    assertThat(frequencies.medianHz()).isCloseTo(159.07328679, within(1e-6));
    assertThat(frequencies.meanHz()).isCloseTo(164.65391589, within(1e-6));
  }

  @Test
  void theLogCovarianceAgreesWithSciPy() {
    double[] second = samples(k -> 0.5 * SIGNAL[k] + 0.02 * Math.cos(0.3 * k));
    double[] third = samples(k -> 0.04 * Math.sin(1.1 * k));
    float[] found = new float[6];

    LogCovariance.write(new double[][] {SIGNAL, second, third}, found, 0);

    float[] expected = {-7.830994f, 0.748114f, 0.002269f, -8.288487f, 0.017507f, -7.131283f};
    assertThat(found).containsExactly(expected, within(2e-5f));
  }

  @Test
  void fiveFeaturesOfFourChannelsAndTheImuMake26Inputs() {
    List<String> channels = List.of("a", "b", "c", "d");
    MovementInputs inputs =
        new MovementInputs(channels, List.of(EmgFeature.values()).subList(0, 5), false);

    assertThat(inputs.names()).hasSize(26);
    assertThat(inputs.of(window(channels, SIGNAL, SIGNAL, SIGNAL, SIGNAL))).hasSize(26);
  }

  @Test
  void inputsFollowTheChannelsNamesAndStayFiniteOnSilence() {
    MovementInputs inputs =
        new MovementInputs(List.of("a", "b"), List.of(EmgFeature.values()), true);
    double[] silence = new double[200];

    assertThat(inputs.of(window(List.of("b", "a"), silence, SIGNAL)))
        .isEqualTo(inputs.of(window(List.of("a", "b"), SIGNAL, silence)));
    for (float value : inputs.of(window(List.of("a", "b"), silence, silence))) {
      assertThat(value).isFinite();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "lumbar_left,lumbar_right,50",
    "Left L3,Right L3,50",
    "es_l,es_r,50",
    "leftErector,rightErector,50",
    "right,left,-50",
    "lumbar_left,thoracic_right,",
    "l3,r3,",
    "ch1,ch2,"
  })
  void musclesArePairedByTheirNames(String first, String second, Double asymmetryPercent) {
    MusclePairs pairs = new MusclePairs(List.of(first, second));

    assertThat(pairs.asymmetryPercent(0, new double[] {1, 3})).isEqualTo(asymmetryPercent);
    assertThat(pairs.asymmetryPercent(1, new double[] {1, 3})).isEqualTo(asymmetryPercent);
  }
}
