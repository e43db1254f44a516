package org.plumbline.training.learners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.model.Part;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.data.Example;
import org.plumbline.training.data.Synthetic;
import org.plumbline.training.report.Assessment;
import org.plumbline.training.report.Outcome;

/** Every kind of learner learns, repeats itself, and copes with awkward data. */
class LearnersTest {
  private static final Dataset CLOUDS = Synthetic.clouds(150, 0.12, 1);
  private static final Dataset SURFACE = Synthetic.surface(150, 1);

  static Stream<Learner> classifiers() {
    return Candidate.usualFor(CLOUDS).stream().map(kind -> kind.grid(CLOUDS).get(0));
  }

  static Stream<Learner> regressors() {
    return Candidate.usualFor(SURFACE).stream().map(kind -> kind.grid(SURFACE).get(0));
  }

  @ParameterizedTest
  @MethodSource("classifiers")
  void aClassifierTellsNewExamplesApartAndTrainsTheSameTwice(Learner learner) {
    Part part = learner.fit("clouds", CLOUDS);
    Dataset unseen = Synthetic.clouds(300, 0.12, 2);

    assertThat(Assessment.of(Outcome.of(part, unseen)).merit()).isGreaterThan(0.95);
    assertThat(learner.fit("clouds", CLOUDS)).usingRecursiveComparison().isEqualTo(part);
  }

  @ParameterizedTest
  @MethodSource("regressors")
  void aRegressorFollowsACurvedSurface(Learner learner) {
    Part part = learner.fit("surface", SURFACE);

    assertThat(Assessment.of(Outcome.of(part, Synthetic.surface(300, 2))).scores().get("rmse"))
        .isLessThan(2.5);
  }

  @ParameterizedTest
  @MethodSource("classifiers")
  void aClassWithNoExampleKeepsItsPlaceAndIsNeverNamed(Learner learner) {
    Part two = learner.fit("two", CLOUDS.filter(example -> !example.label().equals("class 0")));
    Part one = learner.fit("one", CLOUDS.filter(example -> example.label().equals("class 1")));

    assertThat(two.labels()).isEqualTo(CLOUDS.labels());
    for (Example example : CLOUDS.examples()) {
      assertThat(Arrays.stream(two.scores(example.x())).sum()).isCloseTo(1, within(1e-5));
      assertThat(two.label(example.x())).isNotEqualTo("class 0");
      assertThat(one.label(example.x())).isEqualTo("class 1");
    }
  }

  @ParameterizedTest
  @MethodSource("classifiers")
  void aFewExamplesThatAllLookAlikeStillGiveShares(Learner learner) {
    Dataset alike = CLOUDS.atMost(3, 1).select(List.of("constant"));

    assertThat(Arrays.stream(learner.fit("alike", alike).scores(new double[] {7})).sum())
        .isCloseTo(1, within(1e-5));
  }

  @ParameterizedTest
  @MethodSource("regressors")
  void aTargetThatNeverChangesIsPredictedAsItIs(Learner learner) {
    List<Example> flat =
        SURFACE.atMost(10, 1).examples().stream()
            .map(e -> Example.measured("p", "r", e.x(), 3))
            .toList();

    assertThat(learner.fit("flat", SURFACE.with(flat)).value(new double[4]))
        .isCloseTo(3, within(1e-4));
  }
}
