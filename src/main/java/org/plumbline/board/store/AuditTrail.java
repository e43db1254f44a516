package org.plumbline.board.store;

import java.time.InstantSource;
import java.util.List;

/** Who did what, and when. Entries are only ever added. */
public final class AuditTrail {
  /** The actor of what the board does by itself. No username can be spelled like this. */
  public static final String BOARD = "(board)";

  /** The actor of what is done from the command line. */
  public static final String OPERATOR = "(operator)";

  /** One thing done; {@code subject} is empty unless it was about a person. */
  public record Entry(
      long id, long timeMs, String actor, String action, String subject, String detail) {}

  private final Database database;
  private final InstantSource clock;

  public AuditTrail(Database database, InstantSource clock) {
    this.database = database;
    this.clock = clock;
  }

  public void record(String actor, String action, String subject, String detail) {
    database.update(
        "INSERT INTO audit (time_ms, actor, action, subject, detail) VALUES (?, ?, ?, ?, ?)",
        clock.millis(),
        actor,
        action,
        subject,
        detail);
  }

  /** Up to {@code limit} entries older than the one with id {@code beforeId}, newest first. */
  public List<Entry> before(long beforeId, int limit) {
    return database.list(
        Entry.class, "SELECT * FROM audit WHERE id < ? ORDER BY id DESC LIMIT ?", beforeId, limit);
  }
}
