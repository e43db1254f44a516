package org.plumbline.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.cohort.Cohort;
import org.plumbline.cohort.Design;
import org.plumbline.cohort.Outliers;
import org.plumbline.domain.InputException;
import picocli.CommandLine.Option;

/** The flags that say how the levels of a column are compared. */
final class DesignOptions {
  @Option(
      names = "--levels",
      paramLabel = "VALUE",
      split = ",",
      description = "Which values of --by to compare, the baseline first (default: all).")
  private List<String> levels = new ArrayList<>();

  @Option(
      names = "--paired",
      description = "Compare within people (the default if most are at more than one level).")
  private boolean paired;

  @Option(names = "--unpaired", description = "Compare between people.")
  private boolean unpaired;

  Design design(Cohort cohort, String by, Outliers outliers) {
    if (paired && unpaired) {
      throw new InputException("--paired and --unpaired contradict each other; give one");
    }
    return Design.of(cohort, by, levels, pairing(), outliers);
  }

  private @Nullable Boolean pairing() {
    return (paired || unpaired) ? Boolean.valueOf(paired) : null;
  }
}
