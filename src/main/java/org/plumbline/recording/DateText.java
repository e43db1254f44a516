package org.plumbline.recording;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Times written as text. A date counts only if its year comes first. Of 01/02/2024 we need not know
 * the month: the time of day is enough, as a clock that rolls over at midnight.
 */
final class DateText {
  private static final int LONGEST = 64;
  private static final Pattern TIME =
      Pattern.compile(
          "['\\[]?(?:(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)[T _]+|([^:]*\\d)(?: days?)?[T ,_]+)?"
              + "(\\d{1,3}):(\\d\\d?)(?::(\\d\\d?))?(?:([.,:])(\\d{1,9}))?"
              + " ?([AaPp][Mm])? ?(?:Z|UTC|GMT)?(?:([+-]\\d\\d):?(\\d\\d)?)?['\\]]?");

  /** 20240315102030250 or 20240315_102030.25. Fourteen digits alone may be a count. */
  private static final Pattern COMPACT =
      Pattern.compile(
          "(?!\\d{14}$)(20[0-4]\\d)([01]\\d)([0-3]\\d)[T_ -]?([0-2]\\d)([0-5]\\d)([0-5]\\d)"
              + "(?:[._](\\d{1,8})|(\\d{3}))?");

  private DateText() {}

  /** Seconds from 1970 or from midnight; NaN if the text is no time. */
  static double seconds(String text) {
    if (text.length() > LONGEST) {
      return Double.NaN;
    }
    if (text.indexOf(':') < 0) {
      return text.startsWith("20") ? compactSeconds(text) : Double.NaN;
    }
    Matcher time = TIME.matcher(text);
    if (!time.matches()) {
      return Double.NaN;
    }
    try {
      long days =
          time.group(1) == null
              ? 0
              : LocalDate.of(whole(time.group(1)), whole(time.group(2)), whole(time.group(3)))
                  .toEpochDay();
      return days * 86_400.0 + clock(time) - zone(time) + fraction(time);
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  private static double compactSeconds(String text) {
    Matcher time = COMPACT.matcher(text);
    // At most one of the two fractions is there, and a last zero changes neither.
    return time.matches() ? seconds(time.replaceFirst("$1-$2-$3 $4:$5:$6.$7$8\\0")) : Double.NaN;
  }

  private static int clock(Matcher time) {
    int first = whole(time.group(5));
    int second = whole(time.group(6));
    if (time.group(7) == null && time.group(9) != null) {
      // Spreadsheets shorten a time with decimals to minutes and seconds.
      return first * 60 + second;
    }
    String half = time.group(10);
    int hours = half == null ? first : first % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
    return hours * 3600 + second * 60 + whole(time.group(7));
  }

  private static int zone(Matcher time) {
    String hours = time.group(11);
    int minutes =
        hours != null && hours.startsWith("-") ? -whole(time.group(12)) : whole(time.group(12));
    return whole(hours) * 3600 + minutes * 60;
  }

  private static double fraction(Matcher time) {
    String digits = time.group(9);
    if (digits == null) {
      return 0;
    }
    // After a colon the digits count milliseconds, with or without their leading zeros.
    int places = time.group(8).equals(":") ? Math.max(3, digits.length()) : digits.length();
    return whole(digits) / Math.pow(10, places);
  }

  private static int whole(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
