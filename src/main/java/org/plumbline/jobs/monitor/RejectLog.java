package org.plumbline.jobs.monitor;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.flink.metrics.Counter;
import org.apache.flink.metrics.MetricGroup;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Labels;
import org.plumbline.domain.Reject;

/**
 * Counts every reject, and writes out as many as a person could use. Past a share for each second
 * of broker time the rest are summed up, so that a flood of rubbish is not answered with another.
 */
final class RejectLog {
  static final int LISTED_FOR_A_DEVICE = 100;
  private static final int LISTED_IN_ALL = 1_000;
  private static final int UNREAD_AFTER = 1_000;
  private static final long SECOND_MS = 1_000;

  private final Map<Reject.Reason, Counter> counters = new EnumMap<>(Reject.Reason.class);
  private final Map<Reject.Reason, Integer> unlisted = new EnumMap<>(Reject.Reason.class);
  private final Map<String, Integer> byDevice = new HashMap<>();
  private int listed;
  private long startMs;
  private String worstDevice = "";
  private int worstCount;

  RejectLog(MetricGroup metrics) {
    for (Reject.Reason reason : Reject.Reason.values()) {
      counters.put(reason, metrics.addGroup("reason", Labels.of(reason)).counter("rejects"));
    }
  }

  void add(Reject reject, Consumer<Reject> out) {
    Objects.requireNonNull(counters.get(reject.reason())).inc();
    int count = byDevice.getOrDefault(reject.device(), 0) + 1;
    if (count > 1 || byDevice.size() < LISTED_IN_ALL) {
      byDevice.put(reject.device(), count);
    }
    if (count > worstCount) {
      worstCount = count;
      worstDevice = reject.device();
    }
    if (count <= LISTED_FOR_A_DEVICE && listed < LISTED_IN_ALL) {
      listed++;
      out.accept(reject);
    } else {
      unlisted.merge(reject.reason(), 1, Integer::sum);
    }
  }

  /** The device that has sent so much rubbish this second that reading more is a waste, or null. */
  @Nullable String flooder() {
    return worstCount >= UNREAD_AFTER ? worstDevice : null;
  }

  /** Closes the second once it is over. Partitions are read in turns, so time may also go back. */
  void advance(long brokerMs, Consumer<Reject> out) {
    if (Math.abs(brokerMs - startMs) < SECOND_MS) {
      return;
    }
    startMs = brokerMs;
    if (byDevice.isEmpty()) {
      return;
    }
    unlisted.forEach(
        (reason, count) ->
            out.accept(
                new Reject(
                    worstCount > LISTED_FOR_A_DEVICE ? worstDevice : "",
                    brokerMs,
                    reason,
                    count + " more were refused in the last second, too many to list")));
    unlisted.clear();
    byDevice.clear();
    listed = 0;
    worstCount = 0;
  }
}
