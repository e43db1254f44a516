package org.plumbline.board.alarms;

/** Something that happened to an alarm, with the alarm as it then was. */
public record AlarmEvent(Kind kind, Alarm alarm) {
  /** What happened. */
  public enum Kind {
    RAISED,
    /** The evidence or the verdict changed: the person who fell has got up, say. */
    UPDATED,
    ESCALATED,
    ACKNOWLEDGED,
    REMINDER,
    ENDED
  }
}
