package org.plumbline.board.paging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.board.alarms.Alarm;
import org.plumbline.board.alarms.AlarmEvent;
import org.plumbline.board.fixtures.Outputs;
import org.plumbline.board.fixtures.TestClock;
import org.plumbline.board.store.AuditTrail;
import org.plumbline.board.store.Database;
import org.plumbline.board.store.Json;
import org.plumbline.board.ward.Health;
import org.plumbline.domain.Alert;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Limits;
import org.plumbline.domain.Person;
import org.plumbline.domain.Priority;

class CourierTest {
  private record Post(Headers headers, String body) {
    String field(String name) {
      return Json.read(body, JsonNode.class).path(name).asText();
    }
  }

  @TempDir Path folder;
  private final TestClock clock = new TestClock();
  private final List<Post> posts = new CopyOnWriteArrayList<>();
  private volatile ToIntFunction<Post> status = post -> 204;
  private Health health = Health.OK;
  private HttpServer receiver;
  private Database database;
  private Deliveries deliveries;
  private Courier courier;
  private Webhook webhook;

  @BeforeEach
  void start() throws IOException {
    receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    receiver.createContext(
        "/",
        exchange -> {
          String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
          Post post = new Post(exchange.getRequestHeaders(), body);
          int answer = status.applyAsInt(post);
          posts.add(post);
          exchange.sendResponseHeaders(answer, -1);
          exchange.close();
        });
    receiver.start();
    openBoard();
    String url = "http://127.0.0.1:" + receiver.getAddress().getPort() + "/pager";
    webhook = new Webhooks(database).add(url, "East", Set.of(Priority.HIGH, Priority.MEDIUM));
  }

  @AfterEach
  void stop() {
    receiver.stop(0);
    database.close();
  }

  @Test
  void aPageSaysWhereToGoAndIsSigned() throws Exception {
    raise(AlertType.FALL, "East");
    runUntil(() -> events("raised").size() == 1);
    Post page = events("raised").get(0);
    assertThat(List.of(page.field("type"), page.field("ward"), page.field("bed")))
        .containsExactly("fall", "East", "7");
    Mac mac = Mac.getInstance("HmacSHA256");
    mac.init(new SecretKeySpec(Base64.getDecoder().decode(webhook.secret().substring(6)), "HMAC"));
    String signed = page.headers().getFirst("webhook-id") + ".1800000000." + page.body();
    assertThat(page.headers().getFirst("webhook-timestamp")).isEqualTo("1800000000");
    assertThat(page.headers().getFirst("webhook-signature"))
        .isEqualTo("v1," + Base64.getEncoder().encodeToString(mac.doFinal(signed.getBytes(UTF_8))));
  }

  @Test
  void aReceiverGetsItsPrioritiesOnItsWardAndOnNoWard() {
    raise(AlertType.NEAR_FALL, "East");
    raise(AlertType.INSTABILITY, "West");
    raise(AlertType.RISING, "");
    raise(AlertType.FALL, "East");
    runUntil(() -> deliveries.waitingFor(webhook) == 0);
    assertThat(events("raised")).extracting(p -> p.field("type")).containsExactly("fall", "rising");
  }

  @Test
  void aRefusedPageIsTriedAgainUnderTheSameIdEvenAfterARestart() {
    status = post -> post.field("event").equals("raised") ? 503 : 204;
    raise(AlertType.FALL, "East");
    runUntil(courier::failing);
    assertThat(deliveries.next(webhook)).isEmpty();
    database.close();
    openBoard();
    status = post -> 200;
    clock.advanceSeconds(1);
    runUntil(() -> deliveries.waitingFor(webhook) == 0);
    List<Post> tries = events("raised");
    assertThat(tries).hasSize(2);
    assertThat(tries.get(1).headers().get("webhook-id"))
        .isEqualTo(tries.get(0).headers().get("webhook-id"));
    assertThat(courier.failing()).isFalse();
  }

  @Test
  void aPageThatIsAlwaysRefusedBlocksNoOtherAndIsGivenUpOpenly() {
    status = post -> post.field("type").equals("instability") ? 400 : 204;
    raise(AlertType.INSTABILITY, "East");
    raise(AlertType.FALL, "East");
    runUntil(() -> deliveries.waitingFor(webhook) == 1);
    clock.advanceSeconds(3600);
    runUntil(() -> deliveries.waitingFor(webhook) == 0);
    assertThat(new AuditTrail(database, clock).before(Long.MAX_VALUE, 9))
        .singleElement()
        .satisfies(entry -> assertThat(entry.detail()).contains("HTTP 400", "instability"));
  }

  @Test
  void heartbeatsComeEveryHalfMinuteAndAtOnceWhenHealthChanges() {
    runUntil(() -> posts.size() == 1);
    clock.advanceSeconds(30);
    runUntil(() -> posts.size() == 2);
    health = Health.MONITOR_DOWN;
    runUntil(() -> posts.size() == 3);
    assertThat(events("heartbeat"))
        .extracting(post -> post.field("health"))
        .containsExactly("ok", "ok", "monitor_down");
  }

  private void openBoard() {
    database = Database.open(folder);
    deliveries = new Deliveries(database, clock);
    courier = new Courier(new Webhooks(database), deliveries, () -> health, clock);
  }

  private void raise(AlertType type, String ward) {
    Alert alert = Outputs.alert(type.name(), "p1", type, clock.millis());
    deliveries.add(
        new AlarmEvent(AlarmEvent.Kind.RAISED, new Alarm(alert, Alarm.Stage.RAISED, 0, null)),
        new Person("p1", ward, "7", null, null, null, false, false, Limits.DEFAULT));
  }

  private List<Post> events(String event) {
    return posts.stream().filter(post -> post.field("event").equals(event)).toList();
  }

  private void runUntil(BooleanSupplier done) {
    await()
        .atMost(Duration.ofSeconds(30))
        .pollInterval(Duration.ofMillis(10))
        .until(
            () -> {
              courier.tick();
              return done.getAsBoolean();
            });
  }
}
