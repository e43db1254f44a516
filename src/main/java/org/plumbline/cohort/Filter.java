package org.plumbline.cohort;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.domain.InputException;
import org.plumbline.recording.Table;

/** A condition on a row, such as {@code surface=Foam}, {@code site!=a|b} or {@code age>=60}. */
record Filter(String column, String operator, String value) implements Predicate<Table.Row> {
  private static final Pattern FORM = Pattern.compile("([^=!<>]+)(==?|!=|<=|>=|<|>)(.*)");
  private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)");

  static Filter parse(String text, Table table) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new InputException(
          "--where '" + text + "' is no condition; write it as surface=foam or 'age>=60'");
    }
    return new Filter(
        table.require(parts.group(1).strip()), parts.group(2), parts.group(3).strip());
  }

  @Override
  public boolean test(Table.Row row) {
    String cell = row.text(column).strip();
    return switch (operator) {
      case "<" -> !Cohort.isMissing(cell) && order(row, value) < 0;
      case "<=" -> !Cohort.isMissing(cell) && order(row, value) <= 0;
      case ">" -> !Cohort.isMissing(cell) && order(row, value) > 0;
      case ">=" -> !Cohort.isMissing(cell) && order(row, value) >= 0;
      case "!=" -> !equalsAny(cell);
      default -> equalsAny(cell);
    };
  }

  private boolean equalsAny(String cell) {
    return Arrays.stream(value.split("\\|", -1)).anyMatch(one -> compare(cell, one.strip()) == 0);
  }

  private int order(Table.Row row, String limit) {
    return NUMBER.matcher(limit).matches()
        ? Double.compare(row.number(column), Double.parseDouble(limit))
        : compare(row.text(column).strip(), limit);
  }

  /** Numbers by size, and anything else as text in any letter case, which suits ISO dates. */
  static int compare(String one, String other) {
    return isNumber(one) && isNumber(other)
        ? Double.compare(Double.parseDouble(one), Double.parseDouble(other))
        : one.compareToIgnoreCase(other);
  }

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }
}
