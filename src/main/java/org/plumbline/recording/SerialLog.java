package org.plumbline.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lines that a microcontroller prints, such as {@code 12:00:01.250 -> ax:0.1, ay:0.2, az:9.8} or
 * flat JSON objects, rewritten as rows with tabs.
 *
 * @param stamped whether the serial monitor put its time and an arrow before each line
 * @param names what is printed before each number; empty if the numbers stand alone
 */
record SerialLog(boolean stamped, List<String> names) {
  private static final String ARROW = " -> ";
  private static final int LONGEST = 2_000;
  private static final Pattern NAMED =
      Pattern.compile(
          "(?<![\\w/^.])([A-Za-z][\\w ()\\[\\]/^°]{0,40}?)\"? ?[:=]\\s{0,8}"
              + "([-+]?\\d++(?:\\.\\d++)?+(?:[eE][-+]?\\d++)?+)(?!:)"
              + "(?: ?(?:m/s\\^?2|rad/s|deg/s|dps|ms|g)\\b)?");

  /** How most of these lines are printed. */
  static SerialLog of(List<Line> head) {
    List<String> lines = head.stream().map(Line::text).filter(text -> !text.isBlank()).toList();
    List<String> late = lines.subList(Math.max(0, lines.size() - 10), lines.size());
    boolean stamped = 2 * late.stream().filter(text -> text.contains(ARROW)).count() > late.size();
    List<List<String>> named = late.stream().map(text -> parts(text, 1)).toList();
    for (List<String> names : named) {
      if (names.size() > 1 && 2 * named.stream().filter(names::equals).count() > late.size()) {
        return new SerialLog(stamped, names);
      }
    }
    return new SerialLog(stamped, List.of());
  }

  private static List<String> parts(String line, int group) {
    List<String> parts = new ArrayList<>();
    if (line.length() <= LONGEST && (line.indexOf(':') >= 0 || line.indexOf('=') >= 0)) {
      for (Matcher pair = NAMED.matcher(line); pair.find(); ) {
        parts.add(pair.group(group));
      }
    }
    return parts;
  }

  /** The header that the names make. */
  String header() {
    return (stamped ? "time\t" : "") + String.join("\t", names);
  }

  Line rewrite(Line line) {
    if (!stamped && names.isEmpty()) {
      return line;
    }
    int arrow = stamped ? line.text().indexOf(ARROW) : -1;
    String printed = line.text().substring(arrow < 0 ? 0 : arrow + ARROW.length());
    String row =
        names.isEmpty()
            ? printed.replaceAll("[,;\t]\\s*+|(?<=\\d) ++(?=[-\\d])", "\t")
            : String.join(
                "\t", parts(printed, 1).equals(names) ? parts(printed, 2) : List.of(printed));
    boolean values = arrow >= 0 && !row.isEmpty() && !Character.isLetter(row.charAt(0));
    String stamp = values ? line.text().substring(0, arrow) : "time";
    return new Line(line.number(), arrow < 0 ? row : stamp + "\t" + row, line.ended());
  }
}
