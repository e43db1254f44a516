package org.plumbline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.testing.Cli;
import org.plumbline.testing.Needs;

class StatsCommandTest {
  @TempDir Path folder;

  private static JsonNode json(String analysis, Path table, String flags) throws IOException {
    Cli run = stats(analysis, table, flags + " --json");
    assertThat(run.status()).as(run.err()).isZero();
    return new ObjectMapper().readTree(run.out());
  }

  private static Cli stats(String analysis, Path table, String flags) {
    return Cli.run(
        Stream.concat(Stream.of("stats", analysis, table), Stream.of(flags.split(" "))).toArray());
  }

  private static JsonNode velocity(String analysis, String flags) throws IOException {
    return json(analysis, Needs.shared("data/bds/cohort.csv"), "-m mean_velocity_cms " + flags)
        .at("/results/0");
  }

  /** Each person's value before is 10, and after is 10 plus their change. */
  private Path changes(double... changes) throws IOException {
    StringBuilder text = new StringBuilder("subject,visit,sway\n");
    for (int i = 0; i < changes.length; i++) {
      text.append("p%s,post,%s\np%s,pre,10\n".formatted(i, 10 + changes[i], i));
    }
    return Files.writeString(folder.resolve("table.csv"), text);
  }

  @Test
  void closingTheEyesOnFoamGivesTheCheckValues() throws IOException {
    JsonNode found = velocity("compare", "--by vision --where surface=foam");

    assertThat(found.get("n_first").asInt()).isEqualTo(158);
    assertThat(found.get("mean_second").asDouble()).isCloseTo(3.7072, within(5e-5));
    assertThat(found.get("mean_first").asDouble()).isCloseTo(2.9543, within(5e-5));
    assertThat(found.get("rank_statistic").asDouble()).isEqualTo(238);
    assertThat(found.get("rank_p").asDouble()).isCloseTo(9.6e-26, within(5e-28));
    assertThat(found.get("cohen_d").asDouble()).isCloseTo(1.186, within(5e-4));
  }

  @Test
  void oldAgainstYoungGivesTheCheckValues() throws IOException {
    JsonNode found = velocity("compare", "--by age_group --where surface=firm --where vision=open");

    assertThat(found.get("n_second").asInt()).isEqualTo(76);
    assertThat(found.get("n_first").asInt()).isEqualTo(87);
    assertThat(found.get("rank_statistic").asDouble()).isEqualTo(4743);
    assertThat(found.get("rank_p").asDouble()).isCloseTo(1.76e-6, within(5e-9));
  }

  @Test
  void threeRepeatsGiveTheCheckValue() throws IOException {
    JsonNode found = velocity("reliability", "--where surface=firm --where vision=open");

    assertThat(found.get("icc").asDouble()).isCloseTo(0.8253, within(5e-5));
    assertThat(found.get("mdc95").asDouble())
        .isCloseTo(1.96 * Math.sqrt(2 * (1 - 0.8253)) * found.get("sd").asDouble(), within(1e-3));
  }

  @Test
  void repeatsOfDifferentConditionsAreWarnedOf() {
    Cli run = stats("reliability", Needs.shared("data/bds/cohort.csv"), "--where surface=firm");

    assertThat(run.out()).contains("differ in vision");
  }

  @Test
  void anOutlierIsNamedAndShownInAndOut() throws IOException {
    JsonNode found =
        json("compare", changes(1, 2, 1, 2, 1, 2, 1, 2, 30), "--by visit -m sway --per-person");

    assertThat(found.at("/results/0/first").asText()).isEqualTo("pre");
    assertThat(found.at("/results/0/change").asDouble()).isCloseTo(42.0 / 9, within(1e-9));
    assertThat(found.at("/results/1/change").asDouble()).isEqualTo(1.5);
    assertThat(found.at("/results/0/flagged_people").asText()).isEqualTo("p8");
    assertThat(found.at("/people/8/percent_change").asDouble()).isEqualTo(300);
  }

  @Test
  void tooFewPairsGiveAMessageAndNoP() throws IOException {
    JsonNode found = json("compare", changes(1, 2, 3), "--by visit -m sway").at("/results/0");

    assertThat(found.get("rank_p").isNull()).isTrue();
    assertThat(found.get("t_p").isNull()).isTrue();
    assertThat(found.get("note").asText()).contains("too few pairs");
  }

  @Test
  void twoColumnsWithNoSubjectAgreeRowByRow() throws IOException {
    Path table = Files.writeString(folder.resolve("t.csv"), "a,b\n1,2\n2,3\n3,4\n4,5\n5,6\n6,\n");

    JsonNode found = json("agree", table, "-m b --reference a").at("/results/0");

    assertThat(found.get("n").asInt()).isEqualTo(5);
    assertThat(found.get("bias").asDouble()).isEqualTo(1);
    assertThat(found.get("icc").asDouble()).isCloseTo(5.0 / 6, within(1e-9));
  }

  @Test
  void repeatsFollowTheirColumnAndNotTheOrderOfRows() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("t.csv"),
            "subject,day,x\na,2,2\na,1,1\nb,1,2\nb,2,3\nc,2,4\nc,1,3\nd,1,4\nd,2,5\ne,1,5\ne,2,6\nf,2,9\n");

    JsonNode found = json("reliability", table, "-m x --repeat day");

    assertThat(found.at("/results/0/icc").asDouble()).isCloseTo(5.0 / 6, within(1e-9));
    assertThat(found.at("/notes/0").asText()).contains("Left out", "f");
  }

  @ParameterizedTest
  @CsvSource({
    "--by visit -m swya, sway",
    "--by visit, --measure",
    "--by visit -m sway --where visit=later, post",
    "--by visit -m sway --where visit, no condition",
    "--by visit -m sway --levels pre, two different",
    "--by visit -m subject, line"
  })
  void aMistakeGetsOneLineThatHelps(String flags, String hint) throws IOException {
    Cli run = stats("compare", changes(1, 2, 3), flags);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(hint);
  }
}
