package org.plumbline.board.access;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.plumbline.board.store.Database;
import org.plumbline.board.store.Tokens;
import org.plumbline.domain.InputException;

/** The accounts and their passwords. A new account has none until its owner follows a link. */
public final class Accounts {
  private static final Pattern USERNAME = Pattern.compile("[A-Za-z0-9._@-]{1,64}");
  private static final String SELECT =
      "SELECT id, username, name, role, subject, password_hash != '' AS has_password, enabled"
          + " FROM account ";

  private final Database database;

  public Accounts(Database database) {
    this.database = database;
  }

  public List<Account> all() {
    return database.list(Account.class, SELECT + "ORDER BY username");
  }

  public Optional<Account> byId(String id) {
    return database.first(Account.class, SELECT + "WHERE id = ?", id);
  }

  public Optional<Account> byUsername(String username) {
    return database.first(Account.class, SELECT + "WHERE username = ?", username);
  }

  public synchronized Account create(String username, String name, Role role, String subject) {
    if (!USERNAME.matcher(username).matches()) {
      throw new InputException("a username has 1 to 64 letters, digits or the signs . _ @ -");
    }
    if (byUsername(username).isPresent()) {
      throw new InputException("the username " + username + " is taken; choose another");
    }
    String id = Tokens.id("a");
    database.update(
        "INSERT INTO account VALUES (?, ?, ?, ?, ?, '', 1)",
        id,
        username,
        name,
        role,
        subjectFor(role, subject));
    return byId(id).orElseThrow();
  }

  /** Changes an account. Disabling it also ends its sessions and links for good. */
  public synchronized Account change(
      Account account, String name, Role role, String subject, boolean enabled) {
    boolean anotherAdmin =
        all().stream().anyMatch(other -> isWorkingAdmin(other) && !other.id().equals(account.id()));
    if (isWorkingAdmin(account) && !anotherAdmin && !(enabled && role == Role.ADMIN)) {
      throw new InputException("this is the last admin; make another admin first");
    }
    database.transaction(
        () -> {
          database.update(
              "UPDATE account SET name = ?, role = ?, subject = ?, enabled = ? WHERE id = ?",
              name,
              role,
              subjectFor(role, subject),
              enabled,
              account.id());
          if (!enabled) {
            database.update("DELETE FROM session WHERE account_id = ?", account.id());
            database.update("DELETE FROM login_link WHERE account_id = ?", account.id());
          }
        });
    return byId(account.id()).orElseThrow();
  }

  public void setPassword(Account account, String password) {
    database.update(
        "UPDATE account SET password_hash = ? WHERE id = ?",
        Passwords.hash(password),
        account.id());
  }

  /** The enabled account that has this username and password. */
  public Optional<Account> authenticate(String username, String password) {
    String hash =
        database
            .first(
                String.class,
                "SELECT password_hash FROM account WHERE username = ? AND enabled",
                username)
            .orElse("");
    return Passwords.matches(password, hash) ? byUsername(username) : Optional.empty();
  }

  /** Whether some admin can log in with a password. */
  public boolean hasAdmin() {
    return all().stream().anyMatch(account -> isWorkingAdmin(account) && account.hasPassword());
  }

  /** The account {@code admin}, made or restored to full rights: the operator's way in. */
  public synchronized Account operatorsAdmin() {
    return byUsername("admin")
        .map(admin -> change(admin, admin.name(), Role.ADMIN, "", true))
        .orElseGet(() -> create("admin", "Administrator", Role.ADMIN, ""));
  }

  private static boolean isWorkingAdmin(Account account) {
    return account.enabled() && account.role() == Role.ADMIN;
  }

  private static String subjectFor(Role role, String subject) {
    if (role == Role.PATIENT && subject.isEmpty()) {
      throw new InputException("a patient's account needs the person whose data it shows");
    }
    return role == Role.PATIENT ? subject : "";
  }
}
