package org.plumbline.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;

/**
 * The samples of one clock with strictly rising times. A row that comes twice is dropped, and
 * different rows with one stamp are spread over the time up to the next.
 */
final class Timeline implements AutoCloseable {
  private static final int LONGEST_RUN = 20_000;
  private static final double LONGEST_US = 366 * 86_400e6;

  private final SampleRows rows;
  private final StampRepair stamps;
  private final Clock clock;
  private final Path file;
  private final Notes notes;
  private final List<Sample> run = new ArrayList<>();
  private int given;
  private @Nullable Sample following;
  private double firstStamp = Double.NaN;
  private long offsetUs;
  private long lastUs = Long.MIN_VALUE;

  /** Nothing is read until {@link #start}. */
  Timeline(List<Signal> signals, Clock clock, Overrides said, Notes notes) {
    this.clock = clock;
    this.notes = notes;
    file = signals.get(0).source().file();
    rows = new SampleRows(signals, clock, said, notes);
    stamps = new StampRepair(rows, clock, file, notes);
  }

  /** Finds the first sample, and returns its time in seconds on the file's own clock. */
  double start() {
    following = stamps.next();
    fill();
    if (run.isEmpty()) {
      throw new InputException(
          file
              + ": has no row with a whole sample; check it with 'plumbline inspect' or "
              + "export it again");
    }
    firstStamp = run.get(0).stamp;
    return firstStamp * clock.tickSeconds();
  }

  /** Sets the time of the first sample. */
  void startAt(long firstUs) {
    offsetUs = firstUs;
  }

  Clock clock() {
    return clock;
  }

  Path file() {
    return file;
  }

  @Nullable Sample next() {
    if (given == run.size()) {
      fill();
    }
    if (run.isEmpty()) {
      return null;
    }
    Sample sample = run.get(given++);
    double sinceUs = (sample.stamp - firstStamp) * clock.tickSeconds() * 1e6;
    if (!(sinceUs < LONGEST_US)) {
      throw new InputException(
          file
              + ", line "
              + sample.line
              + ": lies past the limit of a year from the start; check --time-unit");
    }
    lastUs = Math.max(lastUs + 1, offsetUs + Math.round(sinceUs));
    sample.timeUs = lastUs;
    return sample;
  }

  private void fill() {
    run.clear();
    given = 0;
    Sample first = following;
    if (first == null) {
      return;
    }
    run.add(first);
    while ((following = stamps.next()) != null && following.stamp == first.stamp) {
      if (!clock.ticks().areCoarse()
          && Arrays.equals(following.values, run.get(run.size() - 1).values)) {
        notes.count(file, following.line, "a row came twice and was used once");
      } else {
        run.add(following);
      }
      if (run.size() > LONGEST_RUN) {
        throw new InputException(
            file
                + ", line "
                + first.line
                + ": the time stands still from here; leave its column out with --columns "
                + "and give --rate");
      }
    }
    if (run.size() > 1) {
      notes.count(file, first.line, "rows with one time were spread evenly up to the next");
      spread(first.stamp);
    }
  }

  private void spread(double stamp) {
    double step = clock.ticks().step();
    double room = following == null ? Double.POSITIVE_INFINITY : following.stamp - stamp;
    boolean gap = room > 1.5 * Math.max(run.size() * step, clock.ticks().quantum());
    // A recording starts somewhere inside the first tick of a coarse clock.
    boolean partial = Double.isNaN(firstStamp) && clock.ticks().areCoarse() && !gap;
    double spacing = gap || partial ? Math.min(step, room / run.size()) : room / run.size();
    double from = partial ? stamp + room - run.size() * spacing : stamp;
    for (int i = 0; i < run.size(); i++) {
      run.get(i).stamp = from + i * spacing;
    }
  }

  @Override
  public void close() {
    rows.close();
  }
}
