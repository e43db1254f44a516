package org.plumbline.board;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.flink.util.FileUtils;
import org.plumbline.board.fixtures.Browser;
import org.plumbline.board.fixtures.SimulatedHospital;
import org.plumbline.board.fixtures.Visitor;
import org.plumbline.simulator.SimulatedPerson;
import org.plumbline.simulator.Ward;

/** Takes the manual's pictures of the demo ward again, into {@code docs/images}. */
public final class BoardScreenshots {
  private static final Path IMAGES = Path.of("docs", "images");
  private static final String QUIET_PERSON = "sim-003";

  private BoardScreenshots() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("plumbline-screenshots");
    try (Browser browser = new Browser(1440, 900);
        SimulatedHospital hospital = new SimulatedHospital(folder)) {
      hospital.logIn(browser);
      browser.click("h1", "");
      List<SimulatedPerson> ward = Ward.of(18, 1);
      hospital.system().board().nameFictionally(ward.stream().map(p -> p.person().id()).toList());
      hospital.play(ward);
      browser.awaitText("#alarms", "Swaying");
      answerAllBut(Set.of("sim-002", "sim-007"), hospital.admin());
      browser.await("two alarms left", () -> browser.count(".alarm:not(.taken)") <= 2);
      browser.screenshot(IMAGES.resolve("ward-desktop.png"));
      browser.resize(390, 844);
      browser.screenshot(IMAGES.resolve("ward-phone.png"));

      browser.resize(1440, 1440);
      browser.run("location.hash = '#/person/' + arguments[0]", QUIET_PERSON);
      for (int trials = 1; trials <= 2; trials++) {
        String form = "{'condition':'feet normal, eyes open, firm','seconds':15}";
        hospital.admin().send("POST", "/api/subjects/" + QUIET_PERSON + "/trials", form).json();
        int columns = trials;
        browser.await("a result", () -> browser.count(".comparison select") == columns);
      }
      answerAllBut(Set.of(), hospital.admin());
      browser.awaitText("#bar", "Monitoring");
      browser.screenshot(IMAGES.resolve("person.png"));
    } finally {
      FileUtils.deleteDirectory(folder.toFile());
    }
  }

  private static void answerAllBut(Set<String> subjects, Visitor staff) {
    for (var alarm : staff.screen().get("alarms")) {
      if (alarm.get("needs_answer").asBoolean()
          && !subjects.contains(alarm.get("subject").asText())) {
        String id = URLEncoder.encode(alarm.get("id").asText(), StandardCharsets.UTF_8);
        staff.send("POST", "/api/alerts/" + id + "/acknowledge", "{'verdict':'real'}").json();
      }
    }
  }
}
