package org.plumbline.report;

import static org.plumbline.report.chart.Svg.escape;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plumbline.cohort.Findings;
import org.plumbline.cohort.Grid;
import org.plumbline.report.chart.Svg;

/** A report: one HTML file that loads nothing and runs nothing. All text is escaped. */
public final class Page {
  private static final Pattern FIGURE = Pattern.compile("[-+\\d.,e%±\\[\\] ]*");

  private final String title;
  private final StringBuilder body = new StringBuilder();
  private final Map<String, String> parts = new LinkedHashMap<>();
  private int figures;
  private int tables;

  Page(String title) {
    this.title = title;
  }

  void heading(String text) {
    body.append("<h2>").append(escape(text)).append("</h2>\n");
  }

  void paragraph(String text) {
    body.append("<p>").append(escape(text)).append("</p>\n");
  }

  void notes(List<String> notes) {
    if (!notes.isEmpty()) {
      body.append("<ul>");
      notes.forEach(note -> body.append("<li>").append(escape(note)).append("</li>\n"));
      body.append("</ul>\n");
    }
  }

  void figure(String caption, List<Svg> panels) {
    if (panels.isEmpty()) {
      return;
    }
    figures++;
    body.append("<figure><div class=\"panels\">\n");
    for (int i = 0; i < panels.size(); i++) {
      body.append(panels.get(i).inline());
      parts.put("figure-%s-%s.svg".formatted(figures, i + 1), panels.get(i).standalone());
    }
    body.append(
        "</div><figcaption><b>Figure %s.</b> %s</figcaption></figure>\n"
            .formatted(figures, escape(caption)));
  }

  /** The tables for people go on the page; the tidy ones go among the parts, under {@code name}. */
  void findings(String name, Findings findings) {
    findings.tables().forEach(table -> table(table.caption(), table.grid()));
    notes(findings.notes());
    parts.put(name + ".csv", findings.results().toCsv());
    parts.put(name + "-by-person.csv", findings.people().toCsv());
  }

  void table(String caption, Grid<?> grid) {
    List<List<String>> lines = grid.shown();
    List<List<String>> rows = lines.subList(1, lines.size());
    List<String> aligned =
        IntStream.range(0, lines.get(0).size())
            .mapToObj(c -> rows.stream().allMatch(row -> FIGURE.matcher(row.get(c)).matches()))
            .map(figure -> figure ? " class=\"figure\"" : "")
            .toList();
    body.append(
        "<div class=\"scroll\"><table><caption><b>Table %s.</b> %s</caption>\n<thead>"
            .formatted(++tables, escape(caption)));
    row("th", lines.get(0), aligned);
    body.append("</thead><tbody>\n");
    rows.forEach(cells -> row("td", cells, aligned));
    body.append("</tbody></table></div>\n");
  }

  private void row(String tag, List<String> cells, List<String> aligned) {
    body.append("<tr>");
    for (int c = 0; c < cells.size(); c++) {
      body.append("<%s%s>%s</%s>".formatted(tag, aligned.get(c), typeset(cells.get(c)), tag));
    }
    body.append("</tr>\n");
  }

  /** Columns get their titles, and figures a true minus. */
  private static String typeset(String cell) {
    if (FIGURE.matcher(cell).matches()) {
      return cell.replaceAll("(?<!\\d)-(?=\\d)", "−");
    }
    return escape(Prose.title(cell));
  }

  public void write(Path file) throws IOException {
    try (InputStream css = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
      String style = new String(css.readAllBytes(), StandardCharsets.UTF_8);
      Files.writeString(
          file,
          """
          <!DOCTYPE html>
          <html lang="en"><head><meta charset="utf-8">
          <meta name="viewport" content="width=device-width, initial-scale=1">
          <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
          <title>%s</title><style>
          %s</style></head><body>
          <h1>%s</h1>
          %s</body></html>
          """
              .formatted(escape(title), style, escape(title), body));
    }
  }

  /** Writes each panel as SVG and each result as tidy CSV, for a manuscript. */
  public void writeParts(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (Map.Entry<String, String> part : parts.entrySet()) {
      Files.writeString(folder.resolve(part.getKey()), part.getValue());
    }
  }
}
