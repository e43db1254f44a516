package org.plumbline.board;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.flink.util.FileUtils;
import org.plumbline.board.fixtures.Browser;
import org.plumbline.board.fixtures.SimulatedHospital;
import org.plumbline.board.fixtures.Visitor;
import org.plumbline.domain.Limits;
import org.plumbline.domain.Person;
import org.plumbline.simulator.Script;
import org.plumbline.simulator.SimulatedPerson;

/** Plays two minutes on a simulated ward, and takes the manual's pictures of it again. */
public final class BoardScreenshots {
  private static final Path IMAGES = Path.of("docs", "images");
  private static final int BEDS = 18;
  private static final String TESTED = "sim-3";

  private BoardScreenshots() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("plumbline-screenshots");
    try (Browser browser = new Browser(1440, 1440);
        SimulatedHospital hospital = new SimulatedHospital(folder)) {
      hospital.logIn(browser);
      browser.click("#bar time", "");
      List<SimulatedPerson> ward =
          IntStream.rangeClosed(1, BEDS).mapToObj(BoardScreenshots::inBed).toList();
      hospital.system().board().nameFictionally(ward.stream().map(p -> p.person().id()).toList());
      hospital.play(ward);

      browser.awaitText(".tile[data-subject=" + TESTED + "]", "Walking");
      browser.click(".tile[data-subject=" + TESTED + "]", "");
      runTrials(browser, hospital.admin());
      browser.screenshot(IMAGES.resolve("person.png"));

      hospital.admin().send("PUT", "/api/subjects/sim-9/pause", "{'minutes':30}");
      browser.resize(1440, 970);
      browser.click("a", "Ward");
      browser.awaitText(".alarm h2", "Signal lost");
      browser.click(".alarm.technical button", "Acknowledge");
      browser.awaitText(".alarm h2", "Swaying");
      browser.awaitText(".alarm h2", "Fall");
      browser.awaitText(".tile:first-child", "High risk");
      browser.screenshot(IMAGES.resolve("ward-desktop.png"));
      browser.resize(390, 844);
      browser.screenshot(IMAGES.resolve("ward-phone.png"));
    } finally {
      FileUtils.deleteDirectory(folder.toFile());
    }
  }

  private static void runTrials(Browser browser, Visitor staff) {
    browser.awaitText(".page-head", "Standing · Stable");
    String form =
        "{'condition':'feet normal, eyes open, firm','seconds':15,'count_down_seconds':1}";
    for (int trials = 1; trials <= 3; trials++) {
      JsonNode run = staff.send("POST", "/api/subjects/" + TESTED + "/trials", form).json();
      int columns = trials;
      browser.await("the result of " + run, () -> browser.count(".comparison select") == columns);
    }
  }

  private static SimulatedPerson inBed(int bed) {
    Script start = Script.standing(45 + bed);
    Script script =
        switch (bed) {
          case 3 -> Script.standing(8).walk(12);
          case 7 -> Script.standing(110).walk(25).fall();
          case 11 -> Script.standing(105).swayAp(90);
          case 14 -> Script.standing(105).silent(120);
          case 1, 6, 12, 16 -> start.sitDown().still(10).lieDown();
          case 2, 8, 13, 18 -> start.sitDown();
          case 5, 9, 15 -> start.walk(200);
          default -> start;
        };
    String id = "sim-" + bed;
    return SimulatedPerson.of(id, script.still(600), bed)
        .withPerson(
            new Person(id, "East", "" + bed, 170.0, null, null, false, false, Limits.DEFAULT));
  }
}
