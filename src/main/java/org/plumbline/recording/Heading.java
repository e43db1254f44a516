package org.plumbline.recording;

/**
 * What the lines above the data say about one column.
 *
 * @param group the title that spans it and its neighbours, or empty
 * @param rateHz its own rate, or NaN
 * @param zero the count that stands for zero
 */
record Heading(String title, Meaning meaning, String group, double rateHz, double zero) {
  static Heading untitled() {
    return new Heading("", Meaning.of(""), "", Double.NaN, 0);
  }

  Heading meaning(Meaning other) {
    return new Heading(title, other, group, rateHz, zero);
  }
}
