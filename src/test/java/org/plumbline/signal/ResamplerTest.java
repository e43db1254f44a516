package org.plumbline.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResamplerTest {
  private record Cell(long index, double value, boolean bridged) {}

  private final Resampler resampler = new Resampler(1, 20_000, 1_000_000);
  private final List<Cell> cells = new ArrayList<>();
  private final Resampler.Sink sink =
      (index, values, bridged) -> cells.add(new Cell(index, values[0], bridged));

  @ParameterizedTest
  @ValueSource(doubles = {10, 25, 58.8, 100, 1000})
  void givesARampItsValueAtTheMiddleOfEachCell(double rateHz) {
    for (int i = 0; i < 5 * rateHz; i++) {
      long timeUs = Math.round(i * 1e6 / rateHz);
      add(timeUs, timeUs / 1e6);
    }
    resampler.flush(sink);

    assertThat(cells).hasSize(250).noneMatch(Cell::bridged);
    assertThat(cells.subList(0, 240))
        .allSatisfy(
            cell -> assertThat(cell.value()).isCloseTo(0.02 * cell.index() + 0.01, within(1e-9)));
  }

  @Test
  void doesNotFoldMainsHumIntoTheSwayBand() {
    for (int i = 0; i < 2000; i++) {
      add(i * 1000L, Math.cos(2 * Math.PI * 50.2 * i / 1000));
    }
    assertThat(cells).isNotEmpty().allMatch(cell -> Math.abs(cell.value()) < 0.01);
  }

  @Test
  void bridgesAShortGapAndSkipsALongOne() {
    for (long timeMs : new long[] {0, 20, 40, 240, 260, 5000, 5020}) {
      add(timeMs * 1000, 1);
    }
    assertThat(cells)
        .filteredOn(Cell::bridged)
        .extracting(Cell::index)
        .containsExactly(2L, 3L, 4L, 5L, 6L, 7L, 8L, 9L, 10L, 11L);
    assertThat(cells).extracting(Cell::index).endsWith(12L, 250L);
  }

  private void add(long timeUs, double value) {
    resampler.accept(timeUs, new double[] {value}, sink);
  }
}
