package org.plumbline.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plumbline.recording.Unit.Quantity;

/**
 * What a column's title says that it holds.
 *
 * @param words the title's words without the axis and the unit; a sensor's columns share them
 */
record Meaning(Kind kind, Part part, String words, @Nullable Unit unit) {

  /** What is measured. */
  enum Kind {
    TIME(Quantity.TIME),
    COUNTER(null),
    LABEL(null),
    /** Says which sensor a row comes from. */
    SOURCE(null),
    ACC(Quantity.ACCELERATION),
    GRAVITY(Quantity.ACCELERATION),
    GYRO(Quantity.ROTATION),
    EMG(Quantity.VOLTAGE),
    COP(Quantity.LENGTH),
    SWAY(Quantity.LENGTH),
    ANGLE(Quantity.ANGLE),
    QUATERNION(null),
    FORCE(Quantity.FORCE),
    MOMENT(Quantity.MOMENT),
    LOAD(Quantity.FORCE),
    /** Something that we know and have no use for. */
    UNUSED(null),
    UNKNOWN(null);

    final @Nullable Quantity quantity;

    Kind(@Nullable Quantity quantity) {
      this.quantity = quantity;
    }
  }

  /** Which of a sensor's columns it is. */
  enum Part {
    NONE,
    X,
    Y,
    Z,
    W,
    AP,
    ML,
    VERTICAL,
    ROLL,
    PITCH,
    YAW,
    FRONT_LEFT,
    FRONT_RIGHT,
    BACK_LEFT,
    BACK_RIGHT
  }

  private static final int LONGEST = 120;
  private static final Set<Kind> IN_FLOOR_PLANE = Set.of(Kind.COP, Kind.SWAY);
  private static final Pattern BRACKETS =
      Pattern.compile("[(\\[]((?:[^()\\[\\]]|\\([^()]*\\))*)[)\\]]");
  private static final Pattern WORD_BREAK =
      Pattern.compile("[^\\p{L}\\d]+|(?<=\\d)(?=\\p{L})|(?<=\\p{L})(?=\\d)");

  static Meaning of(String title) {
    return of(title, "", List.of());
  }

  /**
   * Reads a title.
   *
   * @param unitCell the cell in a row of units
   * @param contexts what may explain a bare x, nearest first: a group's title, the file's name
   */
  static Meaning of(String title, String unitCell, List<String> contexts) {
    String text = title.substring(0, Math.min(title.length(), LONGEST));
    Optional<Unit> below = Unit.parse(unitCell);
    for (Matcher brackets = BRACKETS.matcher(text); brackets.find(); ) {
      Optional<Unit> unit = Unit.parse(brackets.group(1));
      if (unit.isPresent()) {
        String rest = text.substring(0, brackets.start()) + " " + text.substring(brackets.end());
        return named(rest, unit.get(), contexts);
      }
    }
    // The end of a unit that we do not know, as in (kp/s), is not a unit itself.
    int end =
        text.endsWith(")") || text.endsWith("]")
            ? Math.max(text.lastIndexOf('('), text.lastIndexOf('['))
            : -1;
    for (int i = 1; i < (end < 0 ? text.length() - 1 : end); i++) {
      Optional<Unit> unit =
          " _,/-.".indexOf(text.charAt(i)) < 0
              ? Optional.empty()
              : Unit.parse(text.substring(i + 1));
      if (unit.isPresent()) {
        // In acc_v and emg_left_g the last word only looks like a unit.
        Meaning meaning = named(text.substring(0, i), unit.get(), contexts);
        if (meaning.unit != null && meaning.fits(unit.get())) {
          return meaning;
        }
      }
    }
    return named(text, below.orElse(null), contexts);
  }

  private boolean fits(Unit stated) {
    boolean counts =
        stated.quantity() == Quantity.COUNT && kind.quantity != null && kind != Kind.TIME;
    boolean named =
        part != Part.NONE || kind == Kind.TIME || (kind == Kind.EMG && !words.contains("acc"));
    return (counts || stated.quantity() == kind.quantity) && named;
  }

  private static Meaning named(String name, @Nullable Unit unit, List<String> contexts) {
    List<String> words = words(name);
    Kind plain = Vocabulary.plainKind(words, unit);
    if (plain != Kind.UNKNOWN) {
      Unit kept = plain == Kind.TIME && unit == null ? Vocabulary.timeUnit(words) : unit;
      return new Meaning(plain, Part.NONE, String.join(" ", words), kept);
    }
    Part part = Vocabulary.takePart(words);
    List<String> rest = new ArrayList<>(words);
    Part direction = Vocabulary.takePart(rest);
    // A plate's x_ml is ML. A worn sensor keeps its x, which --up and --forward refer to.
    if ((direction == Part.AP || direction == Part.ML)
        && IN_FLOOR_PLANE.contains(Vocabulary.kind(rest, direction, unit))) {
      words = rest;
      part = direction;
    }
    Kind kind = Vocabulary.kind(words, part, unit);
    for (String context : contexts) {
      if (kind == Kind.UNKNOWN && part != Part.NONE && Vocabulary.isBare(words)) {
        kind = Vocabulary.kindOfContext(words(context));
      }
    }
    return new Meaning(kind, part, String.join(" ", words), unit);
  }

  /** Letter case is never a word break: a header must mean the same in capitals. */
  static List<String> words(String text) {
    List<String> words =
        new ArrayList<>(Arrays.asList(WORD_BREAK.split(text.toLowerCase(Locale.ROOT), -1)));
    words.removeIf(String::isEmpty);
    return words;
  }

  /** The stated unit, if it is one for {@code quantity}. */
  Optional<Unit> unitOf(Quantity quantity) {
    return Optional.ofNullable(unit).filter(stated -> stated.quantity() == quantity);
  }
}
