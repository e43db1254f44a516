package org.plumbline.posturography;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * The conditions of a trial, read from what a study calls them.
 *
 * @param usualFeet false for tandem, one leg, feet together and the like
 * @param besidesEyes the rest of the description: trials that share it differ only in the eyes
 */
public record Stance(Eyes eyes, Surface surface, boolean usualFeet, String besidesEyes) {
  /** The columns that say how a person stood. */
  public static final List<String> COLUMNS =
      List.of("condition", "vision", "eyes", "surface", "feet", "stance", "device");

  /** The columns that say on which occasion. */
  public static final List<String> OCCASION_COLUMNS =
      List.of("session", "visit", "timepoint", "phase", "week", "day", "date");

  private static final Set<String> OPEN = Set.of("open", "opened", "eo", "eyesopen");
  private static final Set<String> CLOSED = Set.of("closed", "shut", "ec", "eyesclosed");
  private static final Set<String> FIRM = Set.of("firm", "rigid", "hard", "floor");
  private static final Set<String> FOAM = Set.of("foam", "soft", "compliant");
  private static final Set<String> OTHER_FEET =
      Set.of("tandem", "semitandem", "one", "oneleg", "single", "unipedal", "together", "narrow");

  /** Whether the person could see. */
  public enum Eyes {
    OPEN,
    CLOSED,
    NOT_SAID
  }

  /** What the person stood on. */
  public enum Surface {
    FIRM,
    FOAM,
    NOT_SAID
  }

  /** From a trial's cells by column name; a missing column gives an empty cell. */
  public static Stance of(UnaryOperator<String> cell) {
    List<String> words =
        COLUMNS.stream()
            .map(column -> cell.apply(column).toLowerCase(Locale.ROOT))
            .flatMap(text -> Arrays.stream(text.split("[^\\p{L}\\p{N}]+")))
            .filter(word -> !word.isEmpty() && !word.equals("eyes"))
            .toList();
    Eyes eyes = says(words, CLOSED) ? Eyes.CLOSED : says(words, OPEN) ? Eyes.OPEN : Eyes.NOT_SAID;
    Surface surface =
        says(words, FOAM) ? Surface.FOAM : says(words, FIRM) ? Surface.FIRM : Surface.NOT_SAID;
    String rest =
        words.stream()
            .filter(word -> !OPEN.contains(word) && !CLOSED.contains(word))
            .collect(Collectors.joining(" "));
    return new Stance(eyes, surface, !says(words, OTHER_FEET), rest);
  }

  private static boolean says(List<String> words, Set<String> meaning) {
    return words.stream().anyMatch(meaning::contains);
  }
}
