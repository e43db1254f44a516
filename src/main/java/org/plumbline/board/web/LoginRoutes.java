package org.plumbline.board.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.HttpStatus;
import io.javalin.http.TooManyRequestsResponse;
import io.javalin.http.UnauthorizedResponse;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.board.access.Account;
import org.plumbline.board.access.Guesses;
import org.plumbline.board.access.Session;

/** Logging in and out, locking, and passwords. To unlock is to log in again, as anyone. */
final class LoginRoutes {
  record Credentials(@Nullable String username, @Nullable String password) {}

  record NewPassword(@Nullable String current, @Nullable String password) {}

  record SessionView(Account account, String csrfToken, boolean byLink, boolean locked) {
    SessionView(Session session) {
      this(session.account(), session.csrfToken(), session.byLink(), session.locked());
    }
  }

  private final Parts parts;
  private final Guesses guesses;

  LoginRoutes(Parts parts) {
    this.parts = parts;
    this.guesses = new Guesses(parts.clock());
  }

  void addTo(RoutesConfig open, Api api) {
    open.post("/login", this::logIn);
    open.get("/login", this::followLink);
    api.get("/session", Access.SCREEN, call -> call.answer(new SessionView(call.session())));
    api.delete("/session", Access.SCREEN, this::logOut);
    api.post("/session/lock", Access.SCREEN, call -> parts.sessions().lock(call.session()));
    api.post("/session/touch", Access.ACCOUNT, call -> parts.sessions().touch(call.session()));
    api.put("/session/password", Access.RECORD, this::setPassword);
  }

  private void logIn(Context context) {
    Credentials given = Forms.read(context, Credentials.class);
    String username = Forms.requiredLine("username", given.username(), 64);
    Account account =
        check(context, username, Forms.required("password", given.password()))
            .orElseThrow(() -> new UnauthorizedResponse("the username or password is wrong"));
    context.json(new SessionView(open(context, account, false)));
  }

  private void followLink(Context context) {
    Optional<Account> account =
        Optional.ofNullable(context.queryParam("token")).flatMap(parts.links()::redeem);
    account.ifPresent(owner -> open(context, owner, true));
    context.redirect(account.isPresent() ? "/" : "/?link=spent", HttpStatus.SEE_OTHER);
  }

  private Session open(Context context, Account account, boolean byLink) {
    SessionCookie.find(context, parts.sessions()).ifPresent(parts.sessions()::end);
    Session session = parts.sessions().open(account, byLink);
    SessionCookie.set(context, session);
    parts.audit().record(account.username(), byLink ? "login_by_link" : "login", "", context.ip());
    return session;
  }

  private void logOut(Call call) {
    parts.sessions().end(call.session());
    SessionCookie.remove(call.context());
    call.audit("logout", "", "");
  }

  private void setPassword(Call call) {
    NewPassword given = call.body(NewPassword.class);
    Account account = call.session().account();
    String current = Objects.requireNonNullElse(given.current(), "");
    if (!call.session().byLink() && check(call.context(), account.username(), current).isEmpty()) {
      throw new ForbiddenResponse("the present password is wrong");
    }
    parts.accounts().setPassword(account, Forms.required("password", given.password()));
    parts.sessions().passwordChanged(call.session());
    call.audit("set_password", "", "");
  }

  private Optional<Account> check(Context context, String username, String password) {
    Duration wait = guesses.attempt(username, context.ip());
    if (!wait.isZero()) {
      long seconds = wait.plusMillis(999).toSeconds();
      context.header("Retry-After", Long.toString(seconds));
      throw new TooManyRequestsResponse("too many wrong passwords; try again in " + seconds + " s");
    }
    Optional<Account> account = parts.accounts().authenticate(username, password);
    if (account.isPresent()) {
      guesses.succeeded(username, context.ip());
    } else {
      // What was typed as an unknown username is often a password, so it is not written down.
      String actor =
          parts.accounts().byUsername(username).map(Account::username).orElse("(unknown)");
      parts.audit().record(actor, "wrong_password", "", context.ip());
    }
    return account;
  }
}
