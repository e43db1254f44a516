package org.plumbline.trends;

import java.time.Duration;
import org.plumbline.domain.SwayClass;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** The few figures of one hour that risk and baseline need: small enough to keep for a week. */
final class Hour implements Stateful {
  static final long MS = Duration.ofHours(1).toMillis();

  /** Below this a velocity is sensor noise, and its logarithm would swamp the mean. */
  private static final double SLOWEST_CMS = 0.01;

  private static final double UNITS = 1e6;

  private final LatestWard ward = new LatestWard();
  private long startMs;
  private int swayMs;
  private int oneAxisMs;
  private int unstableMs;
  private int velocities;
  private long logVelocityUnits;
  private boolean departed;
  private int deterioratedPercent;

  Hour(long startMs) {
    this.startMs = startMs;
  }

  static long startOf(long timeMs) {
    return timeMs - Math.floorMod(timeMs, MS);
  }

  void add(Observation observation) {
    ward.see(observation);
    SwayClass swayClass = observation.swayClass();
    if (swayClass == null) {
      return;
    }
    int lengthMs = (int) observation.lengthMs();
    swayMs += lengthMs;
    unstableMs += swayClass == SwayClass.INST ? lengthMs : 0;
    oneAxisMs += swayClass == SwayClass.DAP || swayClass == SwayClass.DML ? lengthMs : 0;
    if (Double.isFinite(observation.velocityCms())) {
      velocities++;
      logVelocityUnits +=
          Math.round(StrictMath.log(Math.max(observation.velocityCms(), SLOWEST_CMS)) * UNITS);
    }
  }

  long startMs() {
    return startMs;
  }

  String ward() {
    return ward.name();
  }

  int swayMs() {
    return swayMs;
  }

  int oneAxisMs() {
    return oneAxisMs;
  }

  int unstableMs() {
    return unstableMs;
  }

  /** The mean logarithm of sway velocity, which a few large windows move little. */
  double level() {
    return logVelocityUnits / UNITS / Math.max(velocities, 1);
  }

  /** Whether {@link Deterioration} found this hour to lie outside the person's baseline. */
  boolean departed() {
    return departed;
  }

  void markDeparted() {
    departed = true;
  }

  /** How much faster sway was than the baseline, if deterioration held in this hour; else 0. */
  int deterioratedPercent() {
    return deterioratedPercent;
  }

  void markDeteriorated(int percent) {
    deterioratedPercent = percent;
  }

  @Override
  public void persist(StateIo io) {
    ward.persist(io);
    startMs = io.keep(startMs);
    swayMs = io.keep(swayMs);
    oneAxisMs = io.keep(oneAxisMs);
    unstableMs = io.keep(unstableMs);
    velocities = io.keep(velocities);
    logVelocityUnits = io.keep(logVelocityUnits);
    departed = io.keep(departed);
    deterioratedPercent = io.keep(deterioratedPercent);
  }
}
