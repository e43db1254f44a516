package org.plumbline.training.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.training.report.Classification.ClassScore;
import org.plumbline.training.report.Classification.PersonScore;
import org.plumbline.training.report.Outcome.Measured;
import org.plumbline.training.report.Outcome.Named;

/** Scores, with scikit-learn's as the expected values, and the three forms of a report. */
class PaperTest {
  private static final Classification SCORED =
      Classification.of(
          IntStream.range(0, 10)
              .mapToObj(
                  i ->
                      new Named(
                          i < 4 ? "ann" : "<b>bo\u001b",
                          "aaaaaabbbc".substring(i, i + 1),
                          "aaaab?bbac".substring(i, i + 1)))
              .toList());

  @Test
  void anAnswerThatIsNoClassIsWrongAndGetsAColumnButNoRow() {
    assertThat(SCORED.accuracy()).isEqualTo(0.7);
    assertThat(SCORED.balancedAccuracy()).isCloseTo(0.777778, within(1e-6));
    assertThat(SCORED.labels()).containsExactly("a", "b", "c", "?");
    assertThat(SCORED.confusion())
        .isDeepEqualTo(new int[][] {{4, 1, 0, 1}, {1, 2, 0, 0}, {0, 0, 1, 0}});
  }

  @Test
  void eachClassAndPersonIsScored() {
    ClassScore a = SCORED.classes().get(0);

    assertThat(new double[] {a.recall(), a.precision(), a.specificity(), a.f1()})
        .containsExactly(new double[] {0.666667, 0.8, 0.75, 0.727273}, within(1e-6));
    assertThat(SCORED.people())
        .extracting(PersonScore::examples, PersonScore::accuracy)
        .containsExactly(tuple(6, 0.5), tuple(4, 1.0));
  }

  @Test
  void namesFromTheUsersFilesCannotSteerAPageOrATerminal() {
    assertThat(paper(SCORED).html()).contains("&lt;b&gt;bo").doesNotContain("<b>", "http");
    assertThat(paper(SCORED).text()).contains("<b>bo").doesNotContain("\u001b");
  }

  @Test
  void theJsonHasEveryFigureAsANumber() throws IOException {
    JsonNode json = new ObjectMapper().readTree(paper(SCORED).json());

    assertThat(json.at("/version").asInt()).isEqualTo(1);
    assertThat(json.at("/scores/accuracy").doubleValue()).isEqualTo(0.7);
    assertThat(json.at("/sections/0/assessment/confusion/0/3").intValue()).isEqualTo(1);
    assertThat(json.at("/sections/0/assessment/classes/0/precision").doubleValue()).isEqualTo(0.8);
  }

  @Test
  void aWideConfusionMatrixNumbersItsColumnsToFitATerminal() {
    Classification wide =
        Classification.of(
            IntStream.range(10, 30)
                .mapToObj(i -> new Named("p", "reach/" + i, "reach/" + i))
                .toList());

    assertThat(paper(wide).text()).contains("20 reach/29");
    assertThat(paper(wide).text().lines()).allMatch(line -> line.length() <= 120);
  }

  @Test
  void tooFewPairsLeaveAgreementOutInsteadOfInventingIt() {
    Regression two = Regression.of(List.of(new Measured("a", 1, 4), new Measured("b", 2, 5)));

    assertThat(two.scores()).containsOnlyKeys("rmse", "bias").containsEntry("bias", 3.0);
    assertThat(paper(two).json() + paper(two).html() + paper(two).text()).doesNotContain("NaN");
  }

  private static Paper paper(Assessment assessment) {
    List<Section> sections = List.of(Section.of("all", assessment));
    return new Paper(
        1,
        "Test",
        "id",
        "sway",
        List.of(),
        "",
        assessment.scores(),
        List.of(),
        List.of(),
        sections);
  }
}
