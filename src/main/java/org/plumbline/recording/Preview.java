package org.plumbline.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.domain.InputException;
import org.plumbline.recording.Meaning.Kind;

/**
 * The first rows of one file, column by column: all that the guesses are made from.
 *
 * @param context what is said of it outside its header: its name, and the sensor of its rows
 * @param sourceColumn the column that tells its rows from another sensor's, or -1
 * @param source what that column says in its rows
 */
record Preview(
    Layout layout, List<Column> columns, String context, int sourceColumn, String source) {
  private static final int MOST_SOURCES = 24;

  /** One preview; or one for each sensor, where several take turns in the same columns. */
  static List<Preview> of(Path file, Overrides said, Notes notes) {
    List<Line> head;
    try (Lines lines = Lines.open(file, said, notes)) {
      head = lines.head(FileLimits.LINES_ABOVE_DATA + Layout.JUDGED_ROWS);
    }
    Layout.Found found = Layout.find(file, head);
    String name = Folder.stem(Folder.name(file));
    List<Heading> headings = headings(found, List.of(name), said);
    for (int i = 0; i < headings.size(); i++) {
      Kind kind = headings.get(i).meaning().kind();
      Map<String, List<List<String>>> sources =
          kind == Kind.SOURCE || headings.get(i).title().isEmpty()
              ? takingTurns(found.rows(), i, kind)
              : Map.of();
      if (!sources.isEmpty()) {
        List<Preview> previews = new ArrayList<>();
        for (Map.Entry<String, List<List<String>>> source : sources.entrySet()) {
          List<Heading> own = headings(found, List.of(source.getKey(), name), said);
          previews.add(
              new Preview(
                  found.layout(),
                  columns(found, own, source.getValue()),
                  source.getKey() + " " + name,
                  i,
                  source.getKey()));
        }
        return previews;
      }
    }
    return List.of(
        new Preview(found.layout(), columns(found, headings, found.rows()), name, -1, ""));
  }

  private static List<Heading> headings(Layout.Found found, List<String> contexts, Overrides said) {
    List<Heading> listed = JsonHeader.headings(found.above());
    List<Heading> headings = listed.isEmpty() ? found.header().headings(contexts) : listed;
    return said.get(Setting.COLUMNS)
        .map(list -> ColumnList.apply(found.layout().file(), list, headings))
        .orElse(headings);
  }

  /** The rows by sensor, if the column changes back and forth between a few names. */
  private static Map<String, List<List<String>>> takingTurns(
      List<List<String>> rows, int column, Kind kind) {
    Map<String, List<List<String>>> sources = new LinkedHashMap<>();
    int changes = 0;
    for (int i = 0; i < rows.size() && sources.size() <= MOST_SOURCES; i++) {
      String name = cell(rows.get(i), column);
      sources.computeIfAbsent(name, unused -> new ArrayList<>()).add(rows.get(i));
      changes += i > 0 && !name.equals(cell(rows.get(i - 1), column)) ? 1 : 0;
    }
    boolean turns = sources.size() <= MOST_SOURCES && changes > 2 * sources.size();
    return turns && (kind == Kind.SOURCE || namesAccelerometer(sources.keySet()))
        ? sources
        : Map.of();
  }

  private static boolean namesAccelerometer(Collection<String> names) {
    return names.stream()
        .anyMatch(name -> Vocabulary.kindOfContext(Meaning.words(name)) == Kind.ACC);
  }

  private static List<Column> columns(
      Layout.Found found, List<Heading> headings, List<List<String>> rows) {
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < headings.size(); i++) {
      int index = i;
      char decimal = found.marks().of(i);
      List<String> cells = rows.stream().map(row -> cell(row, index)).toList();
      List<String> some = cells.stream().filter(cell -> !cell.isEmpty()).limit(9).toList();
      boolean dates =
          2 * some.stream().filter(cell -> Double.isFinite(DateText.seconds(cell))).count()
              > some.size();
      double zero = headings.get(i).zero();
      double[] values =
          cells.stream()
              .mapToDouble(
                  cell -> dates ? DateText.seconds(cell) : Numbers.parse(cell, decimal) - zero)
              .toArray();
      columns.add(
          new Column(
              i, headings.get(i), decimal, dates, values, some.isEmpty() ? "" : some.get(0)));
    }
    return columns;
  }

  private static String cell(List<String> row, int index) {
    return index < row.size() ? row.get(index) : "";
  }

  Path file() {
    return layout.file();
  }

  List<Column> all(Kind kind) {
    return columns.stream().filter(column -> column.kind() == kind).toList();
  }

  /** The column of labels; one called "label" comes before one called "class" or "activity". */
  Optional<Column> labels() {
    return all(Kind.LABEL).stream()
        .filter(column -> column.meaning().words().contains("label"))
        .findFirst()
        .or(() -> all(Kind.LABEL).stream().findFirst());
  }

  InputException refusal(String why) {
    return new InputException(file() + ": " + why);
  }
}
