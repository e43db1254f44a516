package org.plumbline.training.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.domain.InputException;

/** Samples, weights and views of a set of examples. */
class DatasetTest {
  private final Dataset skewed =
      Dataset.of(
          List.of("i", "twice"),
          IntStream.range(0, 100)
              .mapToObj(
                  i ->
                      Example.labelled("p", "r", new double[] {i, 2 * i}, i < 2 ? "rare" : "usual"))
              .toList());

  @Test
  void aSampleKeepsARareClass() {
    assertThat(skewed.atMost(10, 1).examples()).hasSize(10).anyMatch(e -> e.label().equals("rare"));
  }

  @Test
  void balancingGivesEachClassHalfTheWeight() {
    List<Example> examples = skewed.balanced().examples();

    assertThat(examples.get(0).weight()).isEqualTo(25);
    assertThat(examples.get(99).weight()).isEqualTo(50f / 98);
  }

  @Test
  void selectingReordersTheInputs() {
    assertThat(skewed.select(List.of("twice", "i")).examples().get(3).x()).containsExactly(6, 3);
  }

  @Test
  void aSubsetKeepsTheLabelsUntilItIsRelabelled() {
    Dataset usual = skewed.filter(example -> example.label().equals("usual"));

    assertThat(usual.labels()).containsExactly("rare", "usual");
    assertThat(usual.relabel(label -> label + "!").labels()).containsExactly("usual!");
  }

  @Test
  void anInputThatIsNotANumberNamesItsRecording() {
    Example broken = Example.labelled("p", "walk.csv", new double[] {Double.NaN}, "a");

    assertThatThrownBy(() -> Dataset.of(List.of("rms"), List.of(broken)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("walk.csv: rms is not a number");
  }
}
