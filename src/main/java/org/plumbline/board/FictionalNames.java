package org.plumbline.board;

import java.util.List;

/** Names for simulated people that nobody could take for a real patient's. */
final class FictionalNames {
  private static final List<String> GIVEN =
      List.of(
          "Ada", "Bruno", "Chiara", "Dev", "Edith", "Farid", "Greta", "Hiro", "Imani", "Jonas",
          "Keiko", "Luis", "Mina", "Noor", "Otto", "Priya", "Quentin", "Rosa", "Sami", "Tove",
          "Uma", "Viktor", "Wen");
  private static final List<String> FAMILY =
      List.of(
          "Example", "Sample", "Pretend", "Fiction", "Madeup", "Notreal", "Mockup", "Demo",
          "Standin");

  private FictionalNames() {}

  /** The lists' lengths share no factor, so the first 207 names all differ. */
  static String number(int index) {
    return GIVEN.get(index % GIVEN.size()) + " " + FAMILY.get(index % FAMILY.size());
  }
}
