package org.plumbline.board.store;

import java.util.List;
import org.plumbline.domain.Command;

/** Commands for the monitor, kept in order until Kafka has them. */
public final class Outbox {
  /** A command that waits. */
  public record Waiting(long id, String message) {
    public Command command() {
      return Stored.read(message, Command.class);
    }
  }

  private final Database database;

  public Outbox(Database database) {
    this.database = database;
  }

  public void add(Command command) {
    database.update("INSERT INTO command (message) VALUES (?)", Stored.text(command));
  }

  /** The oldest few hundred. */
  public List<Waiting> waiting() {
    return database.list(Waiting.class, "SELECT * FROM command ORDER BY id LIMIT 500");
  }

  /** Kafka has everything up to and including {@code last}. */
  public void sent(Waiting last) {
    database.update("DELETE FROM command WHERE id <= ?", last.id());
  }
}
