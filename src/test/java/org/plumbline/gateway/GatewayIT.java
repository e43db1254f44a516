package org.plumbline.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.hivemq.client.mqtt.MqttGlobalPublishFilter;
import com.hivemq.client.mqtt.datatypes.MqttQos;
import com.hivemq.client.mqtt.mqtt3.Mqtt3BlockingClient;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.domain.Frame;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Reject;
import org.plumbline.domain.SwayWindow;
import org.plumbline.embedded.LocalFlink;
import org.plumbline.embedded.Ports;
import org.plumbline.jobs.monitor.MonitorJob;
import org.plumbline.jobs.monitor.MonitorJobSettings;
import org.plumbline.kafka.RegistryStore;
import org.plumbline.kafka.Topic;
import org.plumbline.kafka.TopicReader;
import org.plumbline.simulator.Script;
import org.plumbline.simulator.SimulatedPerson;
import org.plumbline.testing.Cli;
import org.plumbline.testing.TestKafka;
import org.plumbline.wire.Frames;

class GatewayIT {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final int FRAMES_PER_SECOND = 2;
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  @TempDir private static Path folder;
  private static Mosquitto mosquitto;
  private static TestKafka kafka;
  private static Gateway gateway;

  @BeforeAll
  static void start() throws IOException {
    mosquitto = new Mosquitto(folder);
    kafka = new TestKafka();
    gateway = newGateway();
  }

  @AfterAll
  static void stop() throws Exception {
    for (AutoCloseable part : new AutoCloseable[] {gateway, kafka, mosquitto}) {
      if (part != null) {
        part.close();
      }
    }
  }

  @Test
  void framesByHttpAndByMqttBecomeResults() throws IOException {
    SimulatedPerson byHttp = SimulatedPerson.of("p-http", Script.standing(20), 1);
    SimulatedPerson byMqtt = SimulatedPerson.of("p-mqtt", Script.standing(20), 2);
    RegistryStore.put(kafka.publisher(), byHttp.registration());
    RegistryStore.put(kafka.publisher(), byMqtt.registration());
    String httpToken = issue(byHttp.imu().id());
    String mqttToken = issue(byMqtt.imu().id());
    long startMs = System.currentTimeMillis() - 20_000;

    for (Frame frame : byHttp.frames(startMs, 1000)) {
      assertThat(post(httpToken, Frames.toJson(frame)).statusCode()).isEqualTo(204);
    }
    publish(
        byMqtt.imu().id(),
        mqttToken,
        byMqtt.frames(startMs, 1000).stream().map(Frames::toProtobuf).toList());

    MonitorJob monitor = new MonitorJob(MonitorJobSettings.DEFAULT.withKafka(kafka.settings()));
    try (LocalFlink flink = LocalFlink.start(folder.resolve("flink"), List.of(monitor))) {
      kafka.await(SwayWindow.class, window -> window.subject().equals("p-http"));
      kafka.await(SwayWindow.class, window -> window.subject().equals("p-mqtt"));
      assertThat(flink.firstEnded()).isNotDone();
    }
  }

  @Test
  void aTokenCannotPublishAsAnotherDevice() throws InterruptedException {
    issue("victim");
    String token = issue("mixed-up");
    byte[] asVictim =
        new String(frame(1), UTF_8).replace("{", "{\"device\":\"victim\",").getBytes(UTF_8);
    Mqtt3BlockingClient listener = mosquitto.device();

    try (var answers = listener.publishes(MqttGlobalPublishFilter.ALL)) {
      listener.subscribeWith().topicFilter("plumbline/refused/#").send();
      assertThat(post(token, asVictim).statusCode()).isEqualTo(403);
      publish("victim", token, List.of(frame(2)));
      publish("mixed-up", token, List.of(asVictim));
      publish("victim", "plb_made_up", List.of(frame(3)));
      for (String error : List.of("other_device", "other_device", "bad_token")) {
        assertThat(answers.receive(60, TimeUnit.SECONDS).orElseThrow().getPayloadAsBytes())
            .asString(UTF_8)
            .contains(error);
      }
    } finally {
      listener.disconnect();
    }

    assertThat(onKafka("victim")).isEmpty();
    assertThat(onKafka("mixed-up")).isEmpty();
  }

  @Test
  void badRequestsGetAnAnswerThatNamesTheCure() {
    String token = issue("careless");

    assertAnswer(post("", frame(1)), 401, "Authorization: Bearer");
    assertAnswer(post(token, "{\"acc_g\": [[0, 0, 1]]}".getBytes(UTF_8)), 400, "t0_ms");
    assertAnswer(post(token, new byte[Intake.MAX_BYTES + 1]), 413, "fewer samples");
    assertAnswer(get("/frames"), 405, "POST /frames");
    assertAnswer(get("/samples"), 404, "POST /frames");
    assertThat(onKafka("careless")).isEmpty();
    kafka.await(
        Reject.class,
        reject ->
            reject.device().equals("careless") && reject.reason() == Reject.Reason.OVER_LIMIT);
  }

  @Test
  void aFloodIsRefusedWhileOthersGoOn() {
    String flooding = issue("flooding");
    String quiet = issue("quiet");

    List<Integer> statuses =
        IntStream.range(0, 100).mapToObj(i -> post(flooding, frame(i)).statusCode()).toList();

    assertThat(statuses).startsWith(204).contains(429).containsOnly(204, 429);
    assertThat(onKafka("flooding"))
        .hasSize((int) statuses.stream().filter(status -> status == 204).count());
    assertThat(post(quiet, frame(1)).statusCode()).isEqualTo(204);
  }

  @Test
  void aTokenStopsWorkingWhenItIsReplacedOrRevoked() {
    String first = issue("lost");
    String second = issue("lost");
    assertThat(post(first, frame(1)).statusCode()).isEqualTo(401);

    assertThat(
            Cli.run("gateway", "--kafka", kafka.settings().bootstrap(), "revoke", "lost").status())
        .isZero();

    eventually(() -> post(second, new byte[0]).statusCode() == 401);
  }

  @Test
  void nothingIsConfirmedWhileKafkaIsDownAndTheBrokerKeepsWhatWasNotStored() throws IOException {
    String http = issue("outage-http");
    String mqtt = issue("outage-mqtt");
    publish("outage-mqtt", mqtt, List.of(frame(0)));
    eventually(() -> onKafka("outage-mqtt").size() == 1);

    kafka.restart(
        () -> {
          publish("outage-mqtt", mqtt, List.of(frame(1), frame(2)));
          assertAnswer(post(http, frame(1)), 503, "send it again");
          eventually(() -> get("/health").statusCode() == 503);
          gateway.close();
          publish("outage-mqtt", mqtt, List.of(frame(3)));
        });
    gateway = newGateway();

    eventually(() -> onKafka("outage-mqtt").size() >= 4);
    assertThat(onKafka("outage-mqtt").stream().distinct())
        .containsExactly(0L, 1_000L, 2_000L, 3_000L);
    assertAnswer(get("/health"), 200, "\"kafka\":true");
  }

  @Test
  void theBridgeSubscribesAgainAfterTheBrokerRestarts() throws IOException {
    String token = issue("patient");

    mosquitto.close();
    eventually(() -> get("/health").body().contains("\"mqtt\":false"));
    mosquitto.start();

    eventually(
        () -> {
          publish("patient", token, List.of(frame(1)));
          return !onKafka("patient").isEmpty();
        });
  }

  @Test
  void aBrokerThatIsNotThereIsRefusedAtTheStart() {
    MqttSettings absent = MqttSettings.at(Ports.LOOPBACK + ":" + Ports.free());

    assertThatThrownBy(
            () -> Gateway.start(new GatewaySettings(kafka.settings(), Ports.LOOPBACK, 0, absent)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("check --mqtt");
  }

  private static Gateway newGateway() {
    return Gateway.start(
        new GatewaySettings(
            kafka.settings(), Ports.LOOPBACK, 0, mosquitto.settings(), FRAMES_PER_SECOND));
  }

  /** Issues a token as an operator would, and waits until the gateway knows it. */
  private static String issue(String device) {
    String token =
        Cli.run("gateway", "token", device, "--kafka", kafka.settings().bootstrap()).out().strip();
    eventually(() -> post(token, new byte[0]).statusCode() == 400);
    return token;
  }

  private static byte[] frame(long timeMs) {
    return ("{\"t0_ms\":" + timeMs + ",\"acc_g\":[[0,0,1]]}").getBytes(UTF_8);
  }

  private static void publish(String device, String token, List<byte[]> frames) {
    Mqtt3BlockingClient client = mosquitto.device();
    for (byte[] frame : frames) {
      client
          .publishWith()
          .topic("plumbline/frames/" + device)
          .qos(MqttQos.AT_LEAST_ONCE)
          .payload(ArrayUtils.addAll((token + "\n").getBytes(UTF_8), frame))
          .send();
    }
    client.disconnect();
  }

  private static HttpResponse<String> post(String token, byte[] body) {
    return send(
        HttpRequest.newBuilder(gateway.url().resolve("/frames"))
            .header("Authorization", "Bearer " + token)
            // What curl sends unless it is told otherwise.
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(BodyPublishers.ofByteArray(body)));
  }

  private static HttpResponse<String> get(String path) {
    return send(HttpRequest.newBuilder(gateway.url().resolve(path)));
  }

  private static HttpResponse<String> send(HttpRequest.Builder request) {
    return HTTP.sendAsync(request.timeout(PATIENCE).build(), BodyHandlers.ofString()).join();
  }

  /** When each of a device's frames on Kafka starts, in µs. */
  private static List<Long> onKafka(String device) {
    List<Long> times = new ArrayList<>();
    try (TopicReader reader = new TopicReader(kafka.settings(), Topic.SAMPLES)) {
      reader.catchUp(
          record -> {
            if (record.key() != null && new String(record.key(), UTF_8).equals(device)) {
              times.add(
                  assertDoesNotThrow(() -> Frames.decode(record.key(), record.value())).firstUs());
            }
          });
    }
    return times;
  }

  private static void assertAnswer(HttpResponse<String> answer, int status, String words) {
    assertThat(answer.body()).contains(words);
    assertThat(answer.statusCode()).isEqualTo(status);
  }

  private static void eventually(Callable<Boolean> condition) {
    await()
        .atMost(PATIENCE)
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(250))
        .until(condition);
  }
}
