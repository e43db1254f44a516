package org.plumbline.cohort;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is compared with what.
 *
 * @param levels values of the column; each is compared with every one before it
 */
public record Design(String column, List<String> levels, boolean paired, Outliers outliers) {
  /** More than this is more likely a column of ids or of measurements. */
  public static final int MOST_LEVELS = 8;

  /**
   * Checks a request against the table.
   *
   * @param asked the levels, or none for all of them
   * @param paired null to pair if most people are found at more than one level
   */
  public static Design of(
      Cohort cohort, String by, List<String> asked, @Nullable Boolean paired, Outliers outliers) {
    String column = cohort.table().require(by);
    List<String> known = cohort.levels(column);
    List<String> levels = new ArrayList<>(asked.isEmpty() ? known : List.of());
    for (String name : asked) {
      known.stream()
          .filter(name.strip()::equalsIgnoreCase)
          .findFirst()
          .ifPresentOrElse(
              levels::add,
              () -> {
                throw cohort.refusal("no row is '" + name + "'; " + cohort.has(column));
              });
    }
    if (Set.copyOf(levels).size() < Math.max(2, levels.size())) {
      throw cohort.refusal("a comparison needs two different levels; " + cohort.has(column));
    }
    if (asked.isEmpty() && levels.size() > MOST_LEVELS) {
      throw cohort.refusal(cohort.has(column) + "; choose some with --levels");
    }
    if (Boolean.TRUE.equals(paired) && cohort.personColumn().isEmpty()) {
      throw cohort.refusal("no column says whose each row is; name it with --person-column");
    }
    Design unpaired = new Design(column, levels, false, outliers);
    boolean pairs = paired != null ? paired : unpaired.isWithinPeople(cohort);
    return new Design(column, levels, pairs, outliers);
  }

  /** The people who are found at more than one level. */
  Set<String> repeaters(Cohort cohort) {
    Set<String> seen = new HashSet<>();
    Set<String> again = new HashSet<>();
    for (String level : levels) {
      for (String person : cohort.where(column, level).people().keySet()) {
        if (!seen.add(person)) {
          again.add(person);
        }
      }
    }
    return again;
  }

  private boolean isWithinPeople(Cohort cohort) {
    int fewest =
        levels.stream().mapToInt(l -> cohort.where(column, l).people().size()).min().orElse(0);
    return 2 * repeaters(cohort).size() > fewest;
  }
}
