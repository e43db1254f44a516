package org.plumbline.gateway;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The answer of the health route. Counts run from the gateway's start.
 *
 * @param mqtt whether the bridge is connected; null if there is none
 */
record Health(boolean kafka, @Nullable Boolean mqtt, long stored, Map<String, Long> refused) {
  boolean sound() {
    return kafka && !Boolean.FALSE.equals(mqtt);
  }
}
