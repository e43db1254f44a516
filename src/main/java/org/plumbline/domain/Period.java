package org.plumbline.domain;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;

/** The lengths of time that trends are summed over. They follow a time zone's wall clock. */
public enum Period {
  MINUTE(ChronoUnit.MINUTES),
  HOUR(ChronoUnit.HOURS),
  DAY(ChronoUnit.DAYS);

  private final ChronoUnit unit;

  Period(ChronoUnit unit) {
    this.unit = unit;
  }

  /** The start of the period that holds {@code timeMs}. */
  public long startMs(long timeMs, ZoneId zone) {
    return start(timeMs, zone).toInstant().toEpochMilli();
  }

  /** The end of the period that holds {@code timeMs}, which is the start of the next. */
  public long endMs(long timeMs, ZoneId zone) {
    return start(timeMs, zone).plus(1, unit).truncatedTo(unit).toInstant().toEpochMilli();
  }

  private ZonedDateTime start(long timeMs, ZoneId zone) {
    return Instant.ofEpochMilli(timeMs).atZone(zone).truncatedTo(unit);
  }
}
