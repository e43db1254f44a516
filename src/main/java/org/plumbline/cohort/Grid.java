package org.plumbline.cohort;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.recording.CsvOut;

/** A table of results, built a column at a time from one item a row. */
public final class Grid<T> {
  private final List<T> items;
  private final List<Column> columns = new ArrayList<>();

  private record Column(String name, List<Cell> cells) {
    boolean isBlank() {
      return cells.stream().allMatch(cell -> cell.shown().isEmpty());
    }
  }

  public Grid(List<T> items) {
    this.items = items;
  }

  public Grid<T> text(String name, Function<T, String> value) {
    return add(name, item -> new Cell.Text(value.apply(item)));
  }

  /** Exact in CSV and JSON. People see it as a count, so format other figures as text for them. */
  Grid<T> figure(String name, ToDoubleFunction<T> value) {
    return add(name, item -> new Cell.Figure(value.applyAsDouble(item)));
  }

  Grid<T> flag(String name, Predicate<T> value) {
    return add(name, item -> new Cell.Flag(value.test(item)));
  }

  private Grid<T> add(String name, Function<T, Cell> cell) {
    columns.add(new Column(name, items.stream().map(cell).toList()));
    return this;
  }

  /** The heading and then the rows as people read them, without the columns that are blank. */
  public List<List<String>> shown() {
    List<Column> filled = columns.stream().filter(column -> !column.isBlank()).toList();
    List<List<String>> lines = new ArrayList<>();
    lines.add(filled.stream().map(Column::name).toList());
    IntStream.range(0, items.size())
        .mapToObj(row -> filled.stream().map(column -> column.cells.get(row).shown()).toList())
        .forEach(lines::add);
    return lines;
  }

  /** In aligned columns, for a terminal. */
  String toText() {
    List<List<String>> lines = shown();
    int[] widths = new int[lines.get(0).size()];
    for (List<String> line : lines) {
      for (int c = 0; c < widths.length; c++) {
        widths[c] = Math.max(widths[c], line.get(c).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      StringBuilder padded = new StringBuilder();
      for (int c = 0; c < widths.length; c++) {
        padded.append(line.get(c)).append(" ".repeat(widths[c] - line.get(c).length() + 2));
      }
      text.append(padded.toString().replaceAll("\\p{Cntrl}", " ").stripTrailing()).append('\n');
    }
    return text.toString();
  }

  public String toCsv() {
    StringWriter text = new StringWriter();
    try (CsvOut csv = new CsvOut(text, columns.stream().map(Column::name).toList())) {
      for (int row = 0; row < items.size(); row++) {
        List<Object> cells = new ArrayList<>();
        for (Column column : columns) {
          Cell cell = column.cells.get(row);
          if (cell instanceof Cell.Figure figure) {
            cells.add(figure.value());
          } else {
            cells.add(cell instanceof Cell.Flag flag ? flag.value() : cell.shown());
          }
        }
        csv.row(cells);
      }
    }
    return text.toString();
  }

  void addTo(ArrayNode json) {
    for (int row = 0; row < items.size(); row++) {
      ObjectNode object = json.addObject();
      for (Column column : columns) {
        put(object, column.name, column.cells.get(row));
      }
    }
  }

  private static void put(ObjectNode object, String name, Cell cell) {
    if (cell instanceof Cell.Flag flag) {
      object.put(name, flag.value());
    } else if (!(cell instanceof Cell.Figure figure)) {
      object.put(name, cell.shown());
    } else if (!Double.isFinite(figure.value())) {
      object.putNull(name);
    } else if (figure.value() == (int) figure.value()) {
      object.put(name, (int) figure.value());
    } else {
      object.put(name, figure.value());
    }
  }
}
