package org.plumbline.training.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.domain.InputException;

/** Nobody is on both sides of a fold. */
class FoldsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void eachRealExampleIsTestedOnceAndNeverBesideItsOwnPerson(int seed) {
    Random random = new Random(seed);
    List<Example> examples = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      Example example = example("p" + random.nextInt(seed + 1), "r" + i, "c" + random.nextInt(4));
      examples.addAll(List.of(example, example.asAugmented()));
    }
    Dataset data = dataset(examples);
    Folds folds = Folds.byPerson(data, 5);

    List<Example> tested = new ArrayList<>();
    for (int fold = 0; fold < folds.count(); fold++) {
      assertThat(people(folds.training(data, fold)))
          .doesNotContainAnyElementsOf(people(folds.testing(data, fold)));
      tested.addAll(folds.testing(data, fold).examples());
    }
    assertThat(folds.count()).isEqualTo(Math.min(5, seed + 1));
    assertThat(tested).hasSize(200).doesNotHaveDuplicates().noneMatch(Example::augmented);
  }

  @Test
  void oneWearersRecordingsOfAClassAreSpreadOverTheFolds() {
    List<Example> examples = new ArrayList<>();
    for (int repeat = 0; repeat < 3; repeat++) {
      for (String label : List.of("a", "b", "c")) {
        examples.add(example("me", repeat + label, label));
      }
    }
    Dataset data = dataset(examples);
    Folds folds = Folds.byRecording(data, 3);

    for (int fold = 0; fold < 3; fold++) {
      assertThat(folds.testing(data, fold).examples())
          .extracting(Example::label)
          .containsExactlyInAnyOrder("a", "b", "c");
    }
  }

  @Test
  void onePersonOneClassAndNothingAreEachRefused() {
    assertRefused("one person (ann)", example("ann", "1", "a"), example("ann", "2", "b"));
    assertRefused("the one class 'a'", example("ann", "1", "a"), example("bo", "2", "a"));
    assertRefused("no labelled example");
  }

  private static void assertRefused(String why, Example... examples) {
    assertThatThrownBy(() -> Folds.byPerson(dataset(List.of(examples)), 5))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(why);
  }

  private static List<String> people(Dataset data) {
    return data.examples().stream().map(Example::person).distinct().toList();
  }

  private static Example example(String person, String recording, String label) {
    return Example.labelled(person, recording, new double[1], label);
  }

  private static Dataset dataset(List<Example> examples) {
    return Dataset.of(List.of("x"), examples);
  }
}
