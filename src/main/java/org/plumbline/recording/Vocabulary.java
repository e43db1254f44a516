package org.plumbline.recording;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plumbline.recording.Meaning.Kind;
import org.plumbline.recording.Meaning.Part;
import org.plumbline.recording.Unit.Quantity;

/** The words that devices and apps use in column titles. To know a new device, add its words. */
final class Vocabulary {
  private static final String ACC = "acc|acel|accél|beschleunigung|gforce|加速度";
  private static final String GYRO =
      "gyr|giro|omega|ang(ular|le)?(vel|rate|speed)|rot(ation(al)?)?(rate|vel|speed)|drehrate|角速度";
  private static final String COP = "cop|cent(er|re)ofpressure";

  /** Matched against the words run together. The first rule that is found holds. */
  private static final List<Rule<Kind>> PLAIN =
      List.of(
          rule(
              "time|elapsed|epoch|clock|stamp|millis|micros|nanos|(?<!per)second|date|zeit|"
                  + "tiempo|temp[os]$|时间|^(t|ts|s|secs?|ms|us|ns|utc|unix|tms|tus|ticks?)$",
              Kind.TIME),
          rule("^(label|activity|class|annotation)(label|name)?$", Kind.LABEL),
          rule("^((sensor|device|imu|node)(type|name|id|address)?|type|source|设备名称)$", Kind.SOURCE),
          rule(
              "counter|^(packet|n?seq(uence)?|(logging)?samples?|index|idx|frame|count|"
                  + "n|i|no|nr)(id|no|nr|num|number|index|count)?$",
              Kind.COUNTER),
          rule("emg.*(status|rms|envelope)", Kind.UNUSED),
          rule("emg", Kind.EMG));

  private static final List<Rule<Kind>> SENSORS =
      List.of(
          rule(
              "magn|mag$|^mag|compass|heading|inc$|bias|drift|offset|accuracy|earth|"
                  + "ang(ular)?acc|jerk|cov|std|磁",
              Kind.UNUSED),
          rule(GYRO, Kind.GYRO),
          rule("(without|no|excluding|minus|including|with)grav", Kind.ACC),
          rule("grav", Kind.GRAVITY),
          rule(ACC, Kind.ACC),
          rule(COP, Kind.COP),
          rule("quat", Kind.QUATERNION),
          rule("euler|angle|tilt|lean|incl|orient|attitude|角度", Kind.ANGLE),
          rule("sway|displacement|^disp", Kind.SWAY),
          rule("moment|torque", Kind.MOMENT),
          rule("force|grf", Kind.FORCE));

  /** Matched against a single word. */
  private static final List<Rule<Kind>> INITIALS =
      List.of(
          rule("^(a|ac|gf|la)$", Kind.ACC),
          rule("^(g|gy|w|as|rot|rotation|rate)$", Kind.GYRO),
          rule("^f$", Kind.FORCE),
          rule("^m$", Kind.MOMENT),
          rule("^c$", Kind.COP),
          rule("^d$", Kind.SWAY),
          rule("^q$", Kind.QUATERNION),
          rule("^[bh]$", Kind.UNUSED));

  private static final List<Rule<Part>> PHRASES =
      List.of(
          rule("(top|front|upper) ?left|left ?(top|front)|^(\\w+ )?(tl|fl)$", Part.FRONT_LEFT),
          rule("(top|front|upper) ?right|right ?(top|front)|^(\\w+ )?(tr|fr)$", Part.FRONT_RIGHT),
          rule(
              "(bottom|back|rear|lower) ?left|left ?(bottom|back|rear)|^(\\w+ )?(bl|rl)$",
              Part.BACK_LEFT),
          rule(
              "(bottom|back|rear|lower) ?right|right ?(bottom|back|rear)|^(\\w+ )?(br|rr)$",
              Part.BACK_RIGHT),
          rule(
              "(?<=\\b|cop|\\bd|acc|tilt|angle|sway)(ap|pa|a p)\\b|anter(o|ior) "
                  + "?posterior|sagittal|\\bforward|fore ?aft|front ?back",
              Part.AP),
          rule(
              "(?<=\\b|cop|\\bd|acc|tilt|angle|sway)(ml|m l)\\b|medi(o|al) ?lateral|"
                  + "\\blateral|frontal|left ?right|sideways",
              Part.ML),
          rule("(?<=\\b|acc)(v|vt|is|si|vert|vertical)\\b", Part.VERTICAL),
          rule("roll\\b", Part.ROLL),
          rule("pitch\\b", Part.PITCH),
          rule("yaw\\b|azimuth", Part.YAW));

  private static final String STEM =
      "(?:a|ac|la|g|gf|gy|w|as|m|f|b|h|c|d|q|.*(?:acc|accl|accel|acele|"
          + "acceleration|accelerometer|gyr|gyro|"
          + "gyroscope|omega|vel|velocity|rate|speed|rot|rotation|grav|gravity|cop|"
          + "force|grf|moment|mag|"
          + "angle|tilt|euler|quat|quaternion|sway|axis|raw|加速度|角速度|角度))";
  private static final String TAIL = "(?:axis|raw|cal|data|val|value|filt|filtered)";
  private static final Pattern AXIS_LAST =
      Pattern.compile("(" + STEM + "?)([xyzw])(" + TAIL + "?)");
  private static final Pattern AXIS_FIRST =
      Pattern.compile("()([xyz])((?:acc|gyr|mag|rot|ang|cop|tilt).*)");
  private static final Pattern BARE = Pattern.compile("(" + TAIL + "|values|sensor|\\d)*");
  private static final Pattern TIME_UNIT =
      Pattern.compile(
          "^(?:t|.*time|.*stamp|.*elapsed)?(ms|us|ns|sec|(?:milli|micro|nano)?(?:seconds?|s))$");
  private static final Pattern NOT_MUSCLE =
      Pattern.compile("batt|volt|sync|trig|supply|vcc|e[ce]g|eda|ppg");
  private static final Map<Quantity, Kind> BY_UNIT =
      Map.of(
          Quantity.ACCELERATION, Kind.ACC,
          Quantity.ROTATION, Kind.GYRO,
          Quantity.LENGTH, Kind.COP,
          Quantity.ANGLE, Kind.ANGLE,
          Quantity.FORCE, Kind.FORCE,
          Quantity.MOMENT, Kind.MOMENT);

  private record Rule<T>(Pattern pattern, T result) {}

  private Vocabulary() {}

  private static <T> Rule<T> rule(String pattern, T result) {
    return new Rule<>(Pattern.compile(pattern), result);
  }

  private static Kind first(List<Rule<Kind>> rules, String text) {
    for (Rule<Kind> rule : rules) {
      if (rule.pattern.matcher(text).find()) {
        return rule.result;
      }
    }
    return Kind.UNKNOWN;
  }

  /** The kind of a column that has no axis; unknown for all others. */
  static Kind plainKind(List<String> words, @Nullable Unit unit) {
    Kind kind = first(PLAIN, String.join("", words));
    if (unit != null && unit.quantity() == Quantity.TIME) {
      return Kind.TIME;
    }
    // A sensor named for its electrodes may have an accelerometer too.
    boolean inertial = words.stream().anyMatch(word -> word.matches("(acc|gyro?)[xyz]?"));
    return kind == Kind.EMG && inertial ? Kind.UNKNOWN : kind;
  }

  static @Nullable Unit timeUnit(List<String> words) {
    for (String word : words) {
      Matcher unit = TIME_UNIT.matcher(word);
      if (unit.matches() && !word.matches("ts|.*(times|stamps)")) {
        return Unit.parse(unit.group(1)).orElse(null);
      }
    }
    return null;
  }

  /** Finds the axis or corner among the words, and takes it out of them. */
  static Part takePart(List<String> words) {
    for (int i = words.size() - 1; i >= 0; i--) {
      Matcher last = AXIS_LAST.matcher(words.get(i));
      Matcher axis = last.matches() ? last : AXIS_FIRST.matcher(words.get(i));
      if (axis.matches()) {
        words.set(i, axis.group(1) + axis.group(3));
        words.remove("");
        return Part.values()[Part.X.ordinal() + "xyzw".indexOf(axis.group(2))];
      }
    }
    String text = String.join(" ", words);
    if (text.matches("(quat\\w* )?q(uat\\w*)? [0-3]")) {
      int digit = Integer.parseInt(words.remove(words.size() - 1));
      return List.of(Part.W, Part.X, Part.Y, Part.Z).get(digit);
    }
    for (Rule<Part> phrase : PHRASES) {
      Matcher found = phrase.pattern.matcher(text);
      if (found.find()) {
        words.clear();
        words.addAll(Meaning.words(found.replaceFirst(" ")));
        return phrase.result;
      }
    }
    return Part.NONE;
  }

  static Kind kind(List<String> words, Part part, @Nullable Unit unit) {
    String text = String.join("", words);
    Kind byUnit = unit == null ? Kind.UNKNOWN : BY_UNIT.getOrDefault(unit.quantity(), Kind.UNKNOWN);
    Kind byName = first(SENSORS, text);
    if (part == Part.NONE) {
      boolean volts = unit != null && unit.quantity() == Quantity.VOLTAGE;
      boolean muscle = volts && byName == Kind.UNKNOWN && !NOT_MUSCLE.matcher(text).find();
      return muscle ? Kind.EMG : byName == Kind.UNUSED ? byName : Kind.UNKNOWN;
    }
    if (part.compareTo(Part.FRONT_LEFT) >= 0) {
      return Kind.LOAD;
    }
    if (byName != Kind.UNKNOWN) {
      boolean contradicted =
          byUnit != Kind.UNKNOWN && byName != Kind.UNUSED && byUnit.quantity != byName.quantity;
      return contradicted ? byUnit : byName;
    }
    Kind byInitial = Kind.UNKNOWN;
    for (String word : words) {
      Kind kind = first(INITIALS, word.replaceFirst("(?<=.)" + TAIL + "$", ""));
      byInitial = kind == Kind.UNKNOWN ? byInitial : kind;
    }
    if (byUnit != Kind.UNKNOWN && byUnit.quantity != byInitial.quantity) {
      // A position in metres is a centre of pressure only if nothing else is said of it.
      return byUnit == Kind.COP && text.length() > 1 && !isBare(words) ? Kind.UNUSED : byUnit;
    }
    return byInitial == Kind.UNKNOWN && part.compareTo(Part.ROLL) >= 0 ? Kind.ANGLE : byInitial;
  }

  static boolean isBare(List<String> words) {
    return BARE.matcher(String.join("", words)).matches();
  }

  /** The kind that a group's title or a file's name speaks of. */
  static Kind kindOfContext(List<String> words) {
    // A keyword inside another word, as in "scope" or "clean", says nothing.
    for (Rule<Kind> rule : SENSORS) {
      for (String word : words) {
        if (rule.pattern.matcher(word.replaceFirst("^(total|linear|user|raw)", "")).lookingAt()) {
          return rule.result;
        }
      }
    }
    return Kind.UNKNOWN;
  }
}
