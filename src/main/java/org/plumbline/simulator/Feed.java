package org.plumbline.simulator;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.domain.Frame;

/** One person's running devices. Not thread-safe. */
public final class Feed {
  private final List<Sensor> sensors;
  private long elapsedMs;

  Feed(List<Sensor> sensors) {
    this.sensors = List.copyOf(sensors);
  }

  /**
   * The next stretch of time, as a frame for each device that sent something in it. A device's last
   * frame carries the end mark. How the time is cut changes no sample.
   */
  public List<Frame> next(long millis) {
    elapsedMs += millis;
    List<Frame> frames = new ArrayList<>(sensors.size());
    for (Sensor sensor : sensors) {
      sensor.addUntil(elapsedMs / 1000.0, frames);
    }
    return frames;
  }

  /** How much time has been handed out. */
  public long elapsedMs() {
    return elapsedMs;
  }

  /** Whether the script is over, which one that repeats never is. */
  public boolean finished() {
    return sensors.stream().allMatch(Sensor::finished);
  }
}
