package org.plumbline.board.store;

import java.time.InstantSource;
import java.util.List;

/** What staff wrote about a person. As in a paper chart, a note is never changed or removed. */
public final class Notes {
  /** One note, with its author's name as it was then. */
  public record Note(long timeMs, String author, String text) {}

  private final Database database;
  private final InstantSource clock;

  public Notes(Database database, InstantSource clock) {
    this.database = database;
    this.clock = clock;
  }

  public void add(String subject, String author, String text) {
    database.update(
        "INSERT INTO note (subject, time_ms, author, text) VALUES (?, ?, ?, ?)",
        subject,
        clock.millis(),
        author,
        text);
  }

  /** Newest first. */
  public List<Note> about(String subject) {
    return database.list(
        Note.class,
        "SELECT time_ms, author, text FROM note WHERE subject = ? ORDER BY id DESC",
        subject);
  }
}
