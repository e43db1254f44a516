package org.plumbline.cli;

import java.io.Writer;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.influx.Measurement;
import org.plumbline.influx.Row;
import org.plumbline.recording.CsvOut;

/**
 * The CSV that {@code export} writes. Its header comes from the first point, so a file is not
 * touched until the server has answered.
 */
final class ExportTable implements AutoCloseable {
  private static final DateTimeFormatter UTC_MILLIS =
      new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);

  /** What says which row this is comes first; the measures follow in alphabetical order. */
  private static final List<String> LEADING =
      List.of(
          "subject",
          "ward",
          "time",
          "period",
          "device",
          "channel",
          "trial_id",
          "condition",
          "type",
          "class",
          "activity",
          "movement",
          "level",
          "duration_s");

  private static final Set<String> LEFT_OUT = Set.of("schema", "trace_ap_cm", "trace_ml_cm");

  private final Measurement measurement;
  private final @Nullable Path file;
  private final Writer standardOutput;
  private final List<String> columns = new ArrayList<>();
  private @Nullable CsvOut csv;
  private long rows;

  ExportTable(Measurement measurement, @Nullable Path file, Writer standardOutput) {
    this.measurement = measurement;
    this.file = file;
    this.standardOutput = standardOutput;
  }

  void add(Row row) {
    if (csv == null) {
      csv = open(row.columns());
    }
    csv.row(columns.stream().map(column -> cell(row, column)).toList());
    rows++;
  }

  /** Returns the number of rows. A table of none still gets a header. */
  long finish() {
    if (csv == null) {
      csv = open(measurement.hasSubject() ? List.of("subject", "ward", "time") : List.of("time"));
    }
    return rows;
  }

  private static Object cell(Row row, String column) {
    if (column.equals("time")) {
      return UTC_MILLIS.format(Instant.ofEpochMilli(row.timeMs()));
    }
    return row.isNumber(column) ? row.number(column) : row.text(column);
  }

  private CsvOut open(List<String> stored) {
    Stream.concat(LEADING.stream().filter(stored::contains), stored.stream().sorted())
        .distinct()
        .filter(column -> !LEFT_OUT.contains(column))
        .forEach(columns::add);
    return file == null ? new CsvOut(standardOutput, columns) : CsvOut.create(file, columns);
  }

  @Override
  public void close() {
    if (csv != null) {
      csv.close();
    }
  }
}
