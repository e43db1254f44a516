package org.plumbline.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class AgreementTest {
  @Test
  void khoosApMeasurementsGiveHisCorrelationAndSciPysOtherFigures() {
    Agreement found =
        Agreement.of(
            new double[] {3.1, 5.1, 2.1, 2.2, 2, 2.2, 3.5, 2.5, 2.3, 4.7},
            new double[] {4.92, 9.76, 6.85, 5.44, 3.78, 5.36, 7.65, 4.31, 4.92, 11.25});

    assertThat(found.pearson().r()).isCloseTo(0.87306, within(5e-6));
    assertThat(found.pearson().p()).isCloseTo(0.00097204, within(1e-8));
    assertThat(found.spearman().r()).isCloseTo(0.59756098, within(1e-8));
    assertThat(found.bias()).isCloseTo(3.454, within(1e-9));
    assertThat(found.limits().high()).isCloseTo(3.454 + 1.96 * 1.57079032, within(1e-7));
  }

  @Test
  void khoosMlMeasurementsGiveHisCorrelation() {
    Correlation found =
        Correlation.pearson(
            new double[] {7.5, 7.9, 2.4, 7.5, 1.5, 2.8, 6.2, 4.9, 3.4, 5.4},
            new double[] {6.2, 7.5, 3.25, 4.84, 3.16, 3.65, 5.19, 6.6, 4.63, 6.24});

    assertThat(found.r()).isCloseTo(0.79834, within(5e-6));
  }

  @Test
  void shroutAndFleisssJudgesGiveThePublishedIcc() {
    Icc icc =
        Icc.of(
            new double[][] {
              {9, 2, 5, 8}, {6, 1, 3, 2}, {8, 4, 6, 8}, {7, 1, 2, 6}, {10, 5, 6, 9}, {6, 2, 4, 7}
            });

    assertThat(icc.value()).isCloseTo(0.29, within(5e-3));
    assertThat(icc.interval().low()).isCloseTo(0.019, within(5e-4));
    assertThat(icc.interval().high()).isCloseTo(0.761, within(5e-4));
  }

  @Test
  void aMethodAgreesPerfectlyWithItself() {
    double[] values = {1, 4, 2, 8, 5};

    Agreement found = Agreement.of(values, values);

    assertThat(found.icc().value()).isCloseTo(1, within(1e-12));
    assertThat(found.pearson().p()).isCloseTo(0, within(1e-12));
  }

  @Test
  void smallUnrelatedSamplesNeverBreakTheInterval() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      Icc icc =
          Agreement.of(
                  random.ints(5, 0, 4).asDoubleStream().toArray(),
                  random.ints(5, 0, 4).asDoubleStream().toArray())
              .icc();

      assertThat(icc.interval().low() > icc.interval().high()).isFalse();
    }
  }

  @Test
  void theEllipseUsesSciPysFQuantile() {
    assertThat(PredictionEllipse.area(10, 2, 3, 1)).isCloseTo(77.5255112691, within(1e-8));
  }
}
