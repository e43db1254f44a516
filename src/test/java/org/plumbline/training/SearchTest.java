package org.plumbline.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.data.Example;
import org.plumbline.training.data.Folds;
import org.plumbline.training.data.Synthetic;
import org.plumbline.training.learners.Candidate;
import org.plumbline.training.learners.Learner;
import org.plumbline.training.learners.Learners;
import org.plumbline.training.report.Classification;
import org.plumbline.training.report.Contender;
import org.plumbline.training.report.Importance;
import org.plumbline.training.report.Section;

/** The search keeps the best learner, and its scores are those of people left out. */
class SearchTest {
  @Test
  void theBestLearnerIsKeptAndTheInputsThatMatterAreFound() {
    Search.Best best =
        search(Synthetic.clouds(300, 0.2, 1), Learners.tree(1, 2), Learners.lda(0.01));

    assertThat(best.validation().learner().candidate()).isEqualTo(Candidate.LDA);
    assertThat(best.part().method()).startsWith("lda");
    assertThat(best.section().candidates())
        .extracting(Contender::learner)
        .containsExactly("lda (shrinkage 0.01)", "tree (depth 1)");
    assertThat(best.section().importance().stream().filter(i -> i.share() > 0.05))
        .extracting(Importance::feature)
        .containsExactlyInAnyOrder("first", "second");
  }

  @Test
  void aModelThatOnlyRecognisesPeopleEarnsNothing() {
    Random random = new Random(1);
    List<Example> examples =
        IntStream.range(0, 300)
            .mapToObj(
                i -> {
                  double[] x = {i % 3 + random.nextGaussian() / 50};
                  return Example.labelled("p" + i % 3, "r", x, i % 3 == 1 ? "odd" : "even");
                })
            .toList();
    Search.Best best = search(Dataset.of(List.of("who"), examples), Learners.knn(1));

    assertThat(best.part().label(new double[] {1})).isEqualTo("odd");
    assertThat(best.section().assessment().merit()).isZero();
  }

  @Test
  void aLargeSetIsComparedOnSamplesAndScoredWholeAndTheReportSaysSo() {
    Section section =
        search(Synthetic.clouds(9000, 0.2, 1), Learners.naiveBayes(), Learners.lda(0.01)).section();

    assertThat(section.notes()).anyMatch(note -> note.contains("5000 of the 9000"));
    assertThat(((Classification) section.assessment()).examples()).isEqualTo(9000);
  }

  @Test
  void aRegressionIsRankedByItsErrorAndReportsAgreement() {
    Search.Best best =
        search(
            Synthetic.surface(120, 1),
            Learners.boosting(3, 1, 0.1),
            Learners.gaussianProcess(0.1, 0.01));

    assertThat(best.part().method()).startsWith("gaussian-process");
    assertThat(best.section().assessment().scores())
        .containsKeys("spearman", "bias", "limit_low", "limit_high")
        .hasEntrySatisfying("icc", icc -> assertThat(icc).isGreaterThan(0.98));
  }

  private static Search.Best search(Dataset data, Learner... learners) {
    return new Search(List.of(learners), Folds.byPerson(data, 3), Progress.SILENT)
        .run("test", data);
  }
}
