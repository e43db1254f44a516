package org.plumbline.recording;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.plumbline.domain.InputException;

/**
 * How a recording's lines are cut, and where its data starts.
 *
 * @param width how many cells a whole row has; 0 if that varies
 * @param statedRateHz the rate that the lines above the data give, or NaN
 */
record Layout(
    Path file, SerialLog log, char separator, long firstLine, int width, double statedRateHz) {
  static final int JUDGED_ROWS = 2_000;
  private static final int TYPICAL_ROWS = 41;
  private static final int RUN = 10;

  /** A layout, with the lines that it was found from. */
  record Found(
      Layout layout,
      List<Line> above,
      Header header,
      List<List<String>> rows,
      DecimalMarks marks) {}

  /** How many cells of a line are numbers or times, and whether the first one is. */
  private record Shape(int numbers, boolean leading, int cells, int width) {
    static Shape of(Cells row) {
      int numbers = 0;
      int width = 0;
      boolean leading = false;
      for (int i = 0; i < row.count(); i++) {
        boolean number =
            Double.isFinite(row.number(i, '.')) || Double.isFinite(DateText.seconds(row.text(i)));
        leading |= number && width == 0;
        numbers += number ? 1 : 0;
        width = row.isEmpty(i) ? width : i + 1;
      }
      return new Shape(numbers, leading, row.count(), width);
    }
  }

  /** The lines' shapes, each worked out when it is asked for: few ever are. */
  private static final class Shapes extends AbstractList<Shape> {
    private final List<Line> lines;
    private final Cells cells;

    Shapes(List<Line> lines, Cells cells) {
      this.lines = lines;
      this.cells = cells;
    }

    @Override
    public Shape get(int index) {
      return Shape.of(cells.split(lines.get(index).text(), lines.get(index).number()));
    }

    @Override
    public int size() {
      return lines.size();
    }
  }

  static Found find(Path file, List<Line> head) {
    SerialLog log = SerialLog.of(head);
    List<Line> rewritten = Blocks.first(head).stream().map(log::rewrite).toList();
    char separator = Dialect.separator(file, rewritten);
    Cells cells = new Cells(file, separator);
    List<Line> lines =
        rewritten.stream().filter(line -> holdsSomething(line.text(), separator)).toList();
    List<Shape> shapes = new Shapes(lines, cells);
    List<Shape> numeric = new ArrayList<>();
    for (int i = lines.size() - 1; i >= 0 && numeric.size() < TYPICAL_ROWS; i--) {
      if (shapes.get(i).numbers > 0 && !Dialect.isRemark(lines.get(i).text())) {
        numeric.add(shapes.get(i));
      }
    }
    int start = numeric.isEmpty() ? -1 : firstRun(lines, shapes, numeric);
    if (start < 0 || lines.get(start).number() > FileLimits.LINES_ABOVE_DATA) {
      throw noData(file, lines);
    }
    List<Shape> early = shapes.subList(start, Math.min(shapes.size(), start + TYPICAL_ROWS));
    int width = Math.max(median(numeric, Shape::width), median(early, Shape::width));
    List<Line> above = new ArrayList<>(lines.subList(0, start));
    if (!log.names().isEmpty()) {
      above.add(new Line(0, log.header(), true));
    }
    Header header = new Header(file, above, lines.get(start), separator, width);
    // A first row with a spoilt first cell is data all the same.
    while (header.titleLine() > 0
        && lines.get(start - 1).number() > header.titleLine()
        && shapes.get(start - 1).numbers > 1) {
      start--;
    }
    List<List<String>> rows = new ArrayList<>();
    for (Line line : lines.subList(start, Math.min(lines.size(), start + JUDGED_ROWS))) {
      if (!Dialect.isRemark(line.text())) {
        rows.add(cells.split(line.text(), line.number()).texts());
      }
    }
    if (separator == ',' && splitsDecimals(header.titleCount(), width, rows)) {
      throw new InputException(
          "%s, line %d: has commas both between cells and before decimals; save it with semicolons or decimal points"
              .formatted(file, lines.get(start).number()));
    }
    int whole = median(numeric, Shape::cells);
    boolean even = numeric.stream().filter(shape -> shape.cells != whole).count() <= 2;
    Layout layout =
        new Layout(
            file,
            log,
            separator,
            lines.get(start).number(),
            even ? whole : 0,
            StatedRate.of(above));
    return new Found(
        layout,
        above,
        header,
        rows,
        new DecimalMarks(rows.subList(0, Math.min(rows.size(), 4 * TYPICAL_ROWS)), separator));
  }

  /** More cells than titles, all whole numbers, and some that only half of a number looks like. */
  private static boolean splitsDecimals(int titles, int width, List<List<String>> rows) {
    List<String> cells = rows.stream().limit(TYPICAL_ROWS).flatMap(List::stream).toList();
    return width > titles + 1
        && width <= 2 * titles
        && cells.stream().noneMatch(cell -> cell.contains("."))
        && cells.stream().anyMatch(cell -> cell.matches("0\\d+|-0"));
  }

  /** The first line from which most lines are shaped like the late ones, which must be data. */
  private static int firstRun(List<Line> lines, List<Shape> shapes, List<Shape> late) {
    int typical = median(late, Shape::numbers);
    boolean leading = median(late, shape -> shape.leading ? 1 : 0) == 1;
    IntPredicate isData =
        i -> {
          Shape shape = shapes.get(i);
          return 2 * shape.numbers > typical
              && (shape.leading || !leading)
              && !Dialect.isRemark(lines.get(i).text());
        };
    for (int i = 0; i < lines.size(); i++) {
      int run = Math.min(RUN, lines.size() - i);
      long alike = isData.test(i) ? IntStream.range(i, i + run).filter(isData).count() : 0;
      if (3 * alike >= 2L * run && (alike >= run - 1 || isData.test(i + 1))) {
        return i;
      }
    }
    return -1;
  }

  private static boolean holdsSomething(String line, char separator) {
    return line.chars().anyMatch(c -> c > ' ' && c != separator && c != '"');
  }

  private static int median(List<Shape> shapes, ToIntFunction<Shape> measure) {
    return shapes.stream().mapToInt(measure).sorted().toArray()[shapes.size() / 2];
  }

  private static InputException noData(Path file, List<Line> lines) {
    if (lines.isEmpty()) {
      return new InputException(file + ": is empty; export it again");
    }
    Line last = lines.get(lines.size() - 1);
    return new InputException(
        "%s: has no rows of plain numbers up to line %d; export the samples as a table"
            .formatted(file, Math.min(last.number(), FileLimits.LINES_ABOVE_DATA)));
  }
}
