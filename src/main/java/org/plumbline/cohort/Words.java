package org.plumbline.cohort;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.plumbline.stats.Interval;
import org.plumbline.stats.Summary;

/** How figures are printed for people. What is not a number is a dash. */
public final class Words {
  static final Collector<CharSequence, ?, String> COMMAS = Collectors.joining(", ");

  private static final String NONE = "-";
  private static final int MOST_LISTED = 12;

  private Words() {}

  /** Three significant digits, and all those before the point. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return NONE;
    }
    double size = Math.abs(value);
    if (size == 0) {
      return "0";
    }
    if (size < 1e-4 || size >= 1e7) {
      return String.format(Locale.ROOT, "%.2e", value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(3));
    return fixed(value, Math.max(0, 3 - rounded.precision() + rounded.scale()));
  }

  public static String fixed(double value, int decimals) {
    String text = String.format(Locale.ROOT, "%." + decimals + "f", value);
    return Double.isFinite(value) ? text.replaceFirst("^-(?=[0.]+$)", "") : NONE;
  }

  public static String percent(double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%+.1f%%", value) : NONE;
  }

  public static String p(double p) {
    return p < 0.001 ? String.format(Locale.ROOT, "%.1e", p) : fixed(p, 3);
  }

  /** A count, or a rank sum, which may end in a half. */
  static String count(double value) {
    return fixed(value, value == Math.rint(value) ? 0 : 1);
  }

  static String meanAndSd(Summary summary) {
    return number(summary.mean()) + (summary.n() > 1 ? " ± " + number(summary.sd()) : "");
  }

  static String medianAndQuartiles(Summary summary) {
    return within(summary.median(), new Interval(summary.lowerQuartile(), summary.upperQuartile()));
  }

  static String within(double value, Interval interval) {
    return number(value) + (Double.isNaN(interval.low()) ? "" : " [" + span(interval) + "]");
  }

  static String span(Interval interval) {
    return Double.isNaN(interval.low())
        ? NONE
        : number(interval.low()) + ", " + number(interval.high());
  }

  /** Names people so that an id such as 14 cannot be read as a count. */
  static String people(List<String> ids) {
    return (ids.size() == 1 ? "person " : "people ") + some(ids);
  }

  /** The first few, and how many more. */
  public static String some(List<String> names) {
    String first = names.stream().limit(MOST_LISTED).collect(COMMAS);
    if (names.size() > MOST_LISTED) {
      return first + " and " + (names.size() - MOST_LISTED) + " more";
    }
    return names.isEmpty() ? "nothing" : first;
  }
}
