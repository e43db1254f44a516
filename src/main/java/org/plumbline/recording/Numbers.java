package org.plumbline.recording;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads numbers as people and devices write them. Anything else is NaN, never an exception. */
final class Numbers {
  private static final int LONGEST = 64;
  private static final long MOST_EXACT = 100_000_000_000_000_000L;
  private static final double[] POWERS =
      IntStream.rangeClosed(0, 22).mapToDouble(n -> Double.parseDouble("1e" + n)).toArray();
  private static final Pattern NEGATED = Pattern.compile("\\(([\\d.,]+)\\)|([\\d.,]+)-");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([.,' ’])\\d{3}(?:\\1\\d{3})*([.,]\\d*)?");
  private static final Pattern EITHER_WAY = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  private Numbers() {}

  static double parse(String text, char decimal) {
    return parse(text, 0, text.length(), decimal);
  }

  /** The number from {@code from} to {@code to}; {@code decimal} settles what 1,234 means. */
  static double parse(String text, int from, int to, char decimal) {
    if (from == to || to - from > LONGEST) {
      return Double.NaN;
    }
    double value = plain(text, from, to, decimal);
    return Double.isNaN(value) && !Character.isLetter(text.charAt(from))
        ? dressed(text.substring(from, to), decimal)
        : value;
  }

  /** Whether the one mark in a number could as well set off thousands as decimals. */
  static boolean readsEitherWay(String text) {
    return EITHER_WAY.matcher(text).matches();
  }

  /**
   * Allocates nothing, as it runs for every cell of a day-long file. It is exact to 15 digits
   * (Clinger 1990), and off by a unit or two in the last place beyond that.
   */
  private static double plain(String text, int from, int to, char decimal) {
    boolean negative = text.charAt(from) == '-';
    int at = negative || text.charAt(from) == '+' ? from + 1 : from;
    long digits = 0;
    int exponent = 0;
    boolean any = false;
    boolean fraction = false;
    for (; at < to; at++) {
      char c = text.charAt(at);
      if (c >= '0' && c <= '9') {
        any = true;
        if (digits < MOST_EXACT) {
          digits = digits * 10 + c - '0';
          exponent -= fraction ? 1 : 0;
        } else {
          exponent += fraction ? 0 : 1;
        }
      } else if (c == decimal && !fraction) {
        fraction = true;
      } else {
        break;
      }
    }
    double power = exponent + (at < to ? exponent(text, at, to) : 0);
    double value = power < 0 ? digits / tenTo(-power) : digits * tenTo(power);
    return any && Double.isFinite(value) ? (negative ? -value : value) : Double.NaN;
  }

  private static double exponent(String text, int from, int to) {
    if (to - from < 2 || (text.charAt(from) != 'e' && text.charAt(from) != 'E')) {
      return Double.NaN;
    }
    char sign = text.charAt(from + 1);
    int at = sign == '-' || sign == '+' ? from + 2 : from + 1;
    double value = at < to ? 0 : Double.NaN;
    for (; at < to; at++) {
      char c = text.charAt(at);
      value = c >= '0' && c <= '9' ? value * 10 + c - '0' : Double.NaN;
    }
    return sign == '-' ? -value : value;
  }

  private static double tenTo(double power) {
    return power < POWERS.length ? POWERS[(int) power] : Math.pow(10, power);
  }

  /** Typographic digits and signs, thousands marks, and the punctuation that loggers print. */
  private static double dressed(String cell, char decimal) {
    String text =
        Normalizer.normalize(cell, Normalizer.Form.NFKC)
            .replace('−', '-')
            .replace('–', '-')
            .strip();
    Matcher negated = NEGATED.matcher(text);
    if (negated.matches()) {
      text = "-" + negated.group(negated.group(1) == null ? 2 : 1);
    }
    int from = text.startsWith("[") || text.startsWith("(") || text.startsWith("'") ? 1 : 0;
    int to = !text.isEmpty() && ",;])".indexOf(text.charAt(text.length() - 1)) >= 0 ? 1 : 0;
    text = text.substring(from, Math.max(from, text.length() - to));
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches() && !(readsEitherWay(text) && text.indexOf(decimal) >= 0)) {
      String mark = grouped.group(1);
      boolean twice = grouped.group(2) != null && grouped.group(2).startsWith(mark);
      text = twice ? "" : text.replace(mark, "");
    }
    return text.isEmpty() ? Double.NaN : plain(text.replace(',', '.'), 0, text.length(), '.');
  }
}
