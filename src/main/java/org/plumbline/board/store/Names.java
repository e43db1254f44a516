package org.plumbline.board.store;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The names behind subject ids. They never leave the board, and they outlast a discharge. */
public final class Names {
  /** A row of the name table. */
  public record Row(String subject, String name) {}

  private final Database database;
  private final Map<String, String> bySubject = new ConcurrentHashMap<>();

  public Names(Database database) {
    this.database = database;
    database
        .list(Row.class, "SELECT * FROM name")
        .forEach(row -> bySubject.put(row.subject(), row.name()));
  }

  /** The name, or an empty string for someone who was given none. */
  public String of(String subject) {
    return bySubject.getOrDefault(subject, "");
  }

  /** Everyone who was ever given a name. */
  public Set<String> subjects() {
    return Set.copyOf(bySubject.keySet());
  }

  public void put(String subject, String name) {
    database.update("INSERT OR REPLACE INTO name VALUES (?, ?)", subject, name);
    bySubject.put(subject, name);
  }
}
