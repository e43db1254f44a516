package org.plumbline.board.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.http.UnauthorizedResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Objects;
import org.plumbline.board.access.Session;

/**
 * The only way to add a route under {@code /api}. It checks the login, the CSRF token, the role,
 * the lock, and a patient's right to any {@code subject} in the path or query, before the route
 * runs.
 */
final class Api {
  private static final String SESSION = "session";

  /** What a route does. It answers through the call; with no answer, the status is 204. */
  interface Route {
    void serve(Call call) throws IOException;
  }

  private final RoutesConfig routes;
  private final Parts parts;

  Api(RoutesConfig routes, Parts parts) {
    this.routes = routes;
    this.parts = parts;
    // Before routing, so that a stranger cannot even learn which routes there are.
    routes.before(
        context -> {
          if (context.path().equals("/api") || context.path().startsWith("/api/")) {
            context.attribute(
                SESSION,
                SessionCookie.find(context, parts.sessions())
                    .orElseThrow(() -> new UnauthorizedResponse("log in first")));
          }
        });
  }

  void get(String path, Access access, Route route) {
    add(HandlerType.GET, path, access, route);
  }

  void post(String path, Access access, Route route) {
    add(HandlerType.POST, path, access, route);
  }

  void put(String path, Access access, Route route) {
    add(HandlerType.PUT, path, access, route);
  }

  void delete(String path, Access access, Route route) {
    add(HandlerType.DELETE, path, access, route);
  }

  private void add(HandlerType method, String path, Access access, Route route) {
    routes.addHttpHandler(
        method,
        "/api" + path,
        context -> {
          Call call = new Call(context, Objects.requireNonNull(context.attribute(SESSION)), parts);
          if (!method.equals(HandlerType.GET)) {
            requireCsrfToken(context, call.session());
          }
          require(access, call);
          context.status(HttpStatus.NO_CONTENT);
          route.serve(call);
        },
        access);
  }

  private static void requireCsrfToken(Context context, Session session) {
    String shown = Objects.requireNonNullElse(context.header("X-CSRF-Token"), "");
    if (!MessageDigest.isEqual(
        shown.getBytes(StandardCharsets.UTF_8),
        session.csrfToken().getBytes(StandardCharsets.UTF_8))) {
      throw new ForbiddenResponse("the X-CSRF-Token header is wrong; reload the page");
    }
  }

  private static void require(Access access, Call call) {
    Session session = call.session();
    if (!access.allows(session.account().role())) {
      throw new ForbiddenResponse("your role may not do this");
    }
    if (session.locked() && access != Access.SCREEN) {
      throw new HttpResponseException(HttpStatus.LOCKED.getCode(), "unlock the screen first");
    }
    if (call.namedSubject().filter(subject -> !session.maySee(subject)).isPresent()) {
      throw new ForbiddenResponse("you may see only your own data");
    }
  }
}
