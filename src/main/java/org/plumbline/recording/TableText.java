package org.plumbline.recording;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.plumbline.domain.InputException;

/** Finds the header and the rows of a table among its titles, comments, units and blank rows. */
final class TableText {
  static final String CUT_SHORT = "the last line is cut short and cannot be used";

  private static final int HEADER_SEARCH_ROWS = 100;
  private static final Pattern FILLER = Pattern.compile("[-–—=:+ ]*|[(\\[].*[)\\]]");
  private static final Pattern OTHER_UNIT =
      Pattern.compile("(?i)%|hz|y(ea)?rs?|[cm]?m(\\^?2|²|/s)");
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand )?totals?|sum|mean|average|sd):?");
  private static final Set<String> KNOWN_NAMES = Set.of("file", "filename", "subject", "device");

  private TableText() {}

  /** The cells of a row, and the line that it starts on. */
  private record Row(Line line, List<String> cells) {
    long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    long numbers() {
      return cells.stream().filter(cell -> !Double.isNaN(Numbers.parse(cell, '.'))).count();
    }

    boolean isRemark() {
      return Dialect.isRemark(line.text());
    }
  }

  /** The header alone, from the first lines of a file; empty if there is none. */
  static List<String> header(Path file, List<Line> head) {
    char separator = Dialect.separator(file, head);
    Cells cells = new Cells(file, separator);
    List<Row> rows = new ArrayList<>();
    for (Line line : head) {
      if (cells.split(line.text(), line.number()).filled() > 0 && !Dialect.declares(line.text())) {
        rows.add(new Row(line, cells.texts()));
      }
    }
    int at = headerIndex(rows);
    return at < 0 ? List.of() : names(rows.get(at));
  }

  static Table read(Path file, Overrides said) {
    Notes notes = new Notes();
    List<Line> lines = lines(file, said, notes);
    if (notes.sentences().stream().anyMatch(note -> note.contains(Encodings.OTHER_SCRIPT))) {
      // A recording's numbers survive the wrong code page; a table's names and ids do not.
      throw new InputException(
          file + ": " + Encodings.OTHER_SCRIPT + "; save it as UTF-8, or name it with --encoding");
    }
    char separator = Dialect.separator(file, lines);
    List<Row> rows = rows(file, lines, separator);
    int at = headerIndex(rows);
    if (at < 0) {
      throw new InputException(
          file
              + (rows.isEmpty() ? ": is empty" : ": has no header")
              + "; its first row must name the columns");
    }
    List<String> names = names(rows.get(at));
    List<Row> body = new ArrayList<>(rows.subList(at + 1, rows.size()));
    body.removeIf(row -> row.cells.equals(rows.get(at).cells) || isComment(row, names.size()));
    List<String> units = List.of();
    while (body.size() > 1 && isUnitRow(body.get(0))) {
      units = body.remove(0).cells;
    }
    dropCutRow(file, body, rows.get(at).cells.size(), notes);
    while (body.size() > 1 && TOTAL.matcher(body.get(body.size() - 1).cells.get(0)).matches()) {
      notes.count(file, body.remove(body.size() - 1).line.number(), "a row of totals was left out");
    }
    if (body.isEmpty()) {
      throw new InputException(file + ": has a header and no rows; add them below it");
    }
    if (body.stream()
            .allMatch(
                row -> row.cells.size() == names.size() + 1 && row.line.text().startsWith("\""))
        && body.stream().noneMatch(row -> row.cells.get(names.size()).isEmpty())) {
      // R's write.table gives its column of row names no name.
      names.add(0, "");
    }
    DecimalMarks marks = new DecimalMarks(body.stream().map(Row::cells).toList(), separator);
    Table table = new Table(file, names, units, marks, notes.sentences());
    body.forEach(row -> table.add(row.line.number(), row.cells));
    return table;
  }

  private static List<Line> lines(Path file, Overrides said, Notes notes) {
    List<Line> lines = new ArrayList<>();
    try (Lines text = Lines.open(file, said, notes)) {
      long chars = 0;
      for (Line line = text.next(); line != null; line = text.next()) {
        chars += line.text().length() + 1;
        if (!line.text().isEmpty()) {
          // An accent may be one character or two, and an id must not depend on which.
          lines.add(
              new Line(
                  line.number(),
                  Normalizer.normalize(line.text(), Normalizer.Form.NFC),
                  line.ended()));
        }
        if (chars > FileLimits.TABLE_CHARS || lines.size() > FileLimits.TABLE_ROWS) {
          throw tooLarge(file);
        }
      }
    }
    return lines;
  }

  private static InputException tooLarge(Path file) {
    return new InputException(
        "%s: is past the limit for a table of %d rows, %d cells or %d MB; split it"
            .formatted(
                file, FileLimits.TABLE_ROWS, FileLimits.TABLE_CELLS, FileLimits.TABLE_CHARS >> 20));
  }

  private static List<Row> rows(Path file, List<Line> lines, char separator) {
    Cells cells = new Cells(file, separator);
    List<Row> rows = new ArrayList<>();
    int total = 0;
    for (int i = 0; i < lines.size(); i++) {
      Line first = lines.get(i);
      String text = first.text();
      for (int joined = 0;
          cells.split(text, first.number()).quoteOpen() && !Dialect.isRemark(text);
          joined++) {
        if (++i == lines.size() || joined == HEADER_SEARCH_ROWS) {
          throw new InputException(
              file + ", line " + first.number() + ": a quote is never closed; close or remove it");
        }
        text += "\n" + lines.get(i).text();
      }
      if (cells.filled() > 0 && !Dialect.declares(text)) {
        rows.add(new Row(new Line(first.number(), text, lines.get(i).ended()), cells.texts()));
        total += cells.count();
      }
      if (total > FileLimits.TABLE_CELLS) {
        throw tooLarge(file);
      }
    }
    return rows;
  }

  /** The first row of words that is as full as any: titles and group names leave cells empty. */
  private static int headerIndex(List<Row> rows) {
    List<Row> top = rows.subList(0, Math.min(rows.size(), HEADER_SEARCH_ROWS));
    long[] fills =
        top.stream().filter(row -> !row.isRemark()).mapToLong(Row::filled).sorted().toArray();
    long usual = fills.length == 0 ? 1 : fills[fills.length / 2];
    int first = -1;
    for (int i = 0; i < top.size(); i++) {
      Row row = top.get(i);
      long filled = row.filled() + (row.cells.get(0).isEmpty() && usual > 2 ? 1 : 0);
      boolean words = 2 * row.numbers() <= row.filled() && !row.cells.get(0).endsWith(":");
      boolean known = names(row).stream().map(Table::key).anyMatch(KNOWN_NAMES::contains);
      if (words
          && known
          && filled >= usual - 1
          && row.filled() >= Math.min(2, usual)
          && row.numbers() == 0) {
        return i;
      }
      if (first < 0 && words && filled >= usual - usual / 4 && !row.isRemark()) {
        first = i;
      }
    }
    return first < 0 && !top.isEmpty() && top.get(0).numbers() < top.get(0).filled() ? 0 : first;
  }

  private static List<String> names(Row header) {
    List<String> names = new ArrayList<>(header.cells);
    names.set(0, Dialect.uncommented(names.get(0)));
    if (header.line.text().startsWith("# ") && names.get(0).equals("#")) {
      names.remove(0);
    }
    while (!names.isEmpty() && names.get(names.size() - 1).isEmpty()) {
      names.remove(names.size() - 1);
    }
    return names;
  }

  /** An id such as #12 starts like a comment, but its row is full. */
  private static boolean isComment(Row row, int width) {
    return row.isRemark()
        && (row.cells.size() < width || !row.line.text().matches("#\\d.*|//\\S.*"));
  }

  private static boolean isUnitRow(Row row) {
    return row.cells.stream()
        .allMatch(
            cell ->
                FILLER.matcher(cell).matches()
                    || OTHER_UNIT.matcher(cell).matches()
                    || Unit.parse(cell).isPresent());
  }

  private static void dropCutRow(Path file, List<Row> body, int width, Notes notes) {
    int last = body.size() - 1;
    if (last > 0
        && !body.get(last).line.ended()
        && body.get(last).cells.size() < width
        && body.subList(0, last).stream().allMatch(row -> row.cells.size() >= width)) {
      notes.count(file, body.remove(last).line.number(), CUT_SHORT);
    }
  }
}
