package org.plumbline.cli;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import org.plumbline.domain.InputException;

/** Reads the times that people type: a date, a date and time, or an age. */
record Moments(Instant now, ZoneId zone) {
  long epochMs(String option, String text) {
    try {
      return read(text.strip().toUpperCase(Locale.ROOT).replace(' ', 'T')).toEpochMilli();
    } catch (DateTimeException | ArithmeticException e) {
      throw new InputException(
          option + " '" + text + "' is not a time; write 2026-03-02, 2026-03-02T14:30 or 24h", e);
    }
  }

  private Instant read(String text) {
    if (text.matches("\\d+[SMHD]")) {
      return now.minus(Duration.parse((text.endsWith("D") ? "P" : "PT") + text));
    }
    if (!text.contains("T")) {
      return LocalDate.parse(text).atStartOfDay(zone).toInstant();
    }
    TemporalAccessor time =
        DateTimeFormatter.ISO_DATE_TIME.parseBest(text, ZonedDateTime::from, LocalDateTime::from);
    return Instant.from(time instanceof LocalDateTime local ? local.atZone(zone) : time);
  }
}
