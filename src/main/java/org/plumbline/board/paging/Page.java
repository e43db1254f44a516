package org.plumbline.board.paging;

import org.jspecify.annotations.Nullable;
import org.plumbline.board.alarms.Alarm;
import org.plumbline.board.alarms.AlarmEvent;
import org.plumbline.board.ward.Health;
import org.plumbline.domain.Alert;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Labels;
import org.plumbline.domain.Person;
import org.plumbline.domain.Priority;

/** The body of a webhook. It leaves the board, so it has beds and ids but no names. */
sealed interface Page {
  int VERSION = 1;

  /** Something happened to an alarm. {@code timeMs} orders the pages about one alert. */
  record AboutAlarm(
      int version,
      String event,
      long timeMs,
      String alertId,
      AlertType type,
      Priority priority,
      String subject,
      String ward,
      String bed,
      String reason,
      long raisedMs,
      @Nullable Long endMs,
      boolean needsAnswer,
      Alert.@Nullable Verdict verdict)
      implements Page {

    static AboutAlarm of(AlarmEvent event, Person person, long nowMs) {
      Alert alert = event.alarm().alert();
      Alarm.Answer answer = event.alarm().answer();
      return new AboutAlarm(
          VERSION,
          Labels.of(event.kind()),
          nowMs,
          alert.id(),
          alert.type(),
          alert.priority(),
          alert.subject(),
          person.ward().isEmpty() ? alert.ward() : person.ward(),
          person.bed(),
          alert.evidence().reason(),
          alert.timeMs(),
          event.alarm().endMs(),
          event.alarm().needsAnswer(),
          answer == null ? null : answer.verdict());
    }
  }

  /** The board is alive, and says whether the rest is. */
  record Heartbeat(int version, String event, long timeMs, Health health) implements Page {
    Heartbeat(long timeMs, Health health) {
      this(VERSION, "heartbeat", timeMs, health);
    }
  }
}
