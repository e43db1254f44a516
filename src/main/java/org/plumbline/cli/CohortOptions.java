package org.plumbline.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.cohort.Cohort;
import org.plumbline.cohort.Outliers;
import org.plumbline.recording.Table;
import picocli.CommandLine.Option;

/** The flags that choose rows and measures from a table of trials. */
final class CohortOptions {
  @Option(
      names = {"--measure", "-m"},
      paramLabel = "COLUMN",
      split = ",",
      description =
          "What to analyse, or 'all' for every descriptor (default: mean velocity, ellipse area"
              + " and mean frequency).")
  List<String> measures = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "CONDITION",
      description = "Keep only such rows: surface=foam, 'site!=a|b', 'age>=60'. May be repeated.")
  List<String> where = new ArrayList<>();

  @Option(
      names = "--group",
      paramLabel = "COLUMN",
      split = ",",
      description = "Give a separate result for each value of these columns.")
  List<String> groups = new ArrayList<>();

  @Option(
      names = "--person-column",
      paramLabel = "COLUMN",
      description = "Whose row it is (default: subject; with none, each row is another person).")
  @Nullable String personColumn;

  @Option(
      names = "--outlier-z",
      paramLabel = "Z",
      description = "Flag people who are this many SDs from the rest (default: 2).")
  private double outlierZ = Outliers.DEFAULT.personZ();

  Cohort select(Table table) {
    return Cohort.of(table, personColumn, where);
  }

  Outliers outliers() {
    return new Outliers(outlierZ);
  }
}
