package org.plumbline.board.ward;

import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.plumbline.board.store.Database;
import org.plumbline.board.store.Json;
import org.plumbline.domain.Alert;

/** Keeps the signal around each alert, so that staff can look later at what happened. */
public final class AlertSignals {
  private static final long BEFORE_MS = 25_000;
  private static final long AFTER_MS = 10_000;
  private static final long SAVE_AFTER_MS = AFTER_MS + 3_000;
  private static final long KEEP_MS = Duration.ofDays(90).toMillis();

  private record Pending(Alert alert, long dueMs) {}

  private final Database database;
  private final LiveResults live;
  private final InstantSource clock;
  private final Queue<Pending> pending = new ConcurrentLinkedQueue<>();

  public AlertSignals(Database database, LiveResults live, InstantSource clock) {
    this.database = database;
    this.live = live;
    this.clock = clock;
  }

  /** Notes a new alert. Its signal is saved once the seconds after it have come. */
  public void expect(Alert alert) {
    pending.add(new Pending(alert, clock.millis() + SAVE_AFTER_MS));
  }

  /** Call it about once a second, from one thread. */
  public void saveDue() {
    long nowMs = clock.millis();
    List<Alert> due = new ArrayList<>();
    while (!pending.isEmpty() && pending.element().dueMs() <= nowMs) {
      due.add(pending.remove().alert());
    }
    if (due.isEmpty()) {
      return;
    }
    List<String> signals = due.stream().map(alert -> Json.write(inMemory(alert))).toList();
    database.transaction(
        () -> {
          database.update("DELETE FROM alarm_signal WHERE saved_ms < ?", nowMs - KEEP_MS);
          for (int i = 0; i < due.size(); i++) {
            database.update(
                "INSERT OR IGNORE INTO alarm_signal VALUES (?, ?, ?)",
                due.get(i).id(),
                nowMs,
                signals.get(i));
          }
        });
  }

  /** Empty if the board was not running then. */
  public List<Second> around(Alert alert) {
    return database
        .first(String.class, "SELECT seconds FROM alarm_signal WHERE alert_id = ?", alert.id())
        .map(json -> List.of(Json.read(json, Second[].class)))
        .orElseGet(() -> inMemory(alert));
  }

  private List<Second> inMemory(Alert alert) {
    return live.signal(
        alert.subject(), alert.device(), alert.timeMs() - BEFORE_MS, alert.timeMs() + AFTER_MS);
  }
}
