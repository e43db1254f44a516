package org.plumbline.monitor;

import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Evidence;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * Places one unbroken run of a device's clock on the calendar. A date in the past is believed,
 * since recordings are sent late. A count from boot, or a date in the future, is moved to the
 * present.
 */
final class DeviceClock implements Stateful {
  /** An earlier time is a count from boot, or a clock that was never set. */
  private static final long EARLIEST_DATE_MS = Instant.parse("2010-01-01T00:00:00Z").toEpochMilli();

  private static final long MOST_SKEW_MS = 600_000;
  private static final long PACE_SPAN_MS = 30_000;

  /** A crystal is out by seconds a day, so a count from boot is set again past this. */
  private static final long MOST_DRIFT_MS = 5_000;

  private static final double SLOWEST_PACE = 0.7;

  private long offsetMs;
  private boolean fromBoot;
  private long spanStartMs;
  private long spanStartLagMs;
  private long leastLagMs;
  private long judgedLagMs;
  private double pace = 1;
  private boolean live;

  static boolean isFuture(long deviceMs, long arrivalMs) {
    return deviceMs - arrivalMs > MOST_SKEW_MS;
  }

  void start(long deviceMs, long arrivalMs) {
    fromBoot = deviceMs < EARLIEST_DATE_MS;
    offsetMs = fromBoot || isFuture(deviceMs, arrivalMs) ? arrivalMs - deviceMs : 0;
    judgedLagMs = 0;
    pace = 1;
    live = false;
    startSpan(arrivalMs - deviceMs - offsetMs, arrivalMs);
  }

  /** Compares the clock with the broker's, given the time of a frame's last sample. */
  void observe(long deviceMs, long arrivalMs, boolean followsOn) {
    long lagMs = arrivalMs - deviceMs - offsetMs;
    leastLagMs = Math.min(leastLagMs, lagMs);
    if (!followsOn) {
      startSpan(lagMs, arrivalMs);
    } else if (arrivalMs - spanStartMs >= PACE_SPAN_MS) {
      pace = 1 - (double) (lagMs - spanStartLagMs) / (arrivalMs - spanStartMs);
      live = Math.abs(pace - 1) < 0.1;
      judgedLagMs = leastLagMs;
      startSpan(lagMs, arrivalMs);
    }
  }

  private void startSpan(long lagMs, long arrivalMs) {
    spanStartMs = arrivalMs;
    spanStartLagMs = lagMs;
    leastLagMs = lagMs;
  }

  long offsetMs() {
    return offsetMs;
  }

  boolean fromBoot() {
    return fromBoot;
  }

  /** Whether a clock that we set ourselves has since wandered from the present. */
  boolean hasDrifted() {
    return offsetMs != 0 && live && Math.abs(judgedLagMs) > MOST_DRIFT_MS;
  }

  @Nullable Evidence fault() {
    if (offsetMs != 0 && !fromBoot) {
      return skewed(-offsetMs, "ahead");
    }
    if (-judgedLagMs > MOST_SKEW_MS) {
      return skewed(-judgedLagMs, "ahead");
    }
    if (live && judgedLagMs > MOST_SKEW_MS) {
      return skewed(judgedLagMs, "behind");
    }
    if (pace < SLOWEST_PACE) {
      String reason =
          String.format(
              Locale.ROOT,
              "Only %.2f s of signal comes each second: check the device's rate and its link",
              pace);
      return Evidence.of("wrong_rate", reason, "pace", pace, SLOWEST_PACE);
    }
    return null;
  }

  private static Evidence skewed(long byMs, String way) {
    String reason = "The device's clock is " + Math.round(byMs / 60_000.0) + " min " + way;
    return Evidence.of("wrong_clock", reason, "skew_s", byMs / 1000.0, MOST_SKEW_MS / 1000.0);
  }

  @Override
  public void persist(StateIo io) {
    offsetMs = io.keep(offsetMs);
    fromBoot = io.keep(fromBoot);
    spanStartMs = io.keep(spanStartMs);
    spanStartLagMs = io.keep(spanStartLagMs);
    leastLagMs = io.keep(leastLagMs);
    judgedLagMs = io.keep(judgedLagMs);
    pace = io.keep(pace);
    live = io.keep(live);
  }
}
