package org.plumbline.monitor;

import org.plumbline.domain.InputException;

/**
 * How patient the monitor is. Both may change between a savepoint and its restore.
 *
 * @param reorderMs how long a gap waits for its missing frame
 * @param silenceMs how long a device may send nothing usable before {@code signal_lost}
 */
public record MonitorSettings(long reorderMs, long silenceMs) {
  public static final MonitorSettings DEFAULT = new MonitorSettings(1_000, 8_000);

  public MonitorSettings {
    if (reorderMs < 0 || silenceMs <= reorderMs) {
      throw new InputException("the reorder limit must be 0 or more, and the silence limit longer");
    }
  }
}
