package org.plumbline.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Expected values are from SciPy 1.10: {@code sosfilt}, {@code sosfilt_zi} and {@code filtfilt}.
 */
class IirFilterTest {
  private static final double[] INPUT =
      IntStream.range(0, 200)
          .mapToDouble(i -> Math.sin(0.05 * i) + 0.5 * Math.sin(1.3 * i) + 2)
          .toArray();

  private final IirFilter filter = new IirFilter(FilterDesign.lowPass(2, 0.6, 50));

  @Test
  void filtersFromRestAsSciPyDoes() {
    assertThat(at(Arrays.stream(INPUT).map(filter::apply).toArray(), 0, 10, 100, 199))
        .containsExactly(
            new double[] {0.0026974238967, 0.4706404818999, 1.3303700993392, 2.4432603013954},
            within(1e-9));
  }

  @Test
  void hasNoStartUpSwingOnceSettled() {
    filter.settleAt(2);
    assertThat(at(Arrays.stream(INPUT).map(filter::apply).toArray(), 0, 10, 100))
        .containsExactly(new double[] {2, 2.0455702148601, 1.3285731972098}, within(1e-9));
  }

  @Test
  void filtersBothWaysAsSciPyDoesEvenAtTheEnds() {
    assertThat(at(IirFilter.zeroPhase(FilterDesign.lowPass(4, 10, 100), INPUT), 0, 10, 100, 199))
        .containsExactly(
            new double[] {2.0021941244805, 2.4798746972710, 1.0405583766722, 1.9418468653382},
            within(1e-9));
  }

  private static double[] at(double[] values, int... places) {
    return Arrays.stream(places).mapToDouble(place -> values[place]).toArray();
  }
}
