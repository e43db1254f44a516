package org.plumbline.board.paging;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.plumbline.board.store.Database;
import org.plumbline.board.store.Json;
import org.plumbline.board.store.Tokens;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Priority;

/** The receivers that an admin has set up. */
public final class Webhooks {
  /** A row of the webhook table. */
  public record Row(String id, String url, String ward, String priorities, String secret) {
    Webhook webhook() {
      Set<Priority> wanted = EnumSet.copyOf(List.of(Json.read(priorities, Priority[].class)));
      return new Webhook(id, url, ward, wanted, secret);
    }
  }

  private final Database database;

  public Webhooks(Database database) {
    this.database = database;
  }

  public List<Webhook> all() {
    return database.list(Row.class, "SELECT * FROM webhook ORDER BY rowid").stream()
        .map(Row::webhook)
        .toList();
  }

  public Webhook add(String url, String ward, Set<Priority> priorities) {
    requireWebAddress(url);
    if (priorities.isEmpty()) {
      throw new InputException("choose at least one priority");
    }
    Webhook webhook = new Webhook(Tokens.id("w"), url, ward, priorities, Webhook.newSecret());
    database.update(
        "INSERT INTO webhook VALUES (?, ?, ?, ?, ?)",
        webhook.id(),
        url,
        ward,
        Json.write(priorities),
        webhook.secret());
    return webhook;
  }

  /** Removes a receiver and all that waits for it. False if there is none such. */
  public boolean remove(String id) {
    return database.update("DELETE FROM webhook WHERE id = ?", id) > 0;
  }

  private static void requireWebAddress(String url) {
    String cure = "give an address such as https://pager.example/alarms, with no password in it";
    try {
      URI uri = new URI(url);
      boolean web = "http".equals(uri.getScheme()) || "https".equals(uri.getScheme());
      if (!web || uri.getHost() == null || uri.getUserInfo() != null || uri.getPort() > 65_535) {
        throw new InputException("url cannot be used; " + cure);
      }
    } catch (URISyntaxException e) {
      throw new InputException("url cannot be read; " + cure, e);
    }
  }
}
