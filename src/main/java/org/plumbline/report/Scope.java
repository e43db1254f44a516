package org.plumbline.report;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.cohort.Cohort;
import org.plumbline.cohort.Outliers;

/**
 * What a report covers.
 *
 * @param cohort the rows that {@code where} left
 * @param groups the columns that the user asked to keep apart
 */
public record Scope(
    Study study,
    Cohort cohort,
    List<String> where,
    List<String> measures,
    List<String> groups,
    Outliers outliers) {

  /** The user's groups, and the conditions that must not be averaged together. */
  List<String> conditionColumns() {
    return Stream.concat(
            groups.stream().map(study.trials()::require), cohort.mixedConditions().stream())
        .distinct()
        .toList();
  }
}
