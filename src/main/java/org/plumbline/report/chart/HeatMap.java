package org.plumbline.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.plumbline.report.chart.Svg.Anchor;

/** Percent change, with a column for each person. Many people wrap into further strips. */
public final class HeatMap {
  private static final int WIDTH = 3 * Plot.WIDTH;
  private static final int LABELS = 250;
  private static final int ROW = 20;
  private static final int MOST_IN_STRIP = 42;
  private static final int WIDEST_CELL = 52;
  private static final int NARROWEST_WITH_FIGURES = 30;

  /** The change that gets the deepest colour. It is fixed, so that maps can be compared. */
  private static final int FULL_PERCENT = 100;

  private HeatMap() {}

  /** One measure's change by person; a person may be missing. */
  public record Row(String label, Map<String, Double> percentByPerson) {}

  public static List<Svg> strips(List<String> people, List<Row> rows) {
    int count = (people.size() + MOST_IN_STRIP - 1) / MOST_IN_STRIP;
    int each = (people.size() + count - 1) / count;
    double cell = Math.min(WIDEST_CELL, (double) (WIDTH - LABELS) / each);
    List<Svg> strips = new ArrayList<>();
    for (int from = 0; from < people.size(); from += each) {
      int to = Math.min(people.size(), from + each);
      strips.add(strip(people.subList(from, to), rows, cell, to == people.size()));
    }
    return strips;
  }

  private static Svg strip(List<String> people, List<Row> rows, double cell, boolean withKey) {
    int longest = Math.min(14, people.stream().mapToInt(String::length).max().orElse(1));
    boolean level = 6.5 * longest < cell;
    int top = level ? 20 : 12 + 6 * longest;
    int bottom = top + ROW * rows.size();
    Svg svg = new Svg(WIDTH, bottom + (withKey ? 44 : 4), "Percent change by person");
    svg.text(LABELS - 8, top - 6, "Person", Anchor.END, "font-weight=\"bold\"");
    for (int r = 0; r < rows.size(); r++) {
      svg.label(
          LABELS - 8, top + ROW * r + 14, Svg.fitted(rows.get(r).label, LABELS - 8), Anchor.END);
    }
    for (int c = 0; c < people.size(); c++) {
      double left = LABELS + cell * c;
      if (level) {
        svg.label(left + cell / 2, top - 6, people.get(c), Anchor.MIDDLE);
      } else {
        svg.upright(left + cell / 2 + 3.5, top - 4, Svg.fitted(people.get(c), 80), Anchor.START);
      }
      for (int r = 0; r < rows.size(); r++) {
        double percent = rows.get(r).percentByPerson.getOrDefault(people.get(c), Double.NaN);
        cell(svg, left, top + ROW * r, cell, percent);
      }
    }
    for (int step = -4; withKey && step <= 4; step++) {
      double left = LABELS + 48.0 * (step + 4);
      int percent = FULL_PERCENT * step / 4;
      svg.rect(left, bottom + 14, 47, 10, shade(percent));
      svg.label(left + 24, bottom + 38, signed(percent) + "%", Anchor.MIDDLE);
    }
    return svg;
  }

  private static void cell(Svg svg, double left, double top, double width, double percent) {
    if (!Double.isFinite(percent)) {
      svg.line(left + 2, top + ROW - 3, left + width - 3, top + 2, Svg.stroke(Svg.MUTED, 0.6));
      return;
    }
    svg.rect(left, top, width - 1, ROW - 1, shade(percent));
    if (width >= NARROWEST_WITH_FIGURES) {
      svg.label(left + width / 2, top + 13.5, signed(Math.round(percent)), Anchor.MIDDLE);
    }
  }

  private static String signed(long percent) {
    return (percent > 0 ? "+" : percent < 0 ? "−" : "") + Math.abs(percent);
  }

  private static String shade(double percent) {
    double depth = Math.min(1, Math.abs(percent) / FULL_PERCENT);
    return Svg.fill(Svg.colour(percent > 0 ? 1 : 0), 0.03 + 0.87 * depth);
  }
}
