package org.plumbline.board.access;

import java.time.Duration;
import java.time.InstantSource;
import java.util.Optional;
import org.plumbline.board.store.Database;
import org.plumbline.board.store.Tokens;

/** Links that log in once. They stand in for default passwords and for password resets. */
public final class LoginLinks {
  private static final Duration GOOD_FOR = Duration.ofHours(24);

  private final Database database;
  private final Accounts accounts;
  private final InstantSource clock;

  public LoginLinks(Database database, Accounts accounts, InstantSource clock) {
    this.database = database;
    this.accounts = accounts;
    this.clock = clock;
  }

  /** The path and query of a new link. The account's earlier link stops working. */
  public String issue(Account account) {
    String token = Tokens.secret();
    database.update("DELETE FROM login_link WHERE account_id = ?", account.id());
    database.update(
        "INSERT INTO login_link VALUES (?, ?, ?)",
        Tokens.sha256(token),
        account.id(),
        clock.millis() + GOOD_FOR.toMillis());
    return "/login?token=" + token;
  }

  /** Uses a link up, and says whose it was. */
  public Optional<Account> redeem(String token) {
    return database
        .first(
            String.class,
            "DELETE FROM login_link WHERE token_sha256 = ? AND expires_ms > ? RETURNING account_id",
            Tokens.sha256(token),
            clock.millis())
        .flatMap(accounts::byId)
        .filter(Account::enabled);
  }
}
