package org.plumbline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.influx.Examples.MIDNIGHT_MS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.domain.Output;
import org.plumbline.domain.Period;
import org.plumbline.domain.SubjectSummary;
import org.plumbline.domain.SwayClass;
import org.plumbline.influx.Examples;
import org.plumbline.influx.InfluxWriter;
import org.plumbline.influx.LocalInflux;
import org.plumbline.influx.Points;
import org.plumbline.influx.TestInflux;
import org.plumbline.testing.Cli;
import org.plumbline.testing.Needs;

class ExportIT {
  @RegisterExtension static final TestInflux INFLUX = new TestInflux();

  @TempDir Path folder;

  @BeforeAll
  static void store() {
    List<Output> results = new ArrayList<>();
    for (int i = 1; i <= 8; i++) {
      String ward = i <= 6 ? "east" : "west";
      results.add(Examples.trial("p" + i, ward, MIDNIGHT_MS, "open", i));
      results.add(Examples.trial("p" + i, ward, MIDNIGHT_MS + 60_000, "closed", 1.5 * i));
    }
    results.add(Examples.window("=1+1,\n\\", "", MIDNIGHT_MS, SwayClass.DAP, -0.5));
    for (Period period : Period.values()) {
      results.add(new SubjectSummary("p1", "east", MIDNIGHT_MS, period, Map.of("sway_s", 5.0)));
    }
    INFLUX.store(results);
  }

  @Test
  void writesATidyRowAPointForThePeopleAndTimesAsked() {
    Cli cli = export("trial", "--subject", "p2", "--subject", "p1", "--from", "2026-03-02T00:01Z");

    assertThat(cli.out())
        .isEqualTo(
            """
            subject,ward,time,trial_id,condition,duration_s,ellipse_area_cm2,mean_velocity_cms,note,source
            p2,east,2026-03-02T00:01:00.000Z,p2/closed,closed,30,2.5,3,,cop
            p1,east,2026-03-02T00:01:00.000Z,p1/closed,closed,30,2.5,1.5,,cop
            """);
  }

  @Test
  void aWardsTrialsFeedStats() {
    Path file = folder.resolve("trials.csv");
    assertThat(export("trial", "--ward", "east", "--out", file).err()).contains("12");
    Cli stats =
        Cli.run("stats", "compare", file, "--by", "condition", "-m", "mean_velocity_cms", "--csv");

    // Six people, all worse with eyes closed: means of 3.5 and 5.25, and an exact p of 2 / 2^6.
    assertThat(stats.out()).contains(",3.5,", ",5.25,", ",0.03125,");
  }

  @Test
  void anIdComesBackWholeAndIsNoFormula() {
    assertThat(export("sway").out()).contains("\n\"'=1+1,\n\\\",,2026-03-02").contains(",-0.5,");
  }

  @Test
  void summariesAreOfOnePeriod() {
    assertThat(export("subject_summary").out().lines())
        .hasSize(2)
        .last()
        .asString()
        .contains("hour");
    assertThat(export("subject-summary", "--period", "day").out()).contains(",day,");
  }

  @Test
  void noMatchGivesAHeaderAndSaysSo() {
    Cli cli = export("trial", "--subject", "p1' OR 'a' = 'a");

    assertThat(cli.out()).isEqualTo("subject,ward,time\n");
    assertThat(cli.err()).contains("No point matches");
  }

  @ParameterizedTest
  @CsvSource({
    "windows, --ward, east, 'is not one of sway, activity'",
    "sway, --from, yesterday, is not a time",
    "sway, --to, 99999999999999999999d, is not a time",
    "sway, --period, hour, does not apply to sway",
    "ward_summary, --subject, p1, does not apply to ward_summary"
  })
  void refusesWhatMakesNoSense(String measurement, String option, String value, String message) {
    Cli cli = export(measurement, option, value);

    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains(message).hasLineCount(1);
  }

  @Test
  void aFailureLeavesAnEarlierFileAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("kept.csv"), "earlier");
    Cli cli = export("trial", "--database", "absent", "--out", file);

    assertThat(cli.status()).isEqualTo(1);
    assertThat(cli.err()).contains("database not found").hasLineCount(1);
    assertThat(file).hasContent("earlier");
  }

  @Test
  void readsTheFolderOfAnUpThatIsRunningOrStopped() throws IOException {
    try (LocalInflux server =
            LocalInflux.start(Needs.program("influxd"), folder.resolve("influx"));
        InfluxWriter writer = new InfluxWriter(server.settings())) {
      writer.write(Points.of(Examples.trial("zoe", "", MIDNIGHT_MS, "open", 1)).stream().toList());
      assertThat(Cli.run("export", "trial", "--data-dir", folder).out()).contains("zoe");
      assertThat(LocalInflux.runningIn(folder.resolve("influx"))).contains(server.settings());
    }
    assertThat(Cli.run("export", "trial", "--data-dir", folder).out()).contains("zoe");
    assertThat(LocalInflux.runningIn(folder.resolve("influx"))).isEmpty();
  }

  private static Cli export(Object... args) {
    return Cli.run(
        Stream.concat(Stream.of("export", "--influx-url", INFLUX.settings().url()), Stream.of(args))
            .toArray());
  }
}
