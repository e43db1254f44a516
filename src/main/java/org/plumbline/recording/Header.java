package org.plumbline.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.plumbline.recording.Meaning.Kind;
import org.plumbline.recording.Meaning.Part;

/** Reads the lines above the data: the titles, and the groups, units and rates around them. */
final class Header {
  private static final int SEARCHED_LINES = 12;
  private static final Pattern OWN_RATE = Pattern.compile("(?i)(\\d{1,6}(?:[.,]\\d{1,15})?) ?hz");

  /** What some loggers write before their titles. */
  private static final Pattern LEAD_IN =
      Pattern.compile("(?i)^(;\\s*headers?\\s*,|(headers?|columns|fields|format)\\s*:)\\s*");

  /** R's write.table numbers its rows, and gives that column no title. */
  private static final Pattern ROW_NAME = Pattern.compile("\"\\d+\"[^\"]{2}");

  /** Ways to cut a header whose titles have blanks in them, like the gaps between them. */
  private static final List<String> BLANKS =
      List.of("\\s++(?![(\\[])", "\\s{2,}|\\t", "(?i)\\s++(?![(\\[]|[xyz]\\b)", "\\s*[,;]\\s*");

  private final List<List<String>> rows = new ArrayList<>();
  private final List<Line> lines;
  private final int width;
  private final boolean spaced;
  private final int titles;

  /**
   * Looks at the lines above {@code firstRow}, where data that is {@code width} cells wide starts.
   */
  Header(Path file, List<Line> above, Line firstRow, char separator, int width) {
    this.width = width;
    spaced = separator == ' ';
    lines = above.subList(Math.max(0, above.size() - SEARCHED_LINES), above.size());
    for (Line line : lines) {
      rows.add(cut(new Cells(file, separator), line));
    }
    titles = bestRow();
    if (titles >= 0
        && rows.get(titles).size() == width - 1
        && ROW_NAME.matcher(firstRow.text()).lookingAt()) {
      rows.get(titles).add(0, "");
    }
  }

  private List<String> cut(Cells cells, Line line) {
    String text = LEAD_IN.matcher(Dialect.uncommented(line.text())).replaceFirst("");
    List<String> row = cells.split(text, line.number()).texts();
    for (int i = 0; i < BLANKS.size() && (spaced ? row.size() != width : row.size() == 1); i++) {
      List<String> other = List.of(text.strip().split(BLANKS.get(i), -1));
      row = other.size() == width && (spaced || i == BLANKS.size() - 1) ? other : row;
    }
    return row.stream()
        .map(cell -> cell.replaceFirst("^'(.*)'$", "$1"))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** The row with the most titles that we know; failing that, the last one full of words. */
  private int bestRow() {
    int best = -1;
    long bestKnown = -1;
    for (int i = 0; i < rows.size(); i++) {
      List<String> row = rows.get(i);
      List<String> words = row.stream().filter(Header::isWord).toList();
      long known = words.stream().map(Meaning::of).filter(Header::isKnown).count();
      boolean wide = 2 * words.size() > width || (known > 1 && row.size() >= width);
      boolean remark = known == 0 && Dialect.isRemark(lines.get(i).text()) && row.size() != width;
      if (wide
          && !remark
          && !row.get(0).endsWith(":")
          && !isUnits(row)
          && !isRates(row)
          && known >= bestKnown) {
        best = i;
        bestKnown = known;
      }
    }
    return best;
  }

  private static boolean isWord(String cell) {
    return !cell.isEmpty()
        && Double.isNaN(Numbers.parse(cell, '.'))
        && Double.isNaN(DateText.seconds(cell));
  }

  private static boolean isKnown(Meaning meaning) {
    return meaning.kind() != Kind.UNKNOWN || meaning.part() != Part.NONE;
  }

  private static boolean isUnits(List<String> row) {
    long units = row.stream().filter(cell -> Unit.parse(cell).isPresent()).count();
    long words = row.stream().filter(cell -> cell.chars().anyMatch(Character::isLetter)).count();
    return units > 0
        && 3 * units >= words
        && row.stream().noneMatch(cell -> Meaning.of(cell).part() == Part.X);
  }

  private static boolean isRates(List<String> row) {
    return row.stream().anyMatch(cell -> OWN_RATE.matcher(cell).matches())
        && row.stream().allMatch(cell -> cell.isEmpty() || OWN_RATE.matcher(cell).matches());
  }

  /** The most cells in any line that names several axes; 0 if none does. */
  int titleCount() {
    return rows.stream()
        .filter(
            row -> row.stream().filter(cell -> Meaning.of(cell).part() != Part.NONE).count() > 1)
        .mapToInt(List::size)
        .max()
        .orElse(0);
  }

  /** The number of the line with the titles; 0 if there is none. */
  long titleLine() {
    return titles < 0 ? 0 : lines.get(titles).number();
  }

  /** A heading for each column; {@code contexts} are what else may explain a bare title. */
  List<Heading> headings(List<String> contexts) {
    if (titles < 0) {
      return Collections.nCopies(width, Heading.untitled());
    }
    List<List<String>> near = rows.subList(Math.max(0, titles - 2), rows.size());
    List<String> units =
        near.stream()
            .filter(Header::isUnits)
            .reduce((a, b) -> b)
            .map(this::aligned)
            .orElse(List.of());
    List<String> rates = near.stream().filter(Header::isRates).findFirst().orElse(List.of());
    List<List<String>> groups =
        rows.subList(Math.max(0, titles - 2), titles).stream()
            .filter(
                row ->
                    row.size() > 1
                        && row.stream().anyMatch(Header::isWord)
                        && !isUnits(row)
                        && !isRates(row)
                        && !String.join("", row).matches("(?s)sep=.*|.*:.*"))
            .toList();
    List<Heading> headings = new ArrayList<>();
    for (int i = 0; i < Math.max(width, rows.get(titles).size()); i++) {
      String title = cell(rows.get(titles), i);
      String group = "";
      for (List<String> row : groups) {
        title = title.isEmpty() ? cell(row, i) : title;
        group = (group + " " + spanning(row, i)).strip();
      }
      List<String> explaining = new ArrayList<>(List.of(group));
      explaining.addAll(contexts);
      Matcher rate = OWN_RATE.matcher(cell(rates, i));
      double rateHz =
          rate.matches() ? Double.parseDouble(rate.group(1).replace(',', '.')) : Double.NaN;
      headings.add(
          new Heading(title, Meaning.of(title, cell(units, i), explaining), group, rateHz, 0));
    }
    return headings;
  }

  /** Between blanks an empty cell vanishes, so the units of the columns after it slip left. */
  private List<String> aligned(List<String> units) {
    List<String> aligned = new ArrayList<>(units);
    List<String> names = rows.get(titles);
    for (int i = 0; spaced && i < aligned.size() && aligned.size() < names.size(); i++) {
      Kind kind = Meaning.of(names.get(i)).kind();
      boolean unitless = kind == Kind.LABEL || kind == Kind.COUNTER || kind == Kind.SOURCE;
      if (unitless && Unit.parse(aligned.get(i)).isPresent()) {
        aligned.add(i, "");
      }
    }
    return aligned;
  }

  private static String cell(List<String> row, int index) {
    return index < row.size() ? row.get(index) : "";
  }

  private static String spanning(List<String> row, int index) {
    int at = Math.min(index, row.size() - 1);
    while (at > 0 && row.get(at).isEmpty()) {
      at--;
    }
    return row.get(at);
  }
}
