package org.plumbline.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Expected values are from SciPy. */
class DifferenceTest {
  private static Significance signedRank(double... differences) {
    return Difference.paired(new double[differences.length], differences).rank();
  }

  @Test
  void smallPairedSamplesGetAnExactP() {
    Difference found =
        Difference.paired(
            new double[] {12, 15, 9, 20, 17, 11, 14, 18},
            new double[] {15, 14, 13, 26, 19, 18, 9, 26});

    assertThat(found.rank()).isEqualTo(new Significance("Wilcoxon, exact", 6, 0.109375));
    assertThat(found.t().statistic()).isCloseTo(1.95401684, within(1e-8));
    assertThat(found.t().p()).isCloseTo(0.09162380, within(1e-8));
    assertThat(found.interval().low()).isCloseTo(-0.630405, within(1e-6));
  }

  @Test
  void tiesAndZerosGetThePermutationTestsP() {
    assertThat(signedRank(1, 1, -1, 2, 2, 0, 3, -2, 3, 3, 0, 4))
        .isEqualTo(new Significance("Wilcoxon, exact", 7, 0.0390625));
  }

  @Test
  void largeSamplesCorrectTheVarianceForTies() {
    Significance found =
        signedRank(IntStream.range(0, 70).mapToDouble(i -> i * 7 % 11 - 4).toArray());

    assertThat(found.statistic()).isEqualTo(673);
    assertThat(found.p()).isCloseTo(0.0137222025, within(1e-9));
  }

  @Test
  void differencesThatAreEqualInDecimalAreTies() {
    double[] differences = Summary.differences(new double[] {0.2, 0.1}, new double[] {0.3, 0.2});

    assertThat(differences[0]).isEqualTo(differences[1]);
  }

  @Test
  void smallGroupsGetAnExactPAndWelchsT() {
    Difference found =
        Difference.unpaired(new double[] {1, 2, 4, 6, 10}, new double[] {5, 8, 9, 12, 13, 14.5});

    assertThat(found.rank().statistic()).isEqualTo(26);
    assertThat(found.rank().p()).isCloseTo(0.0519480519, within(1e-9));
    assertThat(found.t().p()).isCloseTo(0.0288944399, within(1e-9));
  }

  @Test
  void groupsWithTiesGetTheCorrectedNormalP() {
    Difference found =
        Difference.unpaired(new double[] {1, 2, 2, 3, 4, 4}, new double[] {3, 4, 4, 5, 6, 6, 7});

    assertThat(found.rank().statistic()).isEqualTo(37.5);
    assertThat(found.rank().p()).isCloseTo(0.0199302978, within(1e-9));
  }

  @Test
  void identicalSamplesGetANoteAndNoP() {
    double[] same = {1, 2, 3, 4, 5, 6};

    Difference found = Difference.paired(same, same);

    assertThat(found.rank().p()).isNaN();
    assertThat(found.note()).contains("no spread");
  }

  @Test
  void holmStepsDownAndPassesOverTestsThatWereNotRun() {
    double[] adjusted = Holm.adjust(new double[] {0.04, Double.NaN, 0.01, 0.03, 0.6});

    assertThat(adjusted[1]).isNaN();
    assertThat(Arrays.stream(adjusted).filter(Double::isFinite).toArray())
        .containsExactly(new double[] {0.09, 0.04, 0.09, 0.6}, within(1e-12));
  }
}
