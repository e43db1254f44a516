package org.plumbline.board.web;

import java.util.regex.Pattern;
import org.plumbline.domain.Person;

/** The order in which one walks a ward: bed 9 before bed 10, and those with no bed last. */
final class BedOrder {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  private BedOrder() {}

  /** A text that sorts as the beds should. */
  static String key(Person person) {
    String place = String.join("\t", person.ward(), person.bed(), person.id());
    return (person.bed().isEmpty() ? "1" : "0")
        + NUMBER.matcher(place).replaceAll(n -> "0".repeat(9 - n.group().length()) + n.group());
  }
}
