package org.plumbline.board.paging;

import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.plumbline.board.paging.Deliveries.Delivery;
import org.plumbline.board.store.Json;
import org.plumbline.board.store.Tokens;
import org.plumbline.board.ward.Health;

/** Posts pages and heartbeats. Each receiver has one request under way, and delays no other. */
public final class Courier {
  private static final Duration TIMEOUT = Duration.ofSeconds(5);
  private static final long HEARTBEAT_EVERY_MS = Duration.ofSeconds(30).toMillis();

  /**
   * How the last request to a receiver went.
   *
   * @param problem empty if it was taken
   */
  public record Outcome(long timeMs, String problem) {}

  /** A request under way; a heartbeat has no delivery, as it is never tried again. */
  private record Flight(@Nullable Delivery delivery, CompletableFuture<String> problem) {}

  private static final class Line {
    @Nullable Flight flight;
    @Nullable Outcome outcome;
    @Nullable Health toldHealth;
    long toldMs;
  }

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(TIMEOUT).build();
  private final Webhooks webhooks;
  private final Deliveries deliveries;
  private final Supplier<Health> health;
  private final InstantSource clock;
  private final Map<String, Line> lines = new HashMap<>();

  public Courier(
      Webhooks webhooks, Deliveries deliveries, Supplier<Health> health, InstantSource clock) {
    this.webhooks = webhooks;
    this.deliveries = deliveries;
    this.health = health;
    this.clock = clock;
  }

  /** Settles finished requests and starts new ones, without waiting. Call it often. */
  public synchronized void tick() {
    List<Webhook> all = webhooks.all();
    lines.keySet().retainAll(all.stream().map(Webhook::id).toList());
    for (Webhook webhook : all) {
      Line line = lines.computeIfAbsent(webhook.id(), id -> new Line());
      if (line.flight != null && line.flight.problem().isDone()) {
        line.outcome = settle(line.flight);
        line.flight = null;
      }
      if (line.flight == null) {
        line.flight = launch(webhook, line);
      }
    }
  }

  public synchronized Optional<Outcome> outcome(Webhook webhook) {
    return Optional.ofNullable(lines.get(webhook.id())).map(line -> line.outcome);
  }

  /** Whether some receiver did not take the last thing that it was sent. */
  public synchronized boolean failing() {
    return lines.values().stream()
        .anyMatch(line -> line.outcome != null && !line.outcome.problem().isEmpty());
  }

  private Outcome settle(Flight flight) {
    String problem = flight.problem().join();
    Delivery delivery = flight.delivery();
    if (delivery != null && problem.isEmpty()) {
      deliveries.delivered(delivery);
    } else if (delivery != null) {
      deliveries.failed(delivery, problem);
    }
    return new Outcome(clock.millis(), problem);
  }

  private @Nullable Flight launch(Webhook webhook, Line line) {
    long nowMs = clock.millis();
    Health now = health.get();
    if (now != line.toldHealth || nowMs - line.toldMs >= HEARTBEAT_EVERY_MS) {
      line.toldHealth = now;
      line.toldMs = nowMs;
      String body = Json.write(new Page.Heartbeat(nowMs, now));
      return new Flight(null, post(webhook, Tokens.secret(), body));
    }
    return deliveries
        .next(webhook)
        .map(delivery -> new Flight(delivery, post(webhook, delivery.id(), delivery.body())))
        .orElse(null);
  }

  private CompletableFuture<String> post(Webhook webhook, String id, String body) {
    long epochSeconds = clock.instant().getEpochSecond();
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(webhook.url()))
            .timeout(TIMEOUT)
            .header("Content-Type", "application/json")
            .header("webhook-id", id)
            .header("webhook-timestamp", Long.toString(epochSeconds))
            .header("webhook-signature", webhook.signature(id, epochSeconds, body))
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .build();
    // The request's own timeout ends with the headers; a body that never ends needs another.
    return http.sendAsync(request, HttpResponse.BodyHandlers.discarding())
        .thenApply(answer -> answer.statusCode() / 100 == 2 ? "" : "HTTP " + answer.statusCode())
        .orTimeout(2 * TIMEOUT.toMillis(), TimeUnit.MILLISECONDS)
        .exceptionally(Courier::describe);
  }

  private static String describe(Throwable failure) {
    Throwable cause = failure.getCause() == null ? failure : failure.getCause();
    if (cause instanceof HttpTimeoutException || cause instanceof TimeoutException) {
      return "no answer in time";
    }
    return cause instanceof ConnectException ? "cannot connect" : cause.toString();
  }
}
