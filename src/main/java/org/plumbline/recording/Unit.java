package org.plumbline.recording;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.domain.Frame;
import org.plumbline.domain.InputException;

/**
 * A unit of measure.
 *
 * @param factor turns a value into the quantity's standard unit
 */
record Unit(Quantity quantity, double factor, String name) {
  /** What a unit measures, and the unit that we keep it in. */
  enum Quantity {
    TIME("s"),
    ACCELERATION("m/s2"),
    ROTATION("rad/s"),
    VOLTAGE("mV"),
    LENGTH("cm"),
    ANGLE("rad"),
    FORCE("N"),
    MOMENT("N m"),
    COUNT("counts");

    private final String standard;

    Quantity(String standard) {
      this.standard = standard;
    }
  }

  private static final double G = Frame.GRAVITY_MS2;
  private static final double DEGREE = Math.PI / 180;
  private static final int LONGEST = 40;
  private static final Pattern SCALED =
      Pattern.compile(
          "(\\d*\\.?\\d+(?:[eE][-+]?\\d+)?)(?:/(\\d*\\.?\\d+))? ?(?i:(?:lsb|counts?)?(/))?(.+)");
  private static final Map<String, Unit> SPELLINGS = new HashMap<>();

  /** Applied in order. A question mark stands for a sign that a code page has mangled. */
  private static final List<Respelling> RESPELLINGS =
      List.of(
          new Respelling("^deg[ _]?s(ec)?$", "deg/s"),
          new Respelling("[\\s()\\[\\]^*·⋅._]|^in(?=..)", ""),
          new Respelling("per", "/"),
          new Respelling("squared", "2"),
          new Respelling("sec(ond)?s?|(?<=milli|micro|nano)s$", "s"),
          new Respelling("degrees?|degs(?=/|$)", "deg"),
          new Respelling("radians?|rads(?=/)", "rad"),
          new Respelling("met(er|re)s?|milli", "m"),
          new Respelling("volts?", "v"),
          new Respelling("newtons?|nano", "n"),
          new Respelling("centi", "c"),
          new Respelling("micro|μ", "u"),
          new Respelling("−", "-"),
          new Respelling("[^ -~]+", "?"));

  private record Respelling(Pattern from, String to) {
    Respelling(String from, String to) {
      this(Pattern.compile(from), to);
    }
  }

  static {
    define(Quantity.TIME, 1, "s");
    define(Quantity.TIME, 1e-3, "ms");
    define(Quantity.TIME, 1e-6, "µs us ?s");
    define(Quantity.TIME, 1e-9, "ns");
    define(Quantity.TIME, 60, "min minutes");
    define(Quantity.TIME, 3600, "hours");
    define(Quantity.ACCELERATION, 1, "m/s² m/s2 ms2 ms-2 m/s/s mps2 mss m/ss m/s?");
    define(Quantity.ACCELERATION, 1e-2, "cm/s² cm/s2 cms2 cm/s?");
    define(Quantity.ACCELERATION, 1e-3, "mm/s² mm/s2 mms2 mm/s?");
    define(Quantity.ACCELERATION, 0.3048, "ft/s² ft/s2");
    define(Quantity.ACCELERATION, G, "g gs g's gn gforce g-force");
    define(Quantity.ACCELERATION, G / 1000, "mg m-g");
    define(Quantity.ACCELERATION, G / 1e6, "µg ug");
    define(Quantity.ROTATION, 1, "rad/s rads rads-1 radps");
    define(Quantity.ROTATION, 1e-3, "mrad/s mrads");
    define(Quantity.ROTATION, DEGREE, "°/s deg/s dps degps degs-1 d/s o/s ?/s");
    define(Quantity.ROTATION, DEGREE / 1000, "m°/s mdeg/s mdps");
    define(Quantity.ROTATION, 6 * DEGREE, "rpm");
    define(Quantity.ROTATION, 360 * DEGREE, "rev/s rps");
    define(Quantity.VOLTAGE, 1000, "V v");
    define(Quantity.VOLTAGE, 1, "mV mv");
    define(Quantity.VOLTAGE, 1e-3, "µV uv ?v");
    define(Quantity.LENGTH, 100, "m");
    define(Quantity.LENGTH, 1, "cm");
    define(Quantity.LENGTH, 0.1, "mm");
    define(Quantity.LENGTH, 2.54, "in inch inches");
    define(Quantity.ANGLE, DEGREE, "degrees deg ?");
    define(Quantity.ANGLE, 1, "radians rad");
    define(Quantity.FORCE, 1, "N n");
    define(Quantity.FORCE, 1000, "kN kn");
    define(Quantity.FORCE, G, "kg kgf");
    define(Quantity.FORCE, 4.448222, "lb lbs lbf");
    define(Quantity.MOMENT, 1, "N·m nm n-m");
    define(Quantity.MOMENT, 1e-2, "N·cm ncm n-cm");
    define(Quantity.MOMENT, 1e-3, "N·mm nmm n-mm");
    define(Quantity.MOMENT, 0.1129848, "lb·in lbin lb-in inlb in-lb");
    define(Quantity.COUNT, 1, "counts count lsb adc bits");
  }

  private static void define(Quantity quantity, double factor, String spellings) {
    String[] words = spellings.split(" ", -1);
    Unit unit = new Unit(quantity, factor, words[0]);
    for (String word : words) {
      SPELLINGS.put(word, unit);
    }
  }

  /** A unit that is known to exist. */
  static Unit of(String spelling) {
    return parse(spelling).orElseThrow();
  }

  static Optional<Unit> parse(String text) {
    if (text.isEmpty() || text.length() > LONGEST) {
      return Optional.empty();
    }
    String plain = text.replace("Â", "").replace('º', '°').replace('˚', '°').replace("°", "deg");
    plain = Normalizer.normalize(plain, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    for (int i = 0; i < RESPELLINGS.size() && !SPELLINGS.containsKey(plain); i++) {
      plain = RESPELLINGS.get(i).from.matcher(plain).replaceAll(RESPELLINGS.get(i).to);
    }
    return Optional.ofNullable(SPELLINGS.get(plain));
  }

  /** The unit that the user gave. It may be the size of a count: 1/16384g, 0.061mg, 16384/g. */
  static Optional<Unit> given(Overrides said, Setting setting, Quantity quantity) {
    return said.get(setting)
        .map(
            text ->
                parse(text)
                    .or(() -> scaled(text))
                    .filter(
                        unit ->
                            unit.quantity == quantity && unit.factor > 1e-12 && unit.factor < 1e6)
                    .orElseThrow(
                        () ->
                            new InputException(
                                ("%s %s is not a unit for it; give one such as %s, or the size of a count,"
                                        + " such as 1/256%3$s")
                                    .formatted(
                                        setting.flag(), Notes.quote(text), quantity.standard))));
  }

  private static Optional<Unit> scaled(String text) {
    Matcher scaled = SCALED.matcher(text);
    if (text.length() > LONGEST || !scaled.matches()) {
      return Optional.empty();
    }
    double number =
        Double.parseDouble(scaled.group(1))
            / (scaled.group(2) == null ? 1 : Double.parseDouble(scaled.group(2)));
    double size = scaled.group(3) == null ? number : 1 / number;
    return parse(scaled.group(4)).map(unit -> new Unit(unit.quantity, size * unit.factor, text));
  }
}
