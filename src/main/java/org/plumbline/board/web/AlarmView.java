package org.plumbline.board.web;

import org.jspecify.annotations.Nullable;
import org.plumbline.board.access.Session;
import org.plumbline.board.alarms.Alarm;
import org.plumbline.domain.Alert;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Evidence;
import org.plumbline.domain.Person;
import org.plumbline.domain.Priority;

/** An alarm as one session may see it, at the bed that the person is in now. */
record AlarmView(
    String id,
    String subject,
    String name,
    String ward,
    String bed,
    AlertType type,
    Priority priority,
    long timeMs,
    @Nullable Long endMs,
    Evidence evidence,
    Alarm.Stage stage,
    boolean needsAnswer,
    boolean sounds,
    Alarm.@Nullable Answer answer) {

  static AlarmView of(Alarm alarm, Session session, Parts parts) {
    Alert alert = alarm.alert();
    Person person = parts.census().person(alert.subject());
    Alarm.Answer answer = alarm.answer();
    return new AlarmView(
        alert.id(),
        alert.subject(),
        session.unattended() ? "" : parts.names().of(alert.subject()),
        person.ward().isEmpty() ? alert.ward() : person.ward(),
        person.bed(),
        alert.type(),
        alert.priority(),
        alert.timeMs(),
        alarm.endMs(),
        alert.evidence(),
        alarm.stage(),
        alarm.needsAnswer(),
        alarm.sounds(parts.clock().millis()),
        answer != null && session.unattended()
            ? new Alarm.Answer(answer.timeMs(), "", answer.verdict())
            : answer);
  }
}
