package org.plumbline.board.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.board.alarms.Patience;
import org.plumbline.board.fixtures.DocumentedRoute;
import org.plumbline.board.fixtures.Outputs;
import org.plumbline.board.fixtures.TestClock;
import org.plumbline.board.fixtures.Visitor;
import org.plumbline.board.store.Database;
import org.plumbline.domain.AlertType;
import org.plumbline.testing.Cli;

/** Logins, links and the lock, over real HTTP and on a clock that the test moves. */
@Timeout(120)
class LoginTest {
  private static final String PASSWORD = "correct horse";

  @TempDir Path folder;
  private final TestClock clock = new TestClock();
  private Database database;
  private Parts parts;
  private WebServer server;
  private URI url;
  private Visitor admin;

  @BeforeEach
  void start() {
    database = Database.open(folder);
    parts = Parts.join(database, List.of(), changes -> {}, Patience.DEFAULT, clock);
    server = new WebServer(parts, null, "127.0.0.1", 0);
    url = URI.create("http://127.0.0.1:" + server.port() + "/");
    admin = Visitor.by(url.resolve(parts.links().issue(parts.accounts().operatorsAdmin())));
  }

  @AfterEach
  void stop() {
    server.close();
    database.close();
  }

  @Test
  void theManualListsEveryRoute() throws IOException {
    assertThat(DocumentedRoute.all())
        .extracting(route -> route.method() + " " + route.path())
        .containsExactlyInAnyOrderElementsOf(server.apiRoutes());
  }

  @Test
  void aStrangerGetsTheLoginPageAndNothingElse() throws IOException {
    Visitor stranger = new Visitor(url);
    Visitor.Reply page = stranger.get("/");
    assertThat(page.text()).contains("Log in", "not a certified medical device");
    assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
        .contains("default-src 'none'")
        .doesNotContain("unsafe");
    for (DocumentedRoute route : DocumentedRoute.all()) {
      assertThat(route.call(stranger, "p1", "x", "").status()).as("%s", route).isEqualTo(401);
    }
    for (String unknown : List.of("/api", "/api/", "/api/nothing", "/api/subjects/")) {
      assertThat(stranger.get(unknown).status()).as(unknown).isEqualTo(401);
    }
    assertThat(admin.get("/api/nothing").status()).isEqualTo(404);
    assertThat(stranger.logIn("admin", "").status()).isEqualTo(401);
  }

  @Test
  void aLinkWorksOnceAndNotAfterADay() {
    URI link = admin.invite("kim", "Kim", "clinician", "");
    URI late = admin.invite("lee", "Lee", "clinician", "");
    String cookie = new Visitor(url).get(link.toString()).headers().firstValue("Set-Cookie").get();
    assertThat(cookie).contains("HttpOnly", "SameSite=Lax");
    clock.advanceSeconds(86_400);
    for (URI spent : List.of(link, late)) {
      Visitor visitor = new Visitor(url);
      visitor.get(spent.toString());
      assertThat(visitor.get("/api/session").status()).isEqualTo(401);
    }
  }

  @Test
  void changingAPasswordNeedsTheOldOneAndEndsOtherLogins() {
    assertThat(setPassword(admin, "", "short")).isEqualTo(400);
    assertThat(setPassword(admin, "", PASSWORD)).isEqualTo(204);
    assertThat(database.list(String.class, "SELECT password_hash FROM account").get(0))
        .startsWith("$argon2id$v=19$");
    Visitor elsewhere = new Visitor(url);
    assertThat(elsewhere.logIn("Admin", PASSWORD).status()).isEqualTo(200);
    assertThat(setPassword(admin, "a guess", "another password")).isEqualTo(403);
    assertThat(setPassword(admin, PASSWORD, "another password")).isEqualTo(204);
    assertThat(elsewhere.get("/api/session").status()).isEqualTo(401);
  }

  @Test
  void wrongPasswordsAreSlowedMoreAndMore() {
    setPassword(admin, "", PASSWORD);
    Visitor forgetful = new Visitor(url);
    for (int i = 0; i < 3; i++) {
      assertThat(forgetful.logIn("admin", "wrong").status()).isEqualTo(401);
    }
    assertThat(forgetful.logIn("admin", PASSWORD).status()).isEqualTo(429);
    clock.advanceSeconds(2);
    assertThat(forgetful.logIn("admin", "wrong").status()).isEqualTo(401);
    assertThat(forgetful.logIn("admin", PASSWORD).headers().firstValue("Retry-After"))
        .hasValue("4");
    clock.advanceSeconds(4);
    assertThat(forgetful.logIn("admin", PASSWORD).status()).isEqualTo(200);
    assertThat(admin.get("/api/audit").text()).contains("wrong_password");
  }

  @Test
  void nothingChangesWithoutTheCsrfToken() throws IOException {
    for (DocumentedRoute route : DocumentedRoute.all()) {
      if (!route.method().equals("GET")) {
        Visitor.Reply reply = route.call(admin.withoutCsrfToken(), "p1", "x", "");
        assertThat(reply.status()).as("%s", route).isEqualTo(403);
      }
    }
    assertThat(new Visitor(url).send("POST", "/login", "text/plain", "{}").status()).isEqualTo(415);
  }

  @Test
  void anIdleScreenKeepsItsAlarmsButLosesNamesAndActions() throws IOException {
    setPassword(admin, "", PASSWORD);
    admin.send("POST", "/api/subjects", "{'id':'p1','name':'Ada Example','bed':'7'}").json();
    parts.alarms().accept(List.of(Outputs.alert("a", "p1", AlertType.FALL, clock.millis())));
    clock.advanceSeconds(599);
    admin.send("POST", "/api/session/touch", "");
    clock.advanceSeconds(599);
    try (Stream<JsonNode> feed = admin.feed("?subject=p1")) {
      Iterator<JsonNode> screens = feed.iterator();
      assertThat(screens.next().toString()).contains("Ada Example");
      clock.advanceSeconds(1);
      JsonNode screen = screens.next();
      while (!screen.get("locked").asBoolean()) {
        screen = screens.next();
      }
      assertThat(screen.toString()).doesNotContain("Ada");
      assertThat(screen.at("/alarms/0/bed").asText()).isEqualTo("7");
      assertThat(screen.at("/alarms/0/sounds").asBoolean()).isTrue();
    }
    for (DocumentedRoute route : DocumentedRoute.all()) {
      if (!route.who().contains("locked")) {
        assertThat(route.call(admin, "p1", "a", "").status()).as("%s", route).isEqualTo(423);
      }
    }
    admin.logIn("admin", PASSWORD);
    assertThat(admin.send("POST", "/api/alerts/a/acknowledge", "{}").status()).isEqualTo(200);
  }

  @Test
  void aWallDisplayNeverLocksAndNeverShowsAName() {
    admin.send("POST", "/api/subjects", "{'id':'p1','name':'Ada Example','bed':'7'}").json();
    parts.alarms().accept(List.of(Outputs.alert("a", "p1", AlertType.FALL, clock.millis())));
    admin.send("POST", "/api/alerts/a/acknowledge", "{}").json();
    Visitor wall = Visitor.by(admin.invite("wall", "Corridor", "wall", ""));
    clock.advanceSeconds(86_400);
    JsonNode screen = wall.get("/api/feed?subject=p1").json();
    assertThat(screen.get("locked").asBoolean()).isFalse();
    assertThat(screen.get("alarms")).hasSize(1);
    assertThat(screen.toString()).doesNotContain("Ada", "Administrator");
  }

  @Test
  void disablingAnAccountEndsItsOpenFeed() {
    Visitor kim = Visitor.by(admin.invite("kim", "Kim", "clinician", ""));
    String id = kim.get("/api/session").json().at("/account/id").asText();
    try (Stream<JsonNode> feed = kim.feed("")) {
      admin.send("PUT", "/api/accounts/" + id, "{'name':'Kim','role':'clinician','enabled':false}");
      assertThat(feed.toList()).isNotEmpty();
    }
    assertThat(kim.get("/api/subjects").status()).isEqualTo(401);
  }

  @Test
  void theLastAdminCannotStepDownAndAnOperatorCanGetBackIn() {
    String path = "/api/accounts/" + admin.get("/api/session").json().at("/account/id").asText();
    String stepDown = "{'name':'A','role':'wall','enabled':false}";
    assertThat(admin.send("PUT", path, stepDown).text()).contains("last admin");
    admin.invite("kim", "Kim", "admin", "");
    admin.send("PUT", path, stepDown).json();

    Cli cli = Cli.run("board", "--admin-link", "--data-dir", folder, "--port", server.port());
    assertThat(cli.out()).startsWith(url + "login?token=");
    assertThat(parts.accounts().byUsername("admin").orElseThrow().enabled()).isTrue();
    assertThat(Cli.run("board", "--admin-link", "--data-dir", folder.resolve("typo")).status())
        .isEqualTo(2);
  }

  private static int setPassword(Visitor visitor, String current, String password) {
    String form = "{'current':'%s','password':'%s'}".formatted(current, password);
    return visitor.send("PUT", "/api/session/password", form).status();
  }
}
