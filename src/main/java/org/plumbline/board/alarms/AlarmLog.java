package org.plumbline.board.alarms;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.board.store.Database;
import org.plumbline.board.store.Stored;
import org.plumbline.domain.Alert;

/** Every alarm that the board has seen, in the database. */
public final class AlarmLog {
  /** A row of the alarm table. */
  public record Row(
      String message,
      Alarm.Stage stage,
      long sinceMs,
      @Nullable Long answeredMs,
      @Nullable String answeredBy,
      Alert.@Nullable Verdict verdict) {

    Alarm alarm() {
      Alarm.Answer answer =
          answeredMs == null || answeredBy == null || verdict == null
              ? null
              : new Alarm.Answer(answeredMs, answeredBy, verdict);
      return new Alarm(Stored.read(message, Alert.class), stage, sinceMs, answer);
    }
  }

  private final Database database;

  public AlarmLog(Database database) {
    this.database = database;
  }

  public Optional<Alarm> byId(String id) {
    return where("id = ?", id).stream().findFirst();
  }

  /** Everyone's alarms from before a time, newest first. */
  public List<Alarm> before(long timeMs, int limit) {
    return where("time_ms < ? ORDER BY time_ms DESC LIMIT ?", timeMs, limit);
  }

  /** One person's alarms from before a time, newest first. */
  public List<Alarm> before(String subject, long timeMs, int limit) {
    return where(
        "subject = ? AND time_ms < ? ORDER BY time_ms DESC LIMIT ?", subject, timeMs, limit);
  }

  List<Alarm> shown() {
    return where("shown");
  }

  void save(Alarm alarm, boolean shown) {
    Alert alert = alarm.alert();
    Alarm.Answer answer = alarm.answer();
    database.update(
        "INSERT OR REPLACE INTO alarm VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        alert.id(),
        alert.subject(),
        alert.timeMs(),
        Stored.text(alert),
        alarm.stage(),
        alarm.sinceMs(),
        shown,
        answer == null ? null : answer.timeMs(),
        answer == null ? null : answer.by(),
        answer == null ? null : answer.verdict());
  }

  private List<Alarm> where(String condition, Object... arguments) {
    return database.list(Row.class, "SELECT * FROM alarm WHERE " + condition, arguments).stream()
        .map(Row::alarm)
        .toList();
  }
}
