package org.plumbline.influx;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import org.plumbline.domain.ActivitySpan;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Effort;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Movement;
import org.plumbline.domain.Period;
import org.plumbline.domain.Risk;
import org.plumbline.domain.SubjectSummary;
import org.plumbline.domain.SwayWindow;
import org.plumbline.domain.Trial;

/**
 * Reads the archive; safe to share between threads. Lists are oldest first. A number that was not
 * finite was not stored, and reads as NaN. An {@link IOException}'s message is fit for a user.
 */
public final class History implements AutoCloseable {
  private static final int MOST_TRIES = 5;
  private static final Duration RETRY_AFTER = Duration.ofMillis(100);

  private final Connection connection;

  /** Nothing is sent until the first read. */
  public History(InfluxSettings settings) {
    this(settings, System.getenv());
  }

  History(InfluxSettings settings, Map<String, String> environment) {
    connection = new Connection(settings, environment);
  }

  public List<SwayWindow> sway(Selection selection) throws IOException {
    return list(Measurement.SWAY, selection, StoredResults::sway);
  }

  public List<ActivitySpan> activity(Selection selection) throws IOException {
    return list(Measurement.ACTIVITY, selection, StoredResults::activity);
  }

  /** Each alert once, at its highest revision. */
  public List<Alert> alerts(Selection selection) throws IOException {
    return list(Measurement.ALERT, selection, StoredResults::alert);
  }

  /** Descriptors come back in alphabetical order. */
  public List<Trial> trials(Selection selection) throws IOException {
    return list(Measurement.TRIAL, selection, StoredResults::trial);
  }

  public List<Effort> efforts(Selection selection) throws IOException {
    return list(Measurement.EFFORT, selection, StoredResults::effort);
  }

  public List<Movement> movements(Selection selection) throws IOException {
    return list(Measurement.MOVEMENT, selection, StoredResults::movement);
  }

  public List<Risk> risks(Selection selection) throws IOException {
    return list(Measurement.RISK, selection, StoredResults::risk);
  }

  public List<SubjectSummary> summaries(Selection selection, Period period) throws IOException {
    return list(Measurement.SUBJECT_SUMMARY, selection.period(period), StoredResults::summary);
  }

  /** Passes on any number of points in bounded memory, person by person. */
  public void scan(Measurement measurement, Selection selection, Consumer<Row> rows)
      throws IOException {
    select(selection.query(measurement, measurement.hasSubject()), selection, rows);
  }

  /**
   * InfluxDB shows a point field by field while it is being written, so a torn read is repeated.
   */
  private <T> List<T> list(Measurement measurement, Selection selection, Function<Row, T> reader)
      throws IOException {
    for (int tries = 1; ; tries++) {
      try {
        return read(measurement, selection, reader);
      } catch (InputException torn) {
        if (tries == MOST_TRIES) {
          throw torn;
        }
        LockSupport.parkNanos(RETRY_AFTER.toNanos());
      }
    }
  }

  private <T> List<T> read(Measurement measurement, Selection selection, Function<Row, T> reader)
      throws IOException {
    List<T> results = new ArrayList<>();
    select(selection.query(measurement, false), selection, row -> results.add(reader.apply(row)));
    if (selection.newestFirst()) {
      Collections.reverse(results);
    }
    return results;
  }

  private void select(String query, Selection selection, Consumer<Row> rows) throws IOException {
    connection.select(query, selection.parameters(), row -> rows.accept(readable(row)));
  }

  private static Row readable(Row row) {
    if (row.whole("schema") > Line.SCHEMA) {
      throw new InputException(
          "the history has schema %d and this release reads up to %d; upgrade Plumbline"
              .formatted(row.whole("schema"), Line.SCHEMA));
    }
    return row;
  }

  @Override
  public void close() {
    connection.close();
  }
}
