package org.plumbline.board.paging;

import java.time.Duration;
import java.time.InstantSource;
import java.util.Optional;
import org.plumbline.board.alarms.AlarmEvent;
import org.plumbline.board.store.AuditTrail;
import org.plumbline.board.store.Database;
import org.plumbline.board.store.Json;
import org.plumbline.board.store.Tokens;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Person;

/** The pages that wait for each receiver. They are stored, so a restart loses none. */
public final class Deliveries {
  private static final long LONGEST_WAIT_MS = Duration.ofSeconds(30).toMillis();
  private static final long GIVE_UP_AFTER_MS = Duration.ofHours(1).toMillis();

  /** One page for one receiver. Its id is the same at each attempt. */
  public record Delivery(String id, String webhookId, String body, long createdMs, int attempts) {}

  private final Database database;
  private final Webhooks webhooks;
  private final AuditTrail audit;
  private final InstantSource clock;

  public Deliveries(Database database, InstantSource clock) {
    this.database = database;
    this.webhooks = new Webhooks(database);
    this.audit = new AuditTrail(database, clock);
    this.clock = clock;
  }

  /** Queues a page about {@code person}'s alarm for every receiver that wants it. */
  public void add(AlarmEvent event, Person person) {
    long nowMs = clock.millis();
    Alert alert = event.alarm().alert();
    Page.AboutAlarm page = Page.AboutAlarm.of(event, person, nowMs);
    for (Webhook webhook : webhooks.all()) {
      if (webhook.wants(alert, page.ward())) {
        database.update(
            "INSERT INTO delivery VALUES (?, ?, ?, ?, ?, ?, 0)",
            Tokens.secret(),
            webhook.id(),
            Json.write(page),
            alert.priority().ordinal(),
            nowMs,
            nowMs);
      }
    }
  }

  public int waitingFor(Webhook webhook) {
    return database
        .first(Integer.class, "SELECT count(*) FROM delivery WHERE webhook_id = ?", webhook.id())
        .orElse(0);
  }

  /** The most urgent that is due. One that keeps failing holds up no other. */
  Optional<Delivery> next(Webhook webhook) {
    return database.first(
        Delivery.class,
        "SELECT * FROM delivery WHERE webhook_id = ? AND due_ms <= ?"
            + " ORDER BY urgency, rowid LIMIT 1",
        webhook.id(),
        clock.millis());
  }

  void delivered(Delivery delivery) {
    remove(delivery);
  }

  void failed(Delivery delivery, String problem) {
    long nowMs = clock.millis();
    if (nowMs - delivery.createdMs() >= GIVE_UP_AFTER_MS) {
      remove(delivery);
      String detail = delivery.webhookId() + " (" + problem + "): " + delivery.body();
      audit.record(AuditTrail.BOARD, "give_up_page", "", detail);
      return;
    }
    long waitMs = Math.min(1000L << Math.min(delivery.attempts(), 10), LONGEST_WAIT_MS);
    database.update(
        "UPDATE delivery SET attempts = attempts + 1, due_ms = ? WHERE id = ?",
        nowMs + waitMs,
        delivery.id());
  }

  private void remove(Delivery delivery) {
    database.update("DELETE FROM delivery WHERE id = ?", delivery.id());
  }
}
