package org.plumbline.recording;

import java.util.Arrays;
import org.plumbline.recording.Meaning.Kind;

/**
 * A column of a recording, with its first values.
 *
 * @param dates whether it holds times as text
 * @param values one for each of the first rows; NaN where there is no number
 * @param firstText the first cell that holds something
 */
record Column(
    int index, Heading heading, char decimal, boolean dates, double[] values, String firstText) {

  Meaning meaning() {
    return heading.meaning();
  }

  Column meaning(Meaning other) {
    return new Column(index, heading.meaning(other), decimal, dates, values, firstText);
  }

  Kind kind() {
    return heading.meaning().kind();
  }

  double read(Cells row) {
    return dates ? DateText.seconds(row.text(index)) : row.number(index, decimal) - heading.zero();
  }

  /** The values that are numbers. */
  double[] numbers() {
    return Arrays.stream(values).filter(Double::isFinite).toArray();
  }

  boolean hasNumbers() {
    return Arrays.stream(values).anyMatch(Double::isFinite);
  }

  /** How a message names it. */
  String name() {
    return heading.title().isEmpty() ? "column " + (index + 1) : Notes.quote(heading.title());
  }
}
