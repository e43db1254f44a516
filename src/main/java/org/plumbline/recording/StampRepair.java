package org.plumbline.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.signal.Rollover;

/**
 * Gives samples whose stamps never go back. It unwinds a counter that rolls over, sorts rows that
 * are a little out of order, and looks ahead to tell a stray stamp from a clock that was set.
 */
final class StampRepair {
  private static final int LOOK_AHEAD = 32;
  private static final int SORTED_STEPS = 24;

  /** A longer jump than this is a clock being set, and no gap. */
  private static final double LONGEST_GAP_SECONDS = 7 * 86_400;

  /** At either end of a file nothing can confirm a jump, so a shorter one counts as a stray. */
  private static final double LONGEST_EDGE_GAP_SECONDS = 10;

  private final SampleRows rows;
  private final Path file;
  private final Notes notes;
  private final double step;
  private final double quantum;
  private final double round;
  private final double tickSeconds;
  private final List<Sample> ahead = new ArrayList<>();
  private double lastRead = Double.NaN;
  private double lastPeriod;
  private double unwound;
  private double shift;
  private double last = Double.NaN;
  private boolean exhausted;

  StampRepair(SampleRows rows, Clock clock, Path file, Notes notes) {
    this.rows = rows;
    this.file = file;
    this.notes = notes;
    step = clock.ticks().step();
    quantum = Math.max(step, clock.ticks().quantum());
    round = clock.ticks().round();
    tickSeconds = clock.tickSeconds();
  }

  @Nullable Sample next() {
    while (!exhausted && ahead.size() <= LOOK_AHEAD) {
      Sample read = rows.next();
      exhausted = read == null;
      if (read != null) {
        unwind(read);
        insert(read);
      }
    }
    if (ahead.isEmpty()) {
      return null;
    }
    Sample sample = ahead.remove(0);
    double stamp = sample.stamp + shift;
    if (Double.isNaN(last)) {
      stamp = first(sample);
    } else if (stamp < last || stamp - last > 1.5 * quantum) {
      stamp = repair(sample, stamp);
    }
    sample.stamp = stamp;
    last = stamp;
    return sample;
  }

  private void unwind(Sample sample) {
    if (sample.stamp < lastRead) {
      double period =
          lastRead - sample.stamp + 1 == round
              ? round
              : Rollover.period(lastRead, sample.stamp, quantum);
      if (period > 0) {
        lastPeriod = period;
        unwound += period;
        notes.count(
            file,
            sample.line,
            "the clock rolled over at " + Notes.brief(period) + " and was unwound");
      }
    } else if (lastPeriod > 0 && Math.abs(sample.stamp - lastRead - lastPeriod) < 3 * quantum) {
      // What looked like a roll-over was one stray stamp.
      unwound -= lastPeriod;
    }
    lastRead = sample.stamp;
    sample.stamp += unwound;
  }

  private void insert(Sample sample) {
    int at = ahead.size();
    while (at > 0 && isShortlyAfter(ahead.get(at - 1).stamp, sample.stamp)) {
      at--;
    }
    if (at < ahead.size() && at > 0 && ahead.get(at - 1).stamp > sample.stamp) {
      at = ahead.size();
    }
    if (at == 0 && sample.stamp + shift < last) {
      at = ahead.size();
    }
    if (at < ahead.size()) {
      notes.count(file, sample.line, "a row was out of order and was put in its place");
    }
    ahead.add(at, sample);
  }

  private boolean isShortlyAfter(double stamp, double other) {
    return stamp > other && stamp - other <= SORTED_STEPS * step;
  }

  private double first(Sample sample) {
    if (ahead.size() < 2) {
      return sample.stamp;
    }
    double jump = ahead.get(0).stamp - sample.stamp;
    double following = ahead.get(1).stamp - ahead.get(0).stamp;
    double longest = Math.max(2 * quantum, LONGEST_EDGE_GAP_SECONDS / tickSeconds);
    if ((jump < 0 || jump > longest) && following >= 0 && following <= longest) {
      notes.count(file, sample.line, "a stray time was replaced from its neighbours");
      return ahead.get(0).stamp - step;
    }
    return sample.stamp;
  }

  private double repair(Sample sample, double stamp) {
    for (int k = 0; k < ahead.size(); k++) {
      double later = ahead.get(k).stamp + shift;
      boolean followsOn = later >= last && later - last <= 3 * (k + 2) * step + quantum;
      if (followsOn && (stamp < last || later < stamp)) {
        notes.count(file, sample.line, "a stray time was replaced from its neighbours");
        return last + (later - last) / (k + 2);
      }
    }
    double gapSeconds = (stamp - last) * tickSeconds;
    double longest =
        ahead.isEmpty() ? LONGEST_EDGE_GAP_SECONDS + quantum * tickSeconds : LONGEST_GAP_SECONDS;
    if (gapSeconds < 0 || gapSeconds > longest) {
      notes.count(
          file, sample.line, "the clock jumped, and the rows after the jump were joined on");
      shift = last + step - sample.stamp;
      return last + step;
    }
    if (gapSeconds > 1 + quantum * tickSeconds) {
      notes.count(file, sample.line, "more than a second is missing, and was kept as a gap");
    }
    return stamp;
  }
}
