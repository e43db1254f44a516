package org.plumbline.board.web;

import io.javalin.http.HttpStatus;
import io.javalin.http.TooManyRequestsResponse;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.plumbline.board.access.Account;
import org.plumbline.board.access.Role;
import org.plumbline.board.access.Session;
import org.plumbline.board.store.Json;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Pushes each screen its {@link Screen} as server-sent events: every second, and at once when an
 * alarm changes. Each has its own thread, so a stalled tablet holds up nobody else. The session is
 * looked up again for each event, so a lock, a logout or a new role takes hold straight away.
 */
final class LiveFeed {
  static final int MOST_FEEDS = 300;

  private static final Logger LOG = LoggerFactory.getLogger(LiveFeed.class);
  private static final int MOST_FOR_A_PATIENT = 5;
  private static final int MOST_FOR_AN_ACCOUNT = 100;
  private static final long EVERY_MS = 1000;

  /** In a storm of alerts, changes are gathered for this long. */
  private static final long SHORTEST_GAP_MS = 100;

  private final Parts parts;
  private final List<String> watchingAccounts = new ArrayList<>();
  private volatile boolean stopped;

  LiveFeed(Parts parts) {
    this.parts = parts;
  }

  void addTo(Api api) {
    api.get("/feed", Access.SCREEN, this::serve);
  }

  void stop() {
    stopped = true;
  }

  private void serve(Call call) {
    Account account = call.session().account();
    enter(account);
    try {
      HttpServletResponse response = call.context().status(HttpStatus.OK).res();
      response.setContentType("text/event-stream; charset=utf-8");
      response.setHeader("X-Accel-Buffering", "no");
      push(call, response.getOutputStream());
    } catch (IOException e) {
      LOG.debug("a screen has gone", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      leave(account);
    }
  }

  private void push(Call call, OutputStream out) throws IOException, InterruptedException {
    String ward = call.query("ward").orElse("");
    long version = parts.alarms().awaitChange(-1, 0);
    while (!stopped) {
      Optional<Session> session = parts.sessions().find(call.session().token());
      if (session.isEmpty()) {
        return;
      }
      Screen screen = Screen.of(session.get(), ward, call.namedSubject(), parts);
      out.write(("data: " + Json.write(screen) + "\n\n").getBytes(StandardCharsets.UTF_8));
      out.flush();
      Thread.sleep(SHORTEST_GAP_MS);
      version = parts.alarms().awaitChange(version, EVERY_MS - SHORTEST_GAP_MS);
    }
  }

  private synchronized void enter(Account account) {
    int share = account.role() == Role.PATIENT ? MOST_FOR_A_PATIENT : MOST_FOR_AN_ACCOUNT;
    if (watchingAccounts.size() >= MOST_FEEDS
        || Collections.frequency(watchingAccounts, account.id()) >= share) {
      throw new TooManyRequestsResponse("too many screens are open; close one");
    }
    watchingAccounts.add(account.id());
  }

  private synchronized void leave(Account account) {
    watchingAccounts.remove(account.id());
  }
}
