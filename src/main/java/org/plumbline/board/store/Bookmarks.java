package org.plumbline.board.store;

/**
 * How far the board has read a topic. It is a time rather than offsets, so it still means something
 * on another cluster.
 */
public final class Bookmarks {
  private final Database database;

  public Bookmarks(Database database) {
    this.database = database;
  }

  /** 0 if the topic was never read. */
  public long of(String topic) {
    return database
        .first(Long.class, "SELECT time_ms FROM bookmark WHERE topic = ?", topic)
        .orElse(0L);
  }

  public void move(String topic, long timeMs) {
    database.update("INSERT OR REPLACE INTO bookmark VALUES (?, ?)", topic, timeMs);
  }
}
