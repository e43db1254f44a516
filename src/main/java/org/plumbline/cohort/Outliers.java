package org.plumbline.cohort;

import java.util.Arrays;
import java.util.List;
import org.plumbline.domain.InputException;
import org.plumbline.stats.Summary;

/**
 * What is flagged, after Lee 2025. Nothing is deleted: each result is given with and without.
 *
 * @param personZ how many SDs from the others a person must be
 */
public record Outliers(double personZ) {
  public static final Outliers DEFAULT = new Outliers(2);

  /** How many SDs from a person's own other rows a trial or window must be. */
  public static final int ROW_Z = 3;

  public Outliers {
    if (!(personZ > 0)) {
      throw new InputException("--outlier-z is " + personZ + "; give a number above 0");
    }
  }

  boolean flags(double z) {
    return Math.abs(z) > personZ;
  }

  static double[] withoutStrayRows(double[] ownRows) {
    Summary own = Summary.of(ownRows);
    return Arrays.stream(ownRows).filter(value -> Math.abs(own.z(value)) <= ROW_Z).toArray();
  }

  /** Names the flagged people of one result, if there are any. */
  List<String> note(String result, List<String> people) {
    return people.isEmpty()
        ? List.of()
        : List.of(
            "Outliers (|z| > %s) in %s: %s.".formatted(limit(), result, Words.people(people)));
  }

  public String limit() {
    return Words.count(personZ);
  }

  /** The outliers column of a table for people; blank where nothing is flagged. */
  static String shown(boolean excluded, boolean anyFlagged) {
    return excluded ? "out" : anyFlagged ? "in" : "";
  }
}
