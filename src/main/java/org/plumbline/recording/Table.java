package org.plumbline.recording;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;

/** A small table with a header, held in memory. Columns are found in any letter case. */
public final class Table {
  private final Path file;
  private final List<String> columns;
  private final List<Row> rows = new ArrayList<>();

  private Table(Path file, List<String> columns) {
    this.file = file;
    this.columns = columns;
  }

  public static Table read(Path file) {
    try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(text(file))) {
      List<CsvRecord> records = csv.stream().toList();
      Table table = new Table(file, records.get(0).getFields());
      for (CsvRecord record : records.subList(1, records.size())) {
        table.rows.add(table.new Row(record.getStartingLineNumber(), record.getFields()));
      }
      return table;
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read; check the path", e);
    }
  }

  static BufferedReader text(Path file) throws IOException {
    InputStream in = Files.newInputStream(file);
    return new BufferedReader(
        new InputStreamReader(
            file.toString().endsWith(".gz") ? new GZIPInputStream(in, 1 << 16) : in,
            StandardCharsets.UTF_8));
  }

  public Path file() {
    return file;
  }

  /** The names in the header, as they are written. */
  public List<String> columns() {
    return columns;
  }

  public List<Row> rows() {
    return rows;
  }

  public boolean has(String column) {
    return indexOf(column) >= 0;
  }

  /** The column's name as it is written; throws, listing the columns, if there is none such. */
  public String require(String column) {
    if (!has(column)) {
      throw new InputException(file + ": no column '" + column + "'; choose from " + columns);
    }
    return columns.get(indexOf(column));
  }

  private int indexOf(String column) {
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).equalsIgnoreCase(column)) {
        return i;
      }
    }
    return -1;
  }

  /** One row. A column that the table lacks reads as empty. */
  public final class Row {
    private final long line;
    private final List<String> cells;

    private Row(long line, List<String> cells) {
      this.line = line;
      this.cells = cells;
    }

    /** The file and line, to start a message with. */
    public String where() {
      return file + ", line " + line;
    }

    public String text(String column) {
      int index = indexOf(column);
      return index < 0 || index >= cells.size() ? "" : cells.get(index);
    }

    /** The cell as a number: NaN if it is empty or says NA; throws if it is other text. */
    public double number(String column) {
      String text = text(column);
      try {
        return text.isEmpty() || text.equals("NA") ? Double.NaN : Double.parseDouble(text);
      } catch (NumberFormatException e) {
        throw new InputException(where() + ": " + column + " '" + text + "' is not a number", e);
      }
    }

    @Nullable Double optionalNumber(String column) {
      double value = number(column);
      return Double.isNaN(value) ? null : value;
    }

    String first(String... names) {
      return List.of(names).stream().filter(Table.this::has).findFirst().map(this::text).orElse("");
    }

    Map<String, String> cells() {
      Map<String, String> named = new LinkedHashMap<>();
      columns.forEach(column -> named.put(column, text(column)));
      return named;
    }

    <T> T explain(Supplier<T> reading) {
      try {
        return reading.get();
      } catch (InputException e) {
        throw new InputException(where() + ": " + e.getMessage(), e);
      }
    }
  }
}
