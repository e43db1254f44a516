package org.plumbline.jobs.monitor;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/** The places for devices that are nobody's. One that has a place keeps it while it sends. */
final class Strangers {
  /** The monitor gives such a device up after the same time. */
  private static final long FORGET_MS = 600_000;

  private final int places;

  /** Longest silent first. */
  private final Map<String, Long> lastSeenMs = new LinkedHashMap<>(16, 0.75f, true);

  Strangers(int places) {
    this.places = places;
  }

  /** Whether this device's frame may be analysed. */
  boolean admit(String device, long arrivalMs) {
    if (lastSeenMs.size() >= places && !lastSeenMs.containsKey(device)) {
      Iterator<Long> quietest = lastSeenMs.values().iterator();
      if (!quietest.hasNext() || arrivalMs - quietest.next() < FORGET_MS) {
        return false;
      }
      quietest.remove();
    }
    lastSeenMs.put(device, arrivalMs);
    return true;
  }

  /** Frees a place, of a device that is now someone's. */
  void leave(String device) {
    lastSeenMs.remove(device);
  }

  int size() {
    return lastSeenMs.size();
  }
}
