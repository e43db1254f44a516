package org.plumbline.gateway;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.plumbline.domain.InputException;

/** {@code POST /frames} and {@code GET /health}. */
final class HttpDoor implements AutoCloseable {
  private static final int KAFKA_PATIENCE_SECONDS = 5;
  private static final String BEARER = "Bearer ";

  private final Intake intake;
  private final Supplier<Health> health;
  private final Javalin javalin;

  HttpDoor(String host, int port, Intake intake, Supplier<Health> health) {
    this.intake = intake;
    this.health = health;
    javalin = Javalin.create(this::configure);
    try {
      javalin.start(host, port);
    } catch (JavalinException e) {
      throw new InputException(
          "the gateway cannot listen on "
              + host
              + ":"
              + port
              + "; choose a free port, and an address of this machine",
          e);
    }
  }

  private void configure(JavalinConfig config) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.prefer405over404 = true;
    config.routes.post("/frames", this::frame);
    config.routes.get("/health", this::health);
    config.routes.exception(Refusal.class, HttpDoor::refuse);
    config.routes.exception(
        HttpResponseException.class,
        (error, http) ->
            http.status(error.getStatus())
                .json(new Refusal.Answer("no_such_route", "use POST /frames or GET /health")));
  }

  private void frame(Context http) throws Refusal, IOException {
    String header = Objects.requireNonNullElse(http.header(Header.AUTHORIZATION), "");
    String secret =
        header.regionMatches(true, 0, BEARER, 0, BEARER.length())
            ? header.substring(BEARER.length()).strip()
            : "";
    Sender sender = intake.identify(secret, "send it as 'Authorization: Bearer TOKEN'");
    byte[] body = http.bodyInputStream().readNBytes(Intake.MAX_BYTES + 1);
    CompletableFuture<Void> stored = intake.store(intake.admit(sender, body));
    http.future(
        () ->
            stored
                .copy()
                .orTimeout(KAFKA_PATIENCE_SECONDS, TimeUnit.SECONDS)
                .handle(
                    (done, failure) ->
                        failure == null ? http.status(HttpStatus.NO_CONTENT) : unavailable(http)));
  }

  private static Context unavailable(Context http) {
    return http.status(HttpStatus.SERVICE_UNAVAILABLE)
        .header(Header.RETRY_AFTER, "1")
        .json(
            new Refusal.Answer(
                "not_stored",
                "Kafka has not confirmed the frame; send it again, as a repeat does no harm"));
  }

  private static void refuse(Refusal refusal, Context http) {
    if (refusal.kind() == Refusal.Kind.BAD_TOKEN) {
      http.header(Header.WWW_AUTHENTICATE, BEARER.strip());
    }
    if (refusal.kind() == Refusal.Kind.TOO_FAST) {
      http.header(Header.RETRY_AFTER, "1");
    }
    http.status(refusal.kind().status).json(refusal.answer());
  }

  private void health(Context http) {
    Health now = health.get();
    http.status(now.sound() ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE).json(now);
  }

  int port() {
    return javalin.port();
  }

  @Override
  public void close() {
    javalin.stop();
  }
}
