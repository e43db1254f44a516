package org.plumbline.board.access;

import java.time.Duration;
import java.time.InstantSource;
import java.util.Optional;
import org.plumbline.board.store.Database;
import org.plumbline.board.store.Tokens;

/**
 * Logins. They are stored, so screens carry on by themselves after a restart. An idle one locks
 * rather than ends, because a screen that had logged itself out would show no alarms.
 */
public final class Sessions {
  private static final long LOCK_AFTER_MS = Duration.ofMinutes(10).toMillis();
  private static final long END_AFTER_UNSEEN_MS = Duration.ofDays(7).toMillis();
  private static final long NOTE_SEEN_EVERY_MS = Duration.ofHours(1).toMillis();

  /** A row of the session table. */
  public record Row(
      String accountId, String csrfToken, boolean byLink, long activeMs, long seenMs) {}

  private final Database database;
  private final Accounts accounts;
  private final InstantSource clock;

  public Sessions(Database database, Accounts accounts, InstantSource clock) {
    this.database = database;
    this.accounts = accounts;
    this.clock = clock;
  }

  public Session open(Account account, boolean byLink) {
    long nowMs = clock.millis();
    Session session = new Session(Tokens.secret(), account, Tokens.secret(), byLink, false);
    database.update("DELETE FROM session WHERE seen_ms < ?", nowMs - END_AFTER_UNSEEN_MS);
    database.update(
        "INSERT INTO session VALUES (?, ?, ?, ?, ?, ?)",
        Tokens.sha256(session.token()),
        account.id(),
        session.csrfToken(),
        byLink,
        nowMs,
        nowMs);
    return session;
  }

  /** The session as it is now, with its account's present role. Asking is not activity. */
  public Optional<Session> find(String token) {
    long nowMs = clock.millis();
    String digest = Tokens.sha256(token);
    Optional<Row> found =
        database.first(
            Row.class,
            "SELECT * FROM session WHERE token_sha256 = ? AND seen_ms >= ?",
            digest,
            nowMs - END_AFTER_UNSEEN_MS);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Row row = found.get();
    if (nowMs - row.seenMs() > NOTE_SEEN_EVERY_MS) {
      database.update("UPDATE session SET seen_ms = ? WHERE token_sha256 = ?", nowMs, digest);
    }
    Account account = accounts.byId(row.accountId()).orElseThrow();
    boolean locked = account.role() != Role.WALL && nowMs - row.activeMs() >= LOCK_AFTER_MS;
    return Optional.of(new Session(token, account, row.csrfToken(), row.byLink(), locked));
  }

  /** Someone is at the screen: puts off the lock. */
  public void touch(Session session) {
    setActive(session, clock.millis());
  }

  public void lock(Session session) {
    setActive(session, 0);
  }

  public void end(Session session) {
    database.update("DELETE FROM session WHERE token_sha256 = ?", Tokens.sha256(session.token()));
  }

  /** After a new password: ends the account's other logins, and the privilege of a link. */
  public void passwordChanged(Session session) {
    String id = session.account().id();
    database.update(
        "DELETE FROM session WHERE account_id = ? AND token_sha256 != ?",
        id,
        Tokens.sha256(session.token()));
    database.update("UPDATE session SET by_link = 0 WHERE account_id = ?", id);
    database.update("DELETE FROM login_link WHERE account_id = ?", id);
  }

  private void setActive(Session session, long activeMs) {
    database.update(
        "UPDATE session SET active_ms = ? WHERE token_sha256 = ?",
        activeMs,
        Tokens.sha256(session.token()));
  }
}
