package org.plumbline.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.plumbline.wire.Messages;

/**
 * What the plain jobs must write, worked out without Flink from samples that come in time order.
 */
final class PlainReference {
  private static final long WINDOW_MS = PlainJob.WINDOW.toMillis();
  private static final long SLIDE_MS = PlainJob.SLIDE.toMillis();

  private final long closedBeforeMs;
  private final TreeMap<Long, Map<String, List<PlainJob.Sample>>> open = new TreeMap<>();
  private final Set<Long> full = new HashSet<>();
  private final Set<Long> lean = new HashSet<>();

  /** The watermark never reaches the last windows before {@code endMs}, so they are left out. */
  PlainReference(long endMs) {
    closedBeforeMs = endMs - PlainJob.OUT_OF_ORDER.toMillis();
  }

  void add(PlainJob.Sample sample) {
    while (!open.isEmpty() && open.firstKey() + WINDOW_MS + Cast.FRAME_MS <= sample.t()) {
      close(open.pollFirstEntry());
    }
    for (long fromMs = sample.t() / SLIDE_MS * SLIDE_MS;
        fromMs > sample.t() - WINDOW_MS;
        fromMs -= SLIDE_MS) {
      if (fromMs + WINDOW_MS < closedBeforeMs) {
        open.computeIfAbsent(fromMs, start -> new HashMap<>())
            .computeIfAbsent(sample.device(), id -> new ArrayList<>())
            .add(sample);
      }
    }
  }

  /** The {@link #print} of every record of one of the jobs. */
  Set<Long> expected(boolean ofLeanJob) {
    while (!open.isEmpty()) {
      close(open.pollFirstEntry());
    }
    return new HashSet<>(ofLeanJob ? lean : full);
  }

  static long print(byte[] record) {
    CRC32 sum = new CRC32();
    sum.update(record);
    return sum.getValue() << Integer.SIZE ^ Arrays.hashCode(record);
  }

  private void close(Map.Entry<Long, Map<String, List<PlainJob.Sample>>> window) {
    window
        .getValue()
        .forEach(
            (device, samples) -> {
              PlainSway.of(device, samples)
                  .forEach(output -> full.add(print(Messages.encode(output))));
              PlainSums sums = new PlainSums();
              samples.forEach(sums::add);
              lean.add(print(PlainJob.toJson(sums.features(device, window.getKey()))));
            });
  }
}
