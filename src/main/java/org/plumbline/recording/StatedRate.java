package org.plumbline.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the sample rate in the lines above the data. One that is in doubt counts as none. */
final class StatedRate {
  private static final String NUMBER = "(\\d{1,6}(?:[.,]\\d{1,15})?(?:e[-+]?\\d{1,3})?)";
  private static final String BETWEEN = "[\\s\"',;:=]{0,8}";
  private static final Pattern RATE =
      Pattern.compile(
          "(?i)(?:(?:sampl\\w{0,4}|output|update|measurement|data|acquisition|"
              + "frame|logging|recording)[ _]?"
              + "(?:rate|freq(?:uency)?)|^\\W{0,4}(?:rate|frequency|freq|fs|odr|"
              + "abtastrate))(?:[ _]?[(\\[]?hz[)\\]]?)?"
              + BETWEEN
              + NUMBER
              + " ?(khz)?");
  private static final Pattern INTERVAL =
      Pattern.compile(
          "(?i)(?:interval|sampl\\w{0,4}[ _]?period)" + BETWEEN + NUMBER + " ?(m)?s\\b");

  /** As in "recorded at 50 Hz", but not in "low-passed at 6 Hz". */
  private static final Pattern IN_PASSING =
      Pattern.compile("(?i)^(?:(?!filter|pass|notch|cut).){0,200}?\\bat " + NUMBER + " ?(k)?hz");

  private static final Pattern OTHER_SENSOR =
      Pattern.compile("(?i)^\\W*(mag|baro|temp|gps|video|camera)");
  private static final Pattern LEADING_SENSOR = Pattern.compile("(?i)^\\W*acc");

  /** 1,000 or 6.250 may have thousands or decimals. */
  private static final Pattern EITHER_WAY = Pattern.compile("[1-9][.,]\\d{3}");

  private StatedRate() {}

  /** In Hz, or NaN. */
  static double of(List<Line> above) {
    List<String> lines =
        above.stream().map(Line::text).filter(OTHER_SENSOR.asPredicate().negate()).toList();
    return stated(lines.stream().filter(LEADING_SENSOR.asPredicate()).toList(), RATE)
        .or(() -> stated(lines, RATE))
        .or(() -> stated(lines, INTERVAL))
        .or(() -> stated(lines, IN_PASSING))
        .or(() -> Blocks.rateHz(above))
        .orElse(Double.NaN);
  }

  /** Empty if no line states one in this way, and NaN if they disagree. */
  private static Optional<Double> stated(List<String> lines, Pattern way) {
    List<Double> rates = new ArrayList<>();
    for (String line : lines) {
      Matcher found = way.matcher(line);
      if (found.find()) {
        double number = Double.parseDouble(found.group(1).replace(',', '.'));
        double perUnit = found.group(2) == null ? 1 : 1000;
        boolean doubtful = perUnit == 1 && EITHER_WAY.matcher(found.group(1)).matches();
        rates.add(doubtful ? Double.NaN : perUnit * (way.equals(INTERVAL) ? 1 / number : number));
      }
    }
    return rates.stream().reduce((one, other) -> one.equals(other) ? one : Double.NaN);
  }
}
