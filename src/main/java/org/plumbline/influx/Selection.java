package org.plumbline.influx;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.plumbline.domain.Labels;
import org.plumbline.domain.Period;

/** Which points to read. Each method gives a narrower copy. */
public final class Selection {
  /** Every point. */
  public static final Selection ALL = new Selection(Map.of(), Long.MIN_VALUE, Long.MAX_VALUE, 0);

  /** InfluxDB counts nanoseconds in 64 bits, so its calendar runs from 1678 to 2261. */
  private static final long FURTHEST_MS = 9_200_000_000_000L;

  private final Map<String, String> equalities;
  private final long fromMs;
  private final long toMs;
  private final int latest;

  private Selection(Map<String, String> equalities, long fromMs, long toMs, int latest) {
    this.equalities = equalities;
    this.fromMs = fromMs;
    this.toMs = toMs;
    this.latest = latest;
  }

  public Selection subject(String id) {
    return where("subject", id);
  }

  public Selection ward(String ward) {
    return where("ward", ward);
  }

  /** Summaries over this length of time. */
  public Selection period(Period period) {
    return where("period", Labels.of(period));
  }

  /** Points that start at {@code startMs} or later, and before {@code endMs}. */
  public Selection between(long startMs, long endMs) {
    return new Selection(equalities, startMs, endMs, latest);
  }

  /** Only the newest {@code count} points. */
  public Selection latest(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("count is " + count + "; give 1 or more");
    }
    return new Selection(equalities, fromMs, toMs, count);
  }

  private Selection where(String column, String value) {
    Map<String, String> more = new TreeMap<>(equalities);
    more.put(column, Escapes.encode(value));
    return new Selection(more, fromMs, toMs, latest);
  }

  boolean newestFirst() {
    return latest > 0;
  }

  /** The values that {@link #query} leaves to be bound, so that no id is ever part of a query. */
  Map<String, String> parameters() {
    return equalities;
  }

  String query(Measurement measurement, boolean bySubject) {
    List<String> conditions = new ArrayList<>();
    conditions.add("time >= " + nanos(fromMs));
    conditions.add("time < " + nanos(toMs));
    equalities.keySet().forEach(column -> conditions.add("\"" + column + "\" = $" + column));
    return "SELECT * FROM \"%s\" WHERE %s%s%s"
        .formatted(
            Labels.of(measurement),
            String.join(" AND ", conditions),
            bySubject ? " GROUP BY \"subject\"" : "",
            newestFirst() ? " ORDER BY time DESC LIMIT " + latest : "");
  }

  private static long nanos(long ms) {
    return TimeUnit.MILLISECONDS.toNanos(Math.max(-FURTHEST_MS, Math.min(FURTHEST_MS, ms)));
  }
}
