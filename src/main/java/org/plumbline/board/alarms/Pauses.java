package org.plumbline.board.alarms;

import java.time.Duration;
import java.time.InstantSource;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.plumbline.board.store.Database;
import org.plumbline.board.store.Outbox;
import org.plumbline.domain.Command;
import org.plumbline.domain.InputException;

/**
 * Timed pauses for therapy or washing. The monitor holds alerts back, and lets a fall through. The
 * board only asks for that and shows it: an alert that does arrive is never hidden.
 */
public final class Pauses {
  private static final int LONGEST_MINUTES = 120;

  /** One person's pause. */
  public record Pause(String subject, long untilMs, String reason) {}

  private final Database database;
  private final Outbox outbox;
  private final InstantSource clock;
  private final Map<String, Pause> bySubject = new ConcurrentHashMap<>();

  public Pauses(Database database, Outbox outbox, InstantSource clock) {
    this.database = database;
    this.outbox = outbox;
    this.clock = clock;
    database
        .list(Pause.class, "SELECT * FROM pause WHERE until_ms > ?", clock.millis())
        .forEach(pause -> bySubject.put(pause.subject(), pause));
  }

  public Optional<Pause> of(String subject) {
    return Optional.ofNullable(bySubject.get(subject))
        .filter(pause -> pause.untilMs() > clock.millis());
  }

  public void pause(String subject, int minutes, String reason) {
    if (minutes < 1 || minutes > LONGEST_MINUTES) {
      throw new InputException("minutes is " + minutes + "; give 1 to " + LONGEST_MINUTES);
    }
    put(new Pause(subject, clock.millis() + Duration.ofMinutes(minutes).toMillis(), reason));
  }

  public void resume(String subject) {
    put(new Pause(subject, 0, ""));
  }

  private synchronized void put(Pause pause) {
    database.transaction(
        () -> {
          database.update(
              "INSERT OR REPLACE INTO pause VALUES (?, ?, ?)",
              pause.subject(),
              pause.untilMs(),
              pause.reason());
          outbox.add(new Command.Pause(pause.subject(), clock.millis(), pause.untilMs()));
        });
    bySubject.put(pause.subject(), pause);
  }
}
