package org.plumbline.cohort;

/** One value in a {@link Grid}. */
sealed interface Cell {
  /** Words, or a figure that is already formatted. */
  record Text(String text) implements Cell {}

  /** A number at full precision; NaN where there is none. */
  record Figure(double value) implements Cell {}

  /** Yes or no. */
  record Flag(boolean value) implements Cell {}

  /** As people read it. */
  default String shown() {
    if (this instanceof Text cell) {
      return cell.text();
    }
    if (this instanceof Figure cell) {
      return Words.count(cell.value());
    }
    return ((Flag) this).value() ? "yes" : "";
  }
}
