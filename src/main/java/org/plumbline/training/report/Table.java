package org.plumbline.training.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Figures laid out for people to read. The first column names the row. */
public record Table(String title, List<String> header, List<List<String>> rows, Shading shading) {
  /** How a page may colour the cells. */
  public enum Shading {
    NONE,
    /** Counts, each as a share of its row; the diagonal is right and the rest wrong. */
    MATRIX,
    /** The last column is a percentage. */
    BARS
  }

  public static <T> Table of(
      String title, List<String> header, List<T> items, Function<T, List<String>> cells) {
    return new Table(title, header, items.stream().map(cells).toList(), Shading.NONE);
  }

  public Table shadedAs(Shading how) {
    return new Table(title, header, rows, how);
  }

  public static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }

  /** Three significant digits, or the whole number. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return "-";
    }
    return Math.abs(value) >= 100
        ? String.valueOf(Math.round(value))
        : BigDecimal.valueOf(value).round(new MathContext(3)).toPlainString();
  }
}
