package org.plumbline.recording;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Limits;
import org.plumbline.domain.Person;

/** The columns that describe a person, in a manifest and in a registry alike. */
final class PersonColumns {
  private static final Set<String> YES = Set.of("yes", "y", "true", "t", "1", "1.0", "x", "on");
  private static final Set<String> NO = Set.of("no", "n", "false", "f", "0", "0.0", "", "-", "off");

  /** No length on a body is under 3 cm or over 3 m, so a bare number tells its unit. */
  private static final double METRES_BELOW = 3;

  private PersonColumns() {}

  static Person read(String id, Table.Row row) {
    Limits usual = Limits.DEFAULT;
    return new Person(
        id,
        row.text("ward"),
        // A column of numbers with an empty cell is saved by pandas as 4.0.
        row.text("bed").replaceFirst("^(\\d+)\\.0$", "$1"),
        lengthCm(row, "height"),
        lengthCm(row, "h1"),
        lengthCm(row, "h2"),
        yes(row, "wheelchair"),
        yes(row, "needs_help"),
        new Limits(
            limit(row, "envelope_deg", usual.envelopeDeg()),
            limit(row, "unstable_deg", usual.unstableDeg()),
            limit(row, "forward_deg", usual.forwardDeg()),
            limit(row, "back_deg", usual.backDeg()),
            limit(row, "side_deg", usual.sideDeg()),
            limit(row, "hard_deg", usual.hardDeg()),
            limit(row, "excessive_seconds", usual.excessiveSeconds())));
  }

  private static @Nullable Double lengthCm(Table.Row row, String name) {
    String column = row.column(name + "_cm", name + "_m", name + "_mm", name);
    double value = row.number(column);
    if (Double.isNaN(value)) {
      return null;
    }
    String bareUnit = value < METRES_BELOW ? "m" : "cm";
    Unit unit = Unit.of(column.equals(name) ? bareUnit : column.substring(name.length() + 1));
    return Math.round(value * unit.factor() * 1e6) / 1e6;
  }

  static boolean yes(Table.Row row, String column) {
    String word = row.text(column).toLowerCase(Locale.ROOT);
    if (!YES.contains(word) && !NO.contains(word)) {
      throw row.refusal(column, row.text(column), "is neither yes nor no; write one of them");
    }
    return YES.contains(word);
  }

  private static double limit(Table.Row row, String column, double usual) {
    return Objects.requireNonNullElse(row.optionalNumber(column), usual);
  }
}
