package org.plumbline.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what separates a file's cells. */
final class Dialect {
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([\t ,;|])\"?[\t ,;]*");
  private static final Pattern SPACED_NUMBERS = Pattern.compile("[-+\\d,eE]*\\d,\\d[-+\\deE]*");
  private static final Pattern CELL_ERROR = Pattern.compile("#(N/A|[A-Z/0]{3,8}[!?])");
  private static final String USUAL = "\t;,|";
  private static final int JUDGED_LINES = 120;

  private Dialect() {}

  /** Whether the line only talks about the file: a comment, a code fence or Excel's sep= line. */
  static boolean isRemark(String line) {
    return (line.startsWith("#") && !CELL_ERROR.matcher(line).lookingAt())
        || line.startsWith("//")
        || line.startsWith("%")
        || line.startsWith("```")
        || declares(line);
  }

  static boolean declares(String line) {
    return line.indexOf('=') > 0 && DECLARED.matcher(line).matches();
  }

  /** The line without a comment mark at its start; a header is often written as a comment. */
  static String uncommented(String line) {
    return line.replaceFirst("^(#+|//|%+) ?(?=[^\t,;])", "");
  }

  /** The separator that cuts the most lines into the same number of cells; a space for blanks. */
  static char separator(Path file, List<Line> head) {
    List<Line> lines = new ArrayList<>();
    for (Line line : head) {
      if (!line.text().isBlank() && !isRemark(line.text())) {
        lines.add(line);
      }
    }
    if (lines.size() > 3 * JUDGED_LINES) {
      lines.subList(JUDGED_LINES, lines.size() - 2 * JUDGED_LINES).clear();
    }
    // A declaration outlives a change of separator in a spreadsheet, so it only breaks a tie.
    Matcher declared = DECLARED.matcher(head.isEmpty() ? "" : head.get(0).text());
    String candidates = (declared.matches() ? declared.group(1) : "") + USUAL;
    char best = ' ';
    int bestScore = 0;
    for (int i = 0; i < candidates.length(); i++) {
      char candidate = candidates.charAt(i);
      int score = agreeing(new Cells(file, candidate), lines);
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    if (best == ',' && spacedWithDecimalCommas(file, lines)) {
      return ' ';
    }
    int spaced = 3 * bestScore > 2 * lines.size() ? 0 : agreeing(new Cells(file, ' '), lines);
    if (spaced > 2 * bestScore) {
      return ' ';
    }
    return bestScore > 0 ? best : '\t';
  }

  private static int agreeing(Cells cells, List<Line> lines) {
    Map<Integer, Integer> linesByWidth = new HashMap<>(Map.of(0, 0));
    for (Line line : lines) {
      if (cells.split(line.text(), line.number()).filled() > 1) {
        linesByWidth.merge(cells.count(), 1, Integer::sum);
      }
    }
    return Collections.max(linesByWidth.values());
  }

  /** In {@code 0,01 9,81} every comma stands inside a number. */
  private static boolean spacedWithDecimalCommas(Path file, List<Line> lines) {
    Line line = lines.get(lines.size() / 2);
    List<String> cells = new Cells(file, ' ').split(line.text(), line.number()).texts();
    return cells.size() > 1
        && line.text().contains(",")
        && cells.stream()
            .filter(cell -> cell.contains(","))
            .allMatch(
                cell ->
                    Double.isFinite(Numbers.parse(cell, ','))
                        && SPACED_NUMBERS.matcher(cell).matches());
  }
}
