package org.plumbline.report.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.plumbline.cohort.Words;

/** The range of an axis, and where it is marked. */
record Scale(double low, double high, List<Tick> ticks) {
  private static final int USUAL_STEPS = 5;

  record Tick(double at, String label) {}

  /** Round numbers that hold all the finite values. */
  static Scale covering(DoubleStream values) {
    DoubleSummaryStatistics all = values.filter(Double::isFinite).summaryStatistics();
    double low = all.getCount() == 0 ? 0 : all.getMin();
    double high = all.getCount() == 0 ? 1 : all.getMax();
    double size = Math.max(Math.abs(low), Math.abs(high));
    double margin = high - low > 1e-6 * size ? (high - low) * 0.02 : size > 0 ? size / 10 : 1;
    double step = roundStep((high - low + 2 * margin) / USUAL_STEPS);
    long first = (long) Math.floor((low >= 0 ? Math.max(0, low - margin) : low - margin) / step);
    long last = (long) Math.ceil((high + margin) / step);
    List<Tick> ticks = new ArrayList<>();
    for (long i = first; i <= last; i++) {
      ticks.add(new Tick(i * step, plain(i * step, step)));
    }
    return new Scale(first * step, last * step, ticks);
  }

  /** One unit for each label, with the label in its middle. */
  static Scale categories(List<String> labels) {
    List<Tick> ticks = new ArrayList<>();
    labels.forEach(label -> ticks.add(new Tick(ticks.size() + 0.5, label)));
    return new Scale(0, labels.size(), ticks);
  }

  /** For values that are given as their logarithms to base ten. */
  static Scale decades(int low, int high) {
    List<Tick> ticks = new ArrayList<>();
    for (int power = low; power <= high; power++) {
      StringBuilder label = new StringBuilder("10");
      String.valueOf(power)
          .chars()
          .forEach(c -> label.append(c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0')));
      ticks.add(new Tick(power, label.toString()));
    }
    return new Scale(low, high, ticks);
  }

  private static double roundStep(double rough) {
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double leading = rough / power;
    return power * (leading < 1.4 ? 1 : leading < 3.2 ? 2 : leading < 7 ? 5 : 10);
  }

  private static String plain(double value, double step) {
    BigDecimal rounded = new BigDecimal(value, new MathContext(9)).stripTrailingZeros();
    String text = Words.fixed(value, Math.max(0, (int) Math.ceil(-Math.log10(step) - 1e-9)));
    return (text.length() > 7 ? rounded.toString() : text).replace('-', '−');
  }

  /** From 0 at the low end to 1 at the high. */
  double share(double value) {
    return (value - low) / (high - low);
  }
}
