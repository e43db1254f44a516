package org.plumbline.board.web;

import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.SameSite;
import java.time.Duration;
import java.util.Optional;
import org.plumbline.board.access.Role;
import org.plumbline.board.access.Session;
import org.plumbline.board.access.Sessions;

/** The cookie that carries a session's token. */
final class SessionCookie {
  private static final String NAME = "plumbline_session";
  private static final int UNTIL_BROWSER_CLOSES = -1;

  /** A wall display has to come back by itself after a power cut. */
  private static final int WALL_SECONDS = (int) Duration.ofDays(400).toSeconds();

  private SessionCookie() {}

  static Optional<Session> find(Context context, Sessions sessions) {
    return Optional.ofNullable(context.cookie(NAME)).flatMap(sessions::find);
  }

  static void set(Context context, Session session) {
    int seconds = session.account().role() == Role.WALL ? WALL_SECONDS : UNTIL_BROWSER_CLOSES;
    boolean secure = "https".equals(context.header("X-Forwarded-Proto"));
    context.cookie(
        new Cookie(NAME, session.token(), "/", seconds, secure, true, null, SameSite.LAX));
  }

  static void remove(Context context) {
    context.removeCookie(NAME, "/");
  }
}
