package org.plumbline.training.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.plumbline.cohort.Outliers;
import org.plumbline.cohort.Pairing;
import org.plumbline.report.chart.CohortCharts;
import org.plumbline.report.chart.Svg;

/** A report as one printable HTML file that loads nothing. */
final class Page {
  /** With more columns than this, a confusion matrix turns its headings on their side. */
  private static final int ROOMY_COLUMNS = 9;

  private final StringBuilder html = new StringBuilder();

  private Page() {}

  static String of(Paper paper) {
    Page page = new Page();
    page.raw("<!doctype html>\n<html lang=\"en\"><meta charset=\"utf-8\">");
    page.raw("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
    page.element("title", "", paper.title()).raw("<style>" + style() + "</style><main>");
    page.element("h1", "", paper.title());
    paper.preamble().forEach(line -> page.element("p", "", line));
    page.headline(paper.scores());
    page.tables(paper.tables());
    for (Section section : paper.sections()) {
      page.element("h2", "", section.title());
      page.element("p", " class=\"brief\"", section.assessment().brief());
      section.notes().forEach(note -> page.element("p", "", note));
      if (section.assessment() instanceof Regression regression) {
        page.blandAltman(regression);
      }
      page.tables(section.tables());
    }
    return page.raw("</main></html>").html.toString();
  }

  private void headline(Map<String, Double> scores) {
    raw("<dl>");
    scores.forEach(
        (name, score) -> {
          raw("<div>").element("dt", "", Scores.title(name));
          element("dd", "", Scores.show(name, score)).raw("</div>");
        });
    raw("</dl>");
  }

  private void blandAltman(Regression regression) {
    List<Pairing.Pair> pairs =
        regression.pairs().stream()
            .map(pair -> new Pairing.Pair(pair.person(), pair.truth(), pair.predicted()))
            .toList();
    Pairing pairing = new Pairing("", "", "true", "predicted", pairs, Outliers.DEFAULT);
    raw(CohortCharts.blandAltman("Bland–Altman", "mean of the two", pairing).inline());
  }

  private void tables(List<Table> tables) {
    raw("<div class=\"tables\">");
    for (Table table : tables) {
      boolean crowded =
          table.shading() == Table.Shading.MATRIX && table.header().size() > ROOMY_COLUMNS;
      raw(crowded ? "<div><table class=\"crowded\">" : "<div><table>");
      element("caption", "", table.title()).raw("<thead><tr>");
      table.header().forEach(name -> element("th", " scope=\"col\"", name));
      raw("</tr></thead><tbody>");
      for (int r = 0; r < table.rows().size(); r++) {
        List<String> row = table.rows().get(r);
        raw("<tr>").element("th", " scope=\"row\"", row.get(0));
        for (int c = 1; c < row.size(); c++) {
          element("td", shading(table, r, c), row.get(c));
        }
        raw("</tr>");
      }
      raw("</tbody></table></div>");
    }
    raw("</div>");
  }

  private static String shading(Table table, int r, int c) {
    List<String> row = table.rows().get(r);
    return switch (table.shading()) {
      case NONE -> "";
      case BARS -> c + 1 < row.size() ? "" : shade("bar", value(row.get(c)) / 100);
      case MATRIX -> {
        double share = value(row.get(c)) / row.stream().skip(1).mapToDouble(Page::value).sum();
        yield share > 0 ? shade(c == r + 1 ? "right" : "wrong", share) : " class=\"none\"";
      }
    };
  }

  private static double value(String cell) {
    return Double.parseDouble(cell.replace("%", ""));
  }

  private static String shade(String kind, double share) {
    return String.format(Locale.ROOT, " class=\"%s\" style=\"--share:%.3f\"", kind, share);
  }

  private Page element(String tag, String attributes, String text) {
    return raw("<" + tag + attributes + ">" + Svg.escape(text) + "</" + tag + ">");
  }

  private Page raw(String markup) {
    html.append(markup).append('\n');
    return this;
  }

  private static String style() {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
