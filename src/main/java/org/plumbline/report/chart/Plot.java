package org.plumbline.report.chart;

import java.util.Arrays;
import java.util.List;
import org.plumbline.report.chart.Svg.Anchor;

/** A pair of axes under a title. Positions are in the units of the data. */
final class Plot {
  /** Three of these fill the width of a page. */
  static final int WIDTH = 300;

  private static final int HEIGHT = 264;
  private static final int LEFT = 54;
  private static final int RIGHT = 10;
  private static final int TOP = 26;
  private static final int BOTTOM = 40;
  private static final int LEGEND_ROW = 15;

  final Svg svg;
  private final Scale across;
  private final Scale up;
  private final int right;
  private final int bottom;

  /** An axis: its range, and what it shows. */
  record Axis(Scale scale, String title) {}

  private Plot(String title, Axis x, Axis y, int width, int height, List<String> legend) {
    int perRow = legend.size() <= 3 ? Math.max(1, legend.size()) : 2;
    svg =
        new Svg(
            width,
            height + LEGEND_ROW * ((legend.size() + perRow - 1) / perRow),
            (y.title + " " + title).strip());
    across = x.scale;
    up = y.scale;
    right = width - RIGHT;
    bottom = height - BOTTOM;
    svg.text(
        LEFT, 15, Svg.fitted(title, 0.9 * (width - LEFT)), Anchor.START, "font-weight=\"bold\"");
    drawAxes(x.title, y.title);
    double slot = (double) (right - LEFT) / perRow;
    for (int i = 0; i < legend.size(); i++) {
      int row = i / perRow;
      double left = LEFT + slot * (i % perRow);
      svg.rect(left, height + LEGEND_ROW * row, 9, 9, Svg.fill(Svg.colour(i), 1));
      svg.label(
          left + 13,
          height + LEGEND_ROW * row + 8.5,
          Svg.fitted(legend.get(i), slot - 16),
          Anchor.START);
    }
  }

  static Plot of(String title, Axis x, Axis y) {
    return new Plot(title, x, y, WIDTH, HEIGHT, List.of());
  }

  /** Two to the width of a page. The legend names the series in the order of their colours. */
  static Plot wide(String title, Axis x, Axis y, List<String> legend) {
    return new Plot(title, x, y, 3 * WIDTH / 2, HEIGHT, legend);
  }

  /** With axes of equal length, four to the width of a page. */
  static Plot square(String title, Axis x, Axis y) {
    int width = 3 * WIDTH / 4;
    return new Plot(title, x, y, width, width - LEFT - RIGHT + TOP + BOTTOM, List.of());
  }

  private void drawAxes(String xTitle, String yTitle) {
    String axis = Svg.stroke(Svg.INK, 0.8);
    for (Scale.Tick tick : up.ticks()) {
      level(tick.at(), Svg.stroke(Svg.FAINT, 0.6));
      svg.line(LEFT - 4, y(tick.at()), LEFT, y(tick.at()), axis);
      svg.label(LEFT - 7, y(tick.at()) + 3.8, tick.label(), Anchor.END);
    }
    List<Scale.Tick> ticks = across.ticks();
    double room = (double) (right - LEFT) / ticks.size();
    int longest = ticks.stream().mapToInt(tick -> tick.label().length()).max().orElse(1);
    int every = ticks.size() <= 4 ? 1 : (int) Math.ceil((Math.min(longest, 10) + 1) * 5.6 / room);
    for (int i = 0; i < ticks.size(); i += every) {
      double at = x(ticks.get(i).at());
      svg.line(at, bottom, at, bottom + 4, axis);
      svg.label(at, bottom + 16, Svg.fitted(ticks.get(i).label(), room * every), Anchor.MIDDLE);
    }
    svg.polyline(new double[] {LEFT, LEFT, right}, new double[] {TOP, bottom, bottom}, axis);
    svg.label((LEFT + right) / 2.0, bottom + 32, Svg.fitted(xTitle, right - LEFT), Anchor.MIDDLE);
    svg.upright(13, (TOP + bottom) / 2.0, Svg.fitted(yTitle, bottom + 10.0), Anchor.MIDDLE);
  }

  double x(double value) {
    return LEFT + across.share(value) * (right - LEFT);
  }

  double y(double value) {
    return bottom - up.share(value) * (bottom - TOP);
  }

  void line(double x1, double y1, double x2, double y2, String style) {
    svg.line(x(x1), y(y1), x(x2), y(y2), style);
  }

  /** A line across the whole plot. */
  void level(double value, String style) {
    svg.line(LEFT, y(value), right, y(value), style);
  }

  /** Words at the right end of a level, just above it. */
  void annotate(double value, String words) {
    String halo = "stroke=\"#fff\" stroke-width=\"2.5\" paint-order=\"stroke\" font-size=\"10\"";
    svg.text(
        right,
        y(value) - 3.5,
        words.replace('-', '−'),
        Anchor.END,
        halo + " fill=\"" + Svg.MUTED + "\"");
  }

  void box(double left, double low, double rightEnd, double high, String style) {
    svg.rect(x(left), y(high), x(rightEnd) - x(left), y(low) - y(high), style);
  }

  void curve(double[] xs, double[] ys, String style) {
    svg.polyline(
        Arrays.stream(xs).map(this::x).toArray(), Arrays.stream(ys).map(this::y).toArray(), style);
  }

  void dot(double atX, double atY, double radius, String style) {
    svg.dot(x(atX), y(atY), radius, style);
  }
}
