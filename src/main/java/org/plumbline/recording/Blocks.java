package org.plumbline.recording;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Motion-capture programs write several tables into one file, each below a line with its name and a
 * line with its rate. Only the first table of samples is read.
 */
final class Blocks {
  private static final Pattern NAME = Pattern.compile("\"?[A-Za-z][A-Za-z ]*\"?[,;\t]*");
  private static final Pattern RATE = Pattern.compile("\"?[1-9]\\d{1,4}\"?[,;\t]*");
  private static final Pattern SEVERAL_CELLS = Pattern.compile("[,;\t].*[,;\t]");

  /** A shorter block is a list of events. */
  private static final int FEWEST_LINES = 30;

  private Blocks() {}

  static boolean opens(Line first, Line second) {
    return RATE.matcher(second.text()).matches() && NAME.matcher(first.text()).matches();
  }

  /** The lines up to where a second table of samples opens. */
  static List<Line> first(List<Line> lines) {
    for (int i = FEWEST_LINES; i + 2 < lines.size(); i++) {
      if (opens(lines.get(i), lines.get(i + 1))
          && SEVERAL_CELLS.matcher(lines.get(i + 2).text()).find()
          && rateHz(lines.subList(0, i)).isPresent()) {
        return lines.subList(0, i);
      }
    }
    return lines;
  }

  /** The rate of the last block that opens in these lines. */
  static Optional<Double> rateHz(List<Line> lines) {
    for (int i = lines.size() - 1; i > 0; i--) {
      if (opens(lines.get(i - 1), lines.get(i))) {
        return Optional.of(Double.valueOf(lines.get(i).text().replaceAll("\\D", "")));
      }
    }
    return Optional.empty();
  }
}
