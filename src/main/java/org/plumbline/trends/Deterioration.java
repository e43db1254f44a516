package org.plumbline.trends;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.plumbline.domain.Evidence;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * Whether sway has become faster than the person's own baseline. Each finished hour is judged once,
 * on the person's own clock, and it takes two hours running to change the answer.
 *
 * <p>The baseline is the earliest day's worth of the past week, less hours that departed from it. A
 * baseline that followed the recent hours would follow a slow decline as well.
 */
final class Deterioration implements Stateful {
  private static final long LEAST_SWAY_MS = Duration.ofMinutes(5).toMillis();
  private static final int LEAST_BASELINE_HOURS = 3;
  private static final int MOST_BASELINE_HOURS = 24;
  private static final double LEAST_RATIO = 1.5;
  private static final double SPREADS = 2;
  private static final int HOURS_TO_CHANGE = 2;

  /** An hour's last windows come a little after the next hour's first activity. */
  private static final long SETTLING_MS = Duration.ofMinutes(1).toMillis();

  private long judgedUntilMs = Long.MIN_VALUE;
  private int contraryHours;
  private boolean on;
  private long changedMs;
  private double velocityCms;
  private double baselineCms;
  private double limitCms;

  /** Judges the hours that are over now that the person's results have reached {@code timeMs}. */
  void advance(long timeMs, Week week) {
    long untilMs = Hour.startOf(timeMs - SETTLING_MS);
    if (untilMs <= judgedUntilMs) {
      return;
    }
    for (Hour hour : week.between(judgedUntilMs, untilMs)) {
      if (hour.swayMs() >= LEAST_SWAY_MS) {
        judge(hour, week, untilMs);
      }
    }
    judgedUntilMs = untilMs;
  }

  private void judge(Hour hour, Week week, long nowMs) {
    List<Hour> baseline =
        week.between(hour.startMs() - Week.MS, hour.startMs()).stream()
            .filter(earlier -> earlier.swayMs() >= LEAST_SWAY_MS && !earlier.departed())
            .limit(MOST_BASELINE_HOURS)
            .toList();
    if (baseline.size() >= LEAST_BASELINE_HOURS) {
      double mean = baseline.stream().mapToDouble(Hour::level).average().orElseThrow();
      double squares = baseline.stream().mapToDouble(each -> square(each.level() - mean)).sum();
      double spread = Math.sqrt(squares / (baseline.size() - 1));
      double limit = mean + Math.max(StrictMath.log(LEAST_RATIO), SPREADS * spread);
      if (hour.level() > limit) {
        hour.markDeparted();
        velocityCms = StrictMath.exp(hour.level());
        baselineCms = StrictMath.exp(mean);
        limitCms = StrictMath.exp(limit);
      }
    }
    contraryHours = hour.departed() == on ? 0 : contraryHours + 1;
    if (contraryHours == HOURS_TO_CHANGE) {
      on = !on;
      changedMs = nowMs;
      contraryHours = 0;
    }
  }

  private static double square(double value) {
    return value * value;
  }

  boolean isOn() {
    return on;
  }

  /** The start of the hour in which it last came on or went off. */
  long changedMs() {
    return changedMs;
  }

  /** Switches it off whatever the hours say. */
  void end(long timeMs) {
    on = false;
    changedMs = timeMs;
    contraryHours = 0;
  }

  /** How much faster than the baseline the last hour that departed was; 0 while it is off. */
  int percent() {
    return on ? (int) Math.round(100 * (velocityCms / baselineCms - 1)) : 0;
  }

  static String inWords(int percent) {
    return "Sway is " + percent + "% faster than this person's own baseline";
  }

  Evidence evidence() {
    return new Evidence(
        "own_baseline",
        inWords(percent()),
        Map.of("velocity_cms", velocityCms, "baseline_cms", baselineCms),
        limitCms);
  }

  @Override
  public void persist(StateIo io) {
    judgedUntilMs = io.keep(judgedUntilMs);
    contraryHours = io.keep(contraryHours);
    on = io.keep(on);
    changedMs = io.keep(changedMs);
    velocityCms = io.keep(velocityCms);
    baselineCms = io.keep(baselineCms);
    limitCms = io.keep(limitCms);
  }
}
