package org.plumbline.board;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.board.fixtures.DocumentedRoute;
import org.plumbline.board.fixtures.Outputs;
import org.plumbline.board.fixtures.Visitor;
import org.plumbline.board.store.Tokens;
import org.plumbline.domain.Alert.Verdict;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Axis;
import org.plumbline.domain.Command;
import org.plumbline.domain.Device;
import org.plumbline.domain.Heartbeat;
import org.plumbline.domain.Mount;
import org.plumbline.domain.Output;
import org.plumbline.domain.Placement;
import org.plumbline.domain.RegistryChange.PutDevice;
import org.plumbline.embedded.Ports;
import org.plumbline.kafka.RegistryStore;
import org.plumbline.kafka.Topic;
import org.plumbline.kafka.TopicReader;
import org.plumbline.testing.TestKafka;
import org.plumbline.wire.Messages;
import org.plumbline.wire.WireException;

/** The board against a real broker, with the test playing the monitor. */
class BoardIT {
  @TempDir static Path folder;
  private static TestKafka kafka;
  private static BoardSettings settings;
  private static Board board;
  private static Visitor admin;

  @BeforeAll
  static void start() throws IOException {
    kafka = new TestKafka();
    settings = new BoardSettings(kafka.settings(), folder, "127.0.0.1", Ports.free(), null);
    board = Board.start(settings);
    admin = Visitor.by(board.firstAdminLink().orElseThrow());
    awaitScreen(screen -> screen.get("health").asText().equals("monitor_down"));
    for (String id : List.of("mine", "theirs")) {
      admit(id, "Name of " + id);
      admin.send("POST", "/api/subjects/" + id + "/notes", "{'text':'About " + id + "'}").json();
      publish(Outputs.trial(id, "by " + id, now()));
      publish(Outputs.alert("fall-" + id, id, AlertType.FALL, now()));
    }
    awaitScreen(screen -> screen.get("alarms").size() == 2);
    patiently()
        .until(() -> admin.get("/api/subjects/theirs/trials").json().get("trials").size() == 1);
    patiently()
        .until(() -> admin.get("/api/subjects/mine/trials").json().get("trials").size() == 1);
  }

  @AfterAll
  static void stop() throws IOException {
    board.close();
    kafka.close();
  }

  @Test
  void everyRouteChecksTheRoleThatTheManualNames() throws IOException {
    for (String role : List.of("clinician", "patient", "wall")) {
      Visitor visitor = Visitor.by(admin.invite("any-" + role, "Anyone", role, "nobody"));
      for (DocumentedRoute route : DocumentedRoute.all()) {
        if (!route.path().startsWith("/api/session") || !route.allows(role)) {
          int status = route.call(visitor, "nobody", "nothing", "").status();
          assertThat(status == 403).as("%s as %s", route, role).isEqualTo(!route.allows(role));
          assertThat(status).as("%s as %s", route, role).isLessThan(500);
        }
      }
    }
  }

  @Test
  void aPatientReachesNothingOfAnothersByAnyRoute() throws IOException {
    Visitor patient = Visitor.by(admin.invite("patient", "A patient", "patient", "mine"));
    for (DocumentedRoute route : DocumentedRoute.all()) {
      if (route.path().startsWith("/api/session")) {
        continue;
      }
      for (String query : List.of("", "?subject=theirs", "?subject=mine", "?ward=East")) {
        Visitor.Reply reply = route.call(patient, "theirs", "fall-theirs", query);
        assertThat(reply.text()).as("%s%s", route, query).doesNotContain("theirs");
        if (route.path().contains("{")) {
          assertThat(reply.status()).as("%s%s", route, query).isIn(403, 404);
        }
      }
    }
    for (String own : List.of("alerts", "alerts/fall-mine", "subjects", "subjects/mine/trials")) {
      assertThat(patient.get("/api/" + own).json().toString()).contains("mine");
    }
  }

  @Test
  void aPatientsFeedCarriesOnlyTheirOwnNews() {
    Visitor patient = Visitor.by(admin.invite("watcher", "A patient", "patient", "mine"));
    try (Stream<JsonNode> feed = patient.feed("")) {
      for (String id : List.of("theirs", "mine")) {
        publish(Outputs.standing(id, now() - 1000));
        publish(Outputs.alert("sway-" + id, id, AlertType.INSTABILITY, now()));
        awaitScreen(screen -> screen.toString().contains("sway-" + id));
      }
      String first =
          feed.map(JsonNode::toString)
              .filter(screen -> screen.contains("theirs") || screen.contains("sway-mine"))
              .findFirst()
              .orElseThrow();
      assertThat(first).contains("Name of mine").doesNotContain("theirs");
    }
  }

  @Test
  void anAnswerHoldsThroughAKafkaOutageAndARestartAndThenReachesTheMonitor() throws IOException {
    publish(Outputs.alert("outage", "mine", AlertType.FALL, now()));
    awaitScreen(screen -> screen.toString().contains("outage"));
    kafka.restart(
        () -> {
          awaitScreen(screen -> screen.get("health").asText().equals("kafka_down"));
          assertThat(admin.get("/health/ready").status()).isEqualTo(503);
          assertThat(admin.get("/health/live").status()).isEqualTo(200);
          assertThat(admin.send("POST", "/api/subjects", "{'name':'New'}").status()).isEqualTo(503);
          admin.send("POST", "/api/alerts/outage/acknowledge", "{'verdict':'real'}").json();
          board.close();
          board = Board.start(settings);
          JsonNode alarm = admin.get("/api/alerts/outage").json().get("alarm");
          assertThat(alarm.at("/answer/by").asText()).isEqualTo("Administrator");
        });
    awaitCommand(c -> c instanceof Command.Acknowledge ack && ack.verdict() == Verdict.REAL);
    awaitScreen(screen -> screen.get("health").asText().equals("monitor_down"));
    assertThat(admin.get("/api/alerts/outage").json().at("/alarm/stage").asText())
        .isEqualTo("acknowledged");
  }

  @Test
  void aPersonsPageShowsTheirAlarmsOnAnotherWardsScreen() {
    assertThat(admin.get("/api/feed?ward=West").text()).doesNotContain("fall-mine");
    assertThat(admin.get("/api/feed?ward=West&subject=mine").text())
        .contains("fall-mine")
        .doesNotContain("fall-theirs");
  }

  @Test
  void aFallWhileTheBoardWasDownIsPagedWithItsBed() throws IOException {
    List<String> pages = new CopyOnWriteArrayList<>();
    HttpServer pager = HttpServer.create(new InetSocketAddress(Ports.LOOPBACK, 0), 0);
    pager.createContext(
        "/",
        exchange -> {
          pages.add(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
          exchange.sendResponseHeaders(204, -1);
          exchange.close();
        });
    pager.start();
    String form =
        "{'url':'http://127.0.0.1:%d/','priorities':['high']}"
            .formatted(pager.getAddress().getPort());
    String webhook = admin.send("POST", "/api/webhooks", form).json().get("id").asText();
    try {
      board.close();
      publish(Outputs.alert("meanwhile", "mine", AlertType.FALL, now()));
      board = Board.start(settings);
      patiently().until(() -> pages.toString().contains("meanwhile"));
      assertThat(pages)
          .filteredOn(page -> page.contains("meanwhile"))
          .first()
          .asString()
          .contains("\"bed\":\"mine\"");
      awaitScreen(screen -> screen.get("health").asText().equals("monitor_down"));
    } finally {
      admin.send("DELETE", "/api/webhooks/" + webhook, "");
      pager.stop(0);
    }
  }

  @Test
  void aDeviceChangesHandsAndKeepsItsTokenWhileNamesStayOffKafka() {
    admit("first", "Secret Name");
    admit("second", "Secret Name");
    admin.send("PUT", "/api/devices/belt", "{'subject':'first','placement':'waist'}").json();
    String token = admin.send("POST", "/api/devices/belt/token", "").json().get("token").asText();
    admin.send("PUT", "/api/devices/belt", "{'subject':'second','placement':'chest','up':'+y'}");
    Mount mount = new Mount(Placement.CHEST, Axis.PLUS_Y, null);
    assertThat(RegistryStore.readAll(kafka.settings()))
        .contains(new PutDevice(new Device("belt", "second", mount, Tokens.sha256(token))));

    assertThat(admin.send("DELETE", "/api/subjects/second", "").status()).isEqualTo(204);
    assertThat(RegistryStore.readAll(kafka.settings()).toString())
        .contains("id=belt, subject=,", "id=first")
        .doesNotContain("second", "Secret Name", token);
    assertThat(admin.get("/api/devices").text() + admin.get("/api/audit").text())
        .doesNotContain(token);
    patiently().until(() -> admin.get("/api/discharged").text().contains("second"));
  }

  @Test
  void aTrialNeedsALiveSignalAndAPauseReachesTheMonitor() {
    admit("tested", "Tested");
    String trial = "{'condition':'eyes open','seconds':20}";
    assertThat(admin.send("POST", "/api/subjects/tested/trials", trial).status()).isEqualTo(409);
    patiently()
        .until(
            () -> {
              publish(new Heartbeat(now(), 0, 1, 0));
              publish(Outputs.standing("tested", now() - 1000));
              return admin.send("POST", "/api/subjects/tested/trials", trial).status() == 201;
            });
    admin.send("PUT", "/api/subjects/tested/pause", "{'minutes':15}");
    awaitCommand(c -> c instanceof Command.StartTrial start && start.seconds() == 20);
    awaitCommand(c -> c instanceof Command.Pause pause && pause.subject().equals("tested"));
  }

  @Test
  void anUnregisteredDeviceShowsAsUnassignedAndItsOddIdStaysText() {
    String id = "=belt/7 50%;<ü>\\\"?#";
    String escaped = URLEncoder.encode(id, StandardCharsets.UTF_8).replace("+", "%20");
    kafka.publisher().send(Topic.ALERTS, "x", "not an alert".getBytes(StandardCharsets.UTF_8));
    publish(Outputs.trial(id, "=1+1", now()));
    publish(Outputs.alert(id, id, AlertType.FALL, now()));
    publish(Outputs.standing(id, now()));
    awaitScreen(screen -> screen.get("alarms").findValuesAsText("id").contains(id));
    assertThat(admin.get("/api/subjects/" + escaped).json().get("admitted").asBoolean()).isFalse();
    admin.send("POST", "/api/alerts/" + escaped + "/acknowledge", "{}").json();
    String csv = "/api/subjects/" + escaped + "/trials.csv";
    patiently().untilAsserted(() -> assertThat(admin.get(csv).text()).contains("'=belt", "'=1+1"));
  }

  @Test
  void withoutInfluxDbThePageSaysThereIsNoHistory() {
    assertThat(admin.get("/api/subjects/mine/history").json().get("archive").asText())
        .isEqualTo("none");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          POST | subjects | {'name': | 400 | JSON
          POST | subjects | null | 400 | the body is missing
          POST | subjects | [] | 400 | the body has the wrong type
          POST | subjects | {'name':' '} | 400 | name is missing
          POST | subjects | {'name':'A\\nB'} | 400 | line break
          POST | subjects | {'name':'A','heigth_cm':170} | 400 | heigth_cm is not a field
          POST | subjects | {'name':'A','height_cm':1.7} | 400 | give 90 to 250
          POST | subjects | {'name':'A','height_cm':'tall'} | 400 | height_cm has the wrong type
          POST | subjects | {'name':'A','limits':{'hard_deg':9}} | 400 | envelope_deg
          POST | subjects | {'name':'A','ward':'East','bed':'mine'} | 400 | is taken
          POST | subjects | {'name':'A','id':'mine'} | 409 | readmit
          PUT | subjects/mine/pause | {'minutes':999} | 400 | give 1 to 120
          PUT | subjects/nobody/pause | {'minutes':5} | 404 | nobody has this id
          GET | subjects/mine/history?range=year | "" | 400 | hour, day, week, month
          GET | alerts?before_ms=soon | "" | 400 | before_ms
          POST | alerts/fall-mine/acknowledge | {'verdict':'maybe'} | 400 | verdict
          POST | alerts/fall-mine/safe | {} | 400 | nobody has acknowledged
          PUT | devices/d | {'placement':'waist','up':'+x','forward':'-x'} | 400 | one axis
          PUT | devices/d | {'placement':'waist','subject':'nobody'} | 400 | is admitted
          POST | accounts | {'username':'ADMIN','name':'A','role':'wall'} | 400 | is taken
          POST | accounts | {'username':'b','name':'B','role':'patient'} | 400 | whose data
          POST | webhooks | {'url':'pager','priorities':['high']} | 400 | url cannot be used
          """)
  void badInputGetsAClearRefusal(String method, String path, String body, int status, String says) {
    Visitor.Reply reply = admin.send(method, "/api/" + path, body);
    assertThat(Map.entry(reply.status(), reply.text().contains(says)))
        .as(reply.text())
        .isEqualTo(Map.entry(status, true));
  }

  @Test
  void aHugeBodyIsRefused() {
    String note = "{'text':'" + "x".repeat(40_000) + "'}";
    assertThat(admin.send("POST", "/api/subjects/mine/notes", note).status()).isEqualTo(413);
  }

  private static void admit(String id, String name) {
    String form = "{'id':'%s','name':'%s','ward':'East','bed':'%s'}".formatted(id, name, id);
    admin.send("POST", "/api/subjects", form).json();
  }

  private static void publish(Output output) {
    kafka.publisher().send(output);
    kafka.publisher().flush();
  }

  private static void awaitScreen(Predicate<JsonNode> wanted) {
    try (Stream<JsonNode> feed = admin.feed("")) {
      assertThat(feed.limit(90).anyMatch(wanted)).as("the awaited screen came").isTrue();
    }
  }

  private static void awaitCommand(Predicate<Command> wanted) {
    List<Command> commands = new ArrayList<>();
    try (TopicReader reader = new TopicReader(kafka.settings(), Topic.COMMANDS)) {
      patiently()
          .until(
              () -> {
                reader.catchUp(record -> commands.add(command(record.value())));
                return commands.stream().anyMatch(wanted);
              });
    }
  }

  private static Command command(byte[] message) {
    try {
      return Messages.decode(message, Command.class);
    } catch (WireException e) {
      return Assertions.fail(e);
    }
  }

  private static ConditionFactory patiently() {
    return Awaitility.await().atMost(Duration.ofSeconds(60)).pollInSameThread();
  }

  private static long now() {
    return System.currentTimeMillis();
  }
}
