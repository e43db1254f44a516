package org.plumbline.report.chart;

import java.util.List;
import org.plumbline.domain.Labels;

/** A drawing, in pixels from its top left corner. All text is escaped on the way in. */
public final class Svg {
  static final String INK = "#1d2530";
  static final String MUTED = "#5d6875";
  static final String FAINT = "#e3e7eb";

  /** Okabe and Ito's colours, which stay apart for the colour-blind. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#8c6d31", INK);

  private final int width;
  private final int height;
  private final String title;
  private final StringBuilder body = new StringBuilder();

  /** Which part of a text stands at its position. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  Svg(int width, int height, String title) {
    this.width = width;
    this.height = height;
    this.title = title;
  }

  static String colour(int series) {
    return COLOURS.get(series % COLOURS.size());
  }

  /** Makes text safe between tags and in quoted attributes, in both HTML and XML. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;")
        .replaceAll("\\p{Cntrl}", " ");
  }

  /** Cuts a label to about a width in pixels. */
  static String fitted(String text, double pixels) {
    int most = Math.max(2, (int) (pixels / 5.6));
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }

  /** The attributes of a line. */
  static String stroke(String colour, double width) {
    return "fill=\"none\" stroke=\"%s\" stroke-width=\"%s\"".formatted(colour, width);
  }

  static String dashed(String colour) {
    return stroke(colour, 1) + " stroke-dasharray=\"4 3\"";
  }

  /** The attributes of a filled shape. */
  static String fill(String colour, double opacity) {
    return "fill=\"%s\" fill-opacity=\"%s\"".formatted(colour, round(100 * opacity) / 100);
  }

  void line(double x1, double y1, double x2, double y2, String style) {
    polyline(new double[] {x1, x2}, new double[] {y1, y2}, style);
  }

  void polyline(double[] x, double[] y, String style) {
    body.append("<polyline points=\"");
    for (int i = 0; i < x.length; i++) {
      body.append(round(x[i])).append(',').append(round(y[i])).append(' ');
    }
    body.append("\" stroke-linejoin=\"round\" ").append(style).append("/>");
  }

  void rect(double x, double y, double w, double h, String style) {
    body.append(
        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" %s/>"
            .formatted(round(x), round(y), round(w), round(h), style));
  }

  void dot(double x, double y, double radius, String style) {
    body.append(
        "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" %s/>".formatted(round(x), round(y), radius, style));
  }

  void text(double x, double y, String text, Anchor anchor, String style) {
    body.append(
        "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\" %s>%s</text>"
            .formatted(round(x), round(y), Labels.of(anchor), style, escape(text)));
  }

  void label(double x, double y, String text, Anchor anchor) {
    text(x, y, text, anchor, "fill=\"" + INK + "\"");
  }

  /** A label that reads upwards. */
  void upright(double x, double y, String text, Anchor anchor) {
    String turn = "transform=\"rotate(-90 %s %s)\"".formatted(round(x), round(y));
    text(x, y, text, anchor, "fill=\"" + INK + "\" " + turn);
  }

  /** For the inside of an HTML page. */
  public String inline() {
    return element("");
  }

  /** For a file of its own. */
  public String standalone() {
    return element(" xmlns=\"http://www.w3.org/2000/svg\"");
  }

  private String element(String namespace) {
    return """
    <svg%s viewBox="0 0 %s %s" width="%s" height="%s" role="img" font-size="11" \
    font-family="Helvetica, Arial, sans-serif"><title>%s</title>%s</svg>
    """
        .formatted(namespace, width, height, width, height, escape(title), body);
  }

  private static double round(double value) {
    return Math.round(value * 10) / 10.0;
  }
}
