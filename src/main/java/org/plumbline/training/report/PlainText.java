package org.plumbline.training.report;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A report for the terminal. It ends with the results, which is where the reader's eye is. */
final class PlainText {
  /** A wider table would wrap; a confusion matrix then names its columns by number. */
  private static final int COLUMNS = 120;

  private final StringBuilder text = new StringBuilder();

  private PlainText() {}

  static String of(Paper paper) {
    PlainText out = new PlainText();
    out.line(paper.title());
    paper.preamble().forEach(out::line);
    paper.tables().forEach(out::table);
    for (Section section : paper.sections()) {
      out.line("");
      out.line("== " + section.title() + " ==");
      section.notes().forEach(out::line);
      section.tables().forEach(out::table);
    }
    out.line("");
    paper.sections().forEach(s -> out.line(s.title() + ": " + s.assessment().brief()));
    return out.text.toString();
  }

  private void table(Table table) {
    line("");
    line(table.title());
    List<List<String>> rows =
        Stream.concat(Stream.of(table.header()), table.rows().stream()).toList();
    if (table.shading() == Table.Shading.MATRIX && IntStream.of(widths(rows)).sum() > COLUMNS) {
      rows = numbered(table);
    }
    int[] widths = widths(rows);
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int c = 0; c < row.size(); c++) {
        String gap = " ".repeat(widths[c] - row.get(c).length());
        line.append(c == 0 ? "  " + row.get(c) + gap : gap + row.get(c));
      }
      line(line.toString().stripTrailing());
    }
  }

  /** A column that has no row of its own, such as {@code unknown}, keeps its name. */
  private static List<List<String>> numbered(Table matrix) {
    int classes = matrix.rows().size();
    List<String> header =
        IntStream.range(0, matrix.header().size())
            .mapToObj(c -> c == 0 || c > classes ? matrix.header().get(c) : String.valueOf(c))
            .toList();
    Stream<List<String>> rows =
        IntStream.range(0, classes)
            .mapToObj(
                r -> {
                  List<String> row = matrix.rows().get(r);
                  Stream<String> name = Stream.of((r + 1) + " " + row.get(0));
                  return Stream.concat(name, row.stream().skip(1)).toList();
                });
    return Stream.concat(Stream.of(header), rows).toList();
  }

  private static int[] widths(List<List<String>> rows) {
    return IntStream.range(0, rows.get(0).size())
        .map(c -> (c == 0 ? 0 : 2) + rows.stream().mapToInt(r -> r.get(c).length()).max().orElse(0))
        .toArray();
  }

  /** Names come from the user's files, and must not be able to steer a terminal. */
  private void line(String line) {
    text.append(line.replaceAll("\\p{Cntrl}", " ")).append('\n');
  }
}
