package org.plumbline.board.alarms;

import java.util.EnumMap;
import java.util.Map;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Labels;
import org.plumbline.domain.Priority;

/**
 * How long an alarm waits before it presses harder. A priority that is left out has its default.
 *
 * @param escalateSeconds from an alarm or its reminder until it escalates, if nobody answers
 * @param remindSeconds from an answer until the reminder, if the cause goes on
 */
public record Patience(
    Map<Priority, Integer> escalateSeconds, Map<Priority, Integer> remindSeconds) {
  public static final Patience DEFAULT = new Patience(Map.of(), Map.of());

  private static final int SHORTEST_SECONDS = 5;
  private static final int LONGEST_SECONDS = 4 * 3600;

  public Patience {
    escalateSeconds =
        over(
            Map.of(Priority.HIGH, 60, Priority.MEDIUM, 180, Priority.TECHNICAL, 600),
            escalateSeconds);
    remindSeconds =
        over(
            Map.of(Priority.HIGH, 180, Priority.MEDIUM, 600, Priority.TECHNICAL, 1800),
            remindSeconds);
  }

  boolean escalates(Priority priority, long waitedMs) {
    return hasRunOut(escalateSeconds, priority, waitedMs);
  }

  boolean reminds(Priority priority, long waitedMs) {
    return hasRunOut(remindSeconds, priority, waitedMs);
  }

  private static boolean hasRunOut(Map<Priority, Integer> waits, Priority priority, long waitedMs) {
    Integer seconds = waits.get(priority);
    return seconds != null && waitedMs >= seconds * 1000L;
  }

  private static Map<Priority, Integer> over(
      Map<Priority, Integer> defaults, Map<Priority, Integer> given) {
    Map<Priority, Integer> waits = new EnumMap<>(defaults);
    given.forEach(
        (priority, seconds) -> {
          if (!defaults.containsKey(priority)) {
            throw new InputException(
                "low alarms never escalate or remind; give high, medium or technical");
          }
          if (seconds < SHORTEST_SECONDS || seconds > LONGEST_SECONDS) {
            throw new InputException(
                "the wait for %s alarms is %d s; give %d to %d"
                    .formatted(Labels.of(priority), seconds, SHORTEST_SECONDS, LONGEST_SECONDS));
          }
          waits.put(priority, seconds);
        });
    return Map.copyOf(waits);
  }
}
