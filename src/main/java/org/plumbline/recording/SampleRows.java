package org.plumbline.recording;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;

/**
 * Reads a file's rows as samples, in the file's order. A row that cannot be read is left out and
 * counted; a file with many of them is refused.
 */
final class SampleRows implements AutoCloseable {
  private static final int FORGIVEN_ROWS = 100;
  private static final int GOOD_ROWS_PER_BAD = 4;
  private static final int ROWS_THAT_SHOW_DIGITS = 50;

  /** No measurement in a standard unit is this large; loggers mark errors with such values. */
  private static final float LARGEST = 1e8f;

  private final Preview source;
  private final Layout layout;
  private final Lines lines;
  private final Cells cells;
  private final Signal[] signals;
  private final Column[][] columns;
  private final double[][] raw;
  private final int width;
  private final @Nullable Column stamps;
  private final int labels;
  private final Notes notes;
  private String label = "";
  private @Nullable Line last;
  private boolean blockEnded;
  private int fewestDecimals = Integer.MAX_VALUE;
  private long rows;
  private long good;
  private long bad;

  /** The first signal makes a row a sample. The others are NaN in rows that lack them. */
  SampleRows(List<Signal> signals, Clock clock, Overrides said, Notes notes) {
    this.signals = signals.toArray(Signal[]::new);
    this.notes = notes;
    source = signals.get(0).source();
    layout = source.layout();
    cells = new Cells(layout.file(), layout.separator());
    columns =
        signals.stream()
            .map(signal -> signal.sensor().columns().toArray(Column[]::new))
            .toArray(Column[][]::new);
    raw = Arrays.stream(columns).map(own -> new double[own.length]).toArray(double[][]::new);
    width = signals.stream().mapToInt(Signal::width).sum();
    stamps = clock.column();
    labels = source.labels().map(Column::index).orElse(-1);
    lines = Lines.open(layout.file(), said, notes);
  }

  @Nullable Sample next() {
    for (Line line = nextLine(); line != null; line = nextLine()) {
      Sample sample =
          line.number() < layout.firstLine() ? null : sample(layout.log().rewrite(line));
      if (sample != null) {
        good++;
        return sample;
      }
    }
    return null;
  }

  /** Null at the end of the file, or of its first block. */
  private @Nullable Line nextLine() {
    Line before = last;
    last = blockEnded ? null : lines.next();
    // The cells are still those of the line before.
    if (before != null
        && last != null
        && good > 0
        && layout.width() > 2
        && cells.filled() == 1
        && Blocks.opens(before, last)) {
      notes.count(layout.file(), before.number(), "a further table was left out");
      blockEnded = true;
      return null;
    }
    return last;
  }

  private @Nullable Sample sample(Line line) {
    cells.split(line.text(), line.number());
    boolean foreign =
        source.sourceColumn() >= 0 && !cells.is(source.sourceColumn(), source.source());
    if (foreign || cells.filled() == 0 || Dialect.isRemark(line.text()) || isHeaderAgain()) {
      return null;
    }
    double stamp = stamps == null ? rows++ : stamps.read(cells);
    if (isCutShort(line)) {
      notes.count(layout.file(), line.number(), "the last line is cut short and was left out");
      return null;
    }
    Column unread = read(0);
    if (unread == null && Double.isNaN(stamp)) {
      unread = stamps;
    }
    if (unread != null) {
      leaveOut(line, unread);
      return null;
    }
    return convert(line, stamp);
  }

  /** A last line may lack whole cells, or the digits that every row before it had. */
  private boolean isCutShort(Line line) {
    int decimals = cells.lastDecimals();
    boolean lacksDigits = good >= ROWS_THAT_SHOW_DIGITS && decimals < fewestDecimals;
    fewestDecimals = Math.min(fewestDecimals, decimals);
    return !line.ended() && (cells.count() < layout.width() || lacksDigits);
  }

  /** Files that were joined end to end have their header more than once. */
  private boolean isHeaderAgain() {
    Column first = columns[0][0];
    return cells.is(first.index(), first.heading().title()) && !first.heading().title().isEmpty();
  }

  /** Reads a signal's cells, and returns a column that has no number, if there is one. */
  private @Nullable Column read(int signal) {
    for (int i = 0; i < raw[signal].length; i++) {
      raw[signal][i] = columns[signal][i].read(cells);
      if (!(Math.abs(raw[signal][i]) < LARGEST)) {
        return columns[signal][i];
      }
    }
    return null;
  }

  private boolean isBlank(int signal) {
    return Arrays.stream(columns[signal]).allMatch(column -> cells.isEmpty(column.index()));
  }

  private void leaveOut(Line line, Column unread) {
    // Beside a faster signal, a slower one leaves its cells blank.
    int others = cells.filled() - (stamps == null || cells.isEmpty(stamps.index()) ? 0 : 1);
    if (isBlank(0) && others > (labels < 0 || cells.isEmpty(labels) ? 0 : 1)) {
      return;
    }
    notes.count(
        layout.file(),
        line.number(),
        "a row with no usable number in " + unread.name() + " was left out");
    if (!isBlank(0) && ++bad > FORGIVEN_ROWS + good / GOOD_ROWS_PER_BAD) {
      throw new InputException(
          ("%s, line %d: %s is %s, no usable number, like %d rows before it; repair "
                  + "or remove those rows")
              .formatted(
                  layout.file(),
                  line.number(),
                  unread.name(),
                  Notes.quote(cells.text(unread.index())),
                  bad - 1));
    }
  }

  private @Nullable Sample convert(Line line, double stamp) {
    float[] values = new float[width];
    if (!convert(0, values, 0)) {
      notes.count(
          layout.file(),
          line.number(),
          "a row with no load, or with values out of range, was left out");
      return null;
    }
    int at = signals[0].width();
    for (int i = 1; i < signals.length; at += signals[i++].width()) {
      Column unread = read(i);
      if (unread != null || !convert(i, values, at)) {
        Arrays.fill(values, at, at + signals[i].width(), Float.NaN);
        notes.count(
            layout.file(),
            line.number(),
            "a row lacks " + signals[i].sensor().name() + " and was used without");
      }
    }
    if (labels >= 0 && !cells.is(labels, label)) {
      label = cells.text(labels);
    }
    return new Sample(line.number(), stamp, values, label);
  }

  private boolean convert(int signal, float[] values, int at) {
    boolean sound = signals[signal].conversion().apply(raw[signal], values, at);
    for (int i = at; i < at + signals[signal].width(); i++) {
      sound &= Math.abs(values[i]) < LARGEST;
    }
    return sound;
  }

  @Override
  public void close() {
    lines.close();
  }
}
