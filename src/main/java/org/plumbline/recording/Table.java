package org.plumbline.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;

/**
 * A small table with a header, held in memory. A column is found whatever its letter case, spacing
 * and brackets: {@code height_cm} finds {@code Height (cm)}.
 */
public final class Table {
  private static final int TWICE = -2;
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "#n/a", "nan", "null", "none", ".", "-", "–", "—", "?");

  private final Path file;
  private final List<String> columns;
  private final DecimalMarks marks;
  private final List<String> assumptions;
  private final Map<String, Integer> byName = new HashMap<>();
  private final Map<String, Integer> byKey = new HashMap<>();
  private final List<Row> rows = new ArrayList<>();

  Table(
      Path file,
      List<String> columns,
      List<String> units,
      DecimalMarks marks,
      List<String> assumptions) {
    this.file = file;
    this.columns = List.copyOf(columns);
    this.marks = marks;
    this.assumptions = assumptions;
    for (int i = 0; i < columns.size(); i++) {
      byName.merge(columns.get(i), i, (first, second) -> TWICE);
      byKey.merge(key(columns.get(i)), i, (first, second) -> TWICE);
    }
    for (int i = 0; i < Math.min(columns.size(), units.size()); i++) {
      byKey.putIfAbsent(key(columns.get(i) + units.get(i)), i);
    }
  }

  /** Reads text or xlsx, however it was saved. */
  public static Table read(Path file) {
    return read(file, Overrides.NONE);
  }

  /** Reads a table with the sheet or encoding that the user named. */
  public static Table read(Path file, Overrides said) {
    return TableText.read(file, said);
  }

  static String key(String name) {
    return PUNCTUATION.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
  }

  void add(long line, List<String> cells) {
    rows.add(new Row(line, cells));
  }

  public Path file() {
    return file;
  }

  /** The names in the header, as they are written. */
  public List<String> columns() {
    return columns;
  }

  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** What was guessed or left out in reading it; show these to the user. */
  public List<String> assumptions() {
    return assumptions;
  }

  public boolean has(String column) {
    return indexOf(column) >= 0;
  }

  /** The column's name as it is written; throws, listing the columns, if there is none such. */
  public String require(String column) {
    if (!has(column)) {
      throw new InputException(
          "%s: has no column %s; its columns are %s"
              .formatted(
                  file,
                  Notes.quote(column),
                  String.join(", ", columns.subList(0, Math.min(40, columns.size())))));
    }
    return columns.get(indexOf(column));
  }

  private int indexOf(String column) {
    Integer exact = byName.get(column);
    int index = exact == null ? byKey.getOrDefault(key(column), -1) : exact;
    if (index == TWICE && !column.isEmpty()) {
      throw new InputException(
          file + ": has two columns named " + Notes.quote(column) + "; rename one");
    }
    return index;
  }

  /** One row. A column that the table lacks reads as empty. */
  public final class Row {
    private final long line;
    private final List<String> cells;

    private Row(long line, List<String> cells) {
      this.line = line;
      this.cells = cells;
    }

    /** The file and line, to start a message with. */
    public String where() {
      return file + ", line " + line;
    }

    /** The cell's text; a number that was written with a decimal comma has a point. */
    public String text(String column) {
      return text(indexOf(column));
    }

    private String text(int index) {
      String cell = written(index);
      if (cell.startsWith("'") && CsvOut.looksLikeFormula(cell.substring(1))) {
        return cell.substring(1);
      }
      boolean decimalComma =
          cell.indexOf(',') >= 0
              && marks.of(index) == ','
              && Double.isFinite(Numbers.parse(cell, ','));
      return decimalComma ? cell.replace(".", "").replace(',', '.') : cell;
    }

    private String written(int index) {
      for (int i = columns.size(); i < cells.size(); i++) {
        if (!cells.get(i).isEmpty()) {
          throw new InputException(
              ("%s: has %d cells under a header of %d; put quotes around cells that "
                      + "hold the separator")
                  .formatted(where(), cells.size(), columns.size()));
        }
      }
      return index < 0 || index >= cells.size() ? "" : cells.get(index);
    }

    /** The cell as a number: NaN if it is empty or says NA; throws if it is other text. */
    public double number(String column) {
      int index = indexOf(column);
      String cell = written(index);
      if (MISSING.contains(cell.toLowerCase(Locale.ROOT))) {
        return Double.NaN;
      }
      double value = Numbers.parse(cell, marks.of(index));
      if (Double.isNaN(value)) {
        throw refusal(column, cell, "is not a number; write digits only, or leave it empty");
      }
      if (marks.leavesOpen(index, cell)) {
        throw refusal(
            column,
            cell,
            "may have decimals or thousands; write it without a thousands mark, or "
                + "with one more decimal");
      }
      return value;
    }

    InputException refusal(String column, String cell, String why) {
      return new InputException(where() + ": " + column + " " + Notes.quote(cell) + " " + why);
    }

    @Nullable Double optionalNumber(String column) {
      double value = number(column);
      return Double.isNaN(value) ? null : value;
    }

    /** The first of these columns that is filled in this row, else the first name. */
    String column(String... names) {
      return Arrays.stream(names)
          .filter(name -> !text(name).isEmpty())
          .findFirst()
          .orElse(names[0]);
    }

    String first(String... names) {
      return text(column(names));
    }

    /** The row by column name, less the named columns. */
    Map<String, String> without(String... names) {
      List<Integer> left = Arrays.stream(names).map(Table.this::indexOf).toList();
      Map<String, String> named = new LinkedHashMap<>();
      for (int i = 0; i < columns.size(); i++) {
        if (!left.contains(i) && !columns.get(i).isEmpty()) {
          named.putIfAbsent(columns.get(i), text(i));
        }
      }
      return Collections.unmodifiableMap(named);
    }

    /** Runs {@code reading}, and makes sure that a refusal says which row it is about. */
    <T> T explain(Supplier<T> reading) {
      try {
        return reading.get();
      } catch (InputException e) {
        boolean placed = String.valueOf(e.getMessage()).startsWith(file.toString());
        throw placed ? e : new InputException(where() + ": " + e.getMessage(), e);
      }
    }
  }
}
