package org.plumbline.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The guesses and repairs made while reading, so that none of them is silent. */
final class Notes {
  private static final int QUOTED_CHARS = 60;

  private final Set<String> guesses = new LinkedHashSet<>();
  private final Map<String, Tally> repairs = new LinkedHashMap<>();

  void add(Path file, String sentence) {
    guesses.add(file.getFileName() + ": " + sentence);
  }

  /** Counts one more repair of a kind; only the first one's line is kept. */
  void count(Path file, long line, String repair) {
    repairs.computeIfAbsent(file.getFileName() + ": " + repair, key -> new Tally(line)).count++;
  }

  List<String> sentences() {
    List<String> all = new ArrayList<>(guesses);
    repairs.forEach(
        (repair, tally) ->
            all.add(
                tally.count == 1
                    ? repair + " (line " + tally.firstLine + ")"
                    : repair
                        + " ("
                        + tally.count
                        + " times, first on line "
                        + tally.firstLine
                        + ")"));
    return all;
  }

  /** The user's text, cut short and without control characters, to stand in a message. */
  static String quote(String text) {
    String shown = text.length() > QUOTED_CHARS ? text.substring(0, QUOTED_CHARS) + "…" : text;
    return "'" + shown.replaceAll("\\p{Cc}+", " ") + "'";
  }

  /** A number to four digits, to stand in a message. */
  static String brief(double value) {
    return String.format(Locale.ROOT, Math.abs(value) >= 1000 ? "%.0f" : "%.4g", value)
        .replaceFirst("(\\.\\d*?)0+$", "$1")
        .replaceFirst("\\.$", "");
  }

  private static final class Tally {
    private final long firstLine;
    private long count;

    Tally(long firstLine) {
      this.firstLine = firstLine;
    }
  }
}
