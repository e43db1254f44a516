package org.plumbline.board.web;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plumbline.board.access.Session;
import org.plumbline.board.alarms.Pauses;
import org.plumbline.board.ward.Health;
import org.plumbline.board.ward.Reading;
import org.plumbline.board.ward.Second;
import org.plumbline.domain.Activity;
import org.plumbline.domain.Person;
import org.plumbline.domain.Risk;
import org.plumbline.domain.SwayClass;

/**
 * One bed as one session may see it.
 *
 * @param admitted false for a device that nobody registered, and after a discharge
 * @param apTenthsDeg the last seconds of forward tilt at even steps; null where there is none
 */
record Tile(
    String subject,
    String name,
    String ward,
    String bed,
    boolean admitted,
    Reading.Feed feed,
    @Nullable Long ageMs,
    @Nullable Activity activity,
    @Nullable SwayClass swayClass,
    Risk.Level risk,
    @Nullable Long pausedUntilMs,
    @Nullable Integer[] apTenthsDeg,
    @Nullable Integer[] mlTenthsDeg) {

  private static final int TRACE_SECONDS = 15;
  private static final int STEPS_A_SECOND = 4;

  static Tile of(String subject, Health health, Session session, Parts parts) {
    Person person = parts.census().person(subject);
    Reading reading = parts.live().reading(subject, health, TRACE_SECONDS);
    return new Tile(
        subject,
        session.unattended() ? "" : parts.names().of(subject),
        person.ward(),
        person.bed(),
        parts.census().isAdmitted(subject),
        reading.feed(),
        reading.ageMs(),
        reading.activity(),
        reading.swayClass(),
        parts
            .live()
            .risk(subject)
            .filter(any -> health == Health.OK)
            .map(Risk::level)
            .orElse(Risk.Level.UNKNOWN),
        parts.pauses().of(subject).map(Pauses.Pause::untilMs).orElse(null),
        trace(reading.seconds(), Second::apDeg),
        trace(reading.seconds(), Second::mlDeg));
  }

  private static @Nullable Integer[] trace(List<Second> seconds, Function<Second, float[]> axis) {
    @Nullable Integer[] trace = new Integer[seconds.isEmpty() ? 0 : TRACE_SECONDS * STEPS_A_SECOND];
    for (Second second : seconds) {
      long agoMs = seconds.get(seconds.size() - 1).timeMs() - second.timeMs();
      int slot = TRACE_SECONDS - 1 - Math.round(agoMs / 1000f);
      float[] degrees = axis.apply(second);
      for (int step = 0; step < STEPS_A_SECOND && degrees.length > 0 && slot >= 0; step++) {
        trace[slot * STEPS_A_SECOND + step] =
            Math.round(10 * degrees[step * degrees.length / STEPS_A_SECOND]);
      }
    }
    return trace;
  }
}
