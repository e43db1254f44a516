package org.plumbline.training.learners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plumbline.training.learners.LibraryParityTest.scores;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.data.Example;

/** The models that no Java library predicts with. Expected values are scikit-learn's. */
class ClosedFormsTest {
  private static final Dataset CLASSES =
      dataset(i -> Example.labelled("p", "r", x(i), "c" + i % 3));
  private static final Example QUERY = Example.labelled("p", "r", new double[] {0.9, -0.2}, "");

  @Test
  void naiveBayesMatchesGaussianNb() {
    assertThat(scores(Gaussians.naiveBayes(CLASSES), QUERY))
        .containsExactly(new double[] {0.22639073, 0.56691042, 0.20669885}, within(1e-6));
  }

  @Test
  void ldaMatchesLinearDiscriminantAnalysisWithShrinkage() {
    assertThat(scores(Gaussians.lda(CLASSES, 0.2), QUERY))
        .containsExactly(new double[] {0.20996059, 0.63753845, 0.15250096}, within(1e-6));
  }

  @Test
  void theGaussianProcessMatchesGaussianProcessRegressor() {
    Dataset data = dataset(i -> Example.measured("p", "r", x(i), 10 + 3 * Math.sin(i * 1.7)));

    assertThat(scores(Gaussians.process(data, 0.5, 0.1), QUERY)[0])
        .isCloseTo(10.1809883, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "a, true, 0.885, 0.65, 0.566765, 58.5524",
    "b, false, 0.765, 0.6, -0.129211, 61.5878"
  })
  void rocFiguresMatchRocCurve(
      String feature, boolean above, double auc, double youden, float threshold, double ri) {
    Roc roc =
        Roc.of(CLASSES).stream()
            .filter(curve -> curve.label().equals("c2") && curve.feature().equals(feature))
            .findFirst()
            .orElseThrow();

    assertThat(roc.above()).isEqualTo(above);
    assertThat(new double[] {roc.auc(), roc.youden(), roc.threshold(), roc.ri()})
        .containsExactly(new double[] {auc, youden, threshold, ri}, within(1e-4));
  }

  private static double[] x(int i) {
    double wave = Math.sin(i * 1.7);
    return new double[] {wave + i % 3 * 0.8, Math.cos(i * 0.9) - i % 3 * 0.5 + 0.3 * wave};
  }

  private static Dataset dataset(IntFunction<Example> example) {
    return Dataset.of(List.of("a", "b"), IntStream.range(0, 30).mapToObj(example).toList());
  }
}
