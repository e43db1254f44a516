package org.plumbline.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.plumbline.domain.InputException;

/**
 * The cells of one line, trimmed and unquoted. It goes a line at a time, as a CSV library does not,
 * because a stray quote in a title must not swallow the data below it. One instance is used again
 * for every line, and numbers are read in place.
 */
final class Cells {
  private final Path file;
  private final char separator;
  private int[] bounds = new int[64];
  private String text = "";
  private int count;
  private boolean quoteOpen;

  /** A space as the separator stands for any run of blanks. */
  Cells(Path file, char separator) {
    this.file = file;
    this.separator = separator;
  }

  Cells split(String line, long number) {
    text = line;
    count = 0;
    quoteOpen = false;
    for (int at = 0; at <= line.length(); ) {
      while (at < line.length()
          && blank(at)
          && (separator == ' ' || line.charAt(at) != separator)) {
        at++;
      }
      if (separator == ' ' && at == line.length()) {
        break;
      }
      if (count == FileLimits.COLUMNS) {
        throw new InputException(
            "%s, line %d: has more than the limit of %d columns; export fewer, one row a sample"
                .formatted(file, number, FileLimits.COLUMNS));
      }
      at = cell(at) + 1;
    }
    return this;
  }

  /** Adds the cell that starts at {@code from}, and returns where its separator is. */
  private int cell(int from) {
    int close = from < text.length() && text.charAt(from) == '"' ? closingQuote(from) : -1;
    int end = endOfCell(Math.max(from, close));
    int to = end;
    while (to > from && blank(to - 1)) {
      to--;
    }
    int start = from;
    if (close >= 0 && close == to - 1) {
      for (start++, to--; to > start && blank(to - 1); ) {
        to--;
      }
      while (start < to && blank(start)) {
        start++;
      }
    }
    if (2 * count == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    bounds[2 * count] = start;
    bounds[2 * count++ + 1] = to;
    return end;
  }

  private int closingQuote(int opening) {
    int at = text.indexOf('"', opening + 1);
    while (at >= 0 && text.startsWith("\"\"", at)) {
      at = text.indexOf('"', at + 2);
    }
    quoteOpen |= at < 0;
    return at;
  }

  private int endOfCell(int from) {
    if (separator != ' ') {
      int at = text.indexOf(separator, from);
      return at < 0 ? text.length() : at;
    }
    int at = from;
    while (at < text.length() && (!blank(at) || betweenDateAndTime(from, at))) {
      at++;
    }
    return at;
  }

  private boolean betweenDateAndTime(int from, int at) {
    return at - from == 10
        && text.charAt(from + 4) == '-'
        && text.charAt(from + 7) == '-'
        && text.startsWith(":", at + 3);
  }

  private boolean blank(int at) {
    char c = text.charAt(at);
    return c <= ' ' || c == '\u00A0';
  }

  int count() {
    return count;
  }

  /** Whether a quoted cell runs on past the end of the line. */
  boolean quoteOpen() {
    return quoteOpen;
  }

  boolean isEmpty(int index) {
    return index >= count || bounds[2 * index] == bounds[2 * index + 1];
  }

  /** How many cells hold something. */
  int filled() {
    int filled = 0;
    for (int i = 0; i < count; i++) {
      filled += isEmpty(i) ? 0 : 1;
    }
    return filled;
  }

  String text(int index) {
    return isEmpty(index)
        ? ""
        : text.substring(bounds[2 * index], bounds[2 * index + 1]).replace("\"\"", "\"");
  }

  /** Whether the cell holds exactly this text. */
  boolean is(int index, String other) {
    return isEmpty(index)
        ? other.isEmpty()
        : bounds[2 * index + 1] - bounds[2 * index] == other.length()
            && text.startsWith(other, bounds[2 * index]);
  }

  double number(int index, char decimal) {
    return index >= count
        ? Double.NaN
        : Numbers.parse(text, bounds[2 * index], bounds[2 * index + 1], decimal);
  }

  /** How many digits the last cell has after its decimal mark. */
  int lastDecimals() {
    int from = bounds[2 * count - 2];
    int to = bounds[2 * count - 1];
    int at = to - 1;
    while (at >= from && Character.isDigit(text.charAt(at))) {
      at--;
    }
    return at >= from && (text.charAt(at) == '.' || text.charAt(at) == ',') ? to - at - 1 : 0;
  }

  List<String> texts() {
    List<String> texts = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      texts.add(text(i));
    }
    return texts;
  }
}
