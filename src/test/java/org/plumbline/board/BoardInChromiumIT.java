package org.plumbline.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.board.fixtures.Browser;
import org.plumbline.board.fixtures.SimulatedHospital;
import org.plumbline.domain.Limits;
import org.plumbline.domain.Person;
import org.plumbline.simulator.Script;
import org.plumbline.simulator.SimulatedPerson;
import org.plumbline.testing.Needs;

/** A shift on the ward, in real browsers against the whole embedded system. */
class BoardInChromiumIT {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";

  @TempDir Path folder;

  @Test
  void aNurseAnswersAFallRunsATrialAndIsWarnedWhenMonitoringStops() throws IOException {
    Needs.program("influxd");
    try (Browser nurse = new Browser(1280, 900);
        Browser wall = new Browser(1280, 720);
        SimulatedHospital hospital = new SimulatedHospital(folder)) {
      wall.open(hospital.admin().invite("wall", "Corridor", "wall", ""));
      hospital.logIn(nurse);
      hospital.system().board().nameFictionally(List.of("steady", "faller"));
      hospital.play(
          List.of(
              inBed("steady", "1", Script.standing(600)),
              inBed("faller", "2", Script.standing(6).walk(3).fall().still(600))));

      answerTheFall(nurse, wall);
      findTheFallAmongManyAlarms(nurse);
      runATrial(nurse);
      admitSomeoneWhoseNameIsMarkup(nurse);
      lockAndUnlock(nurse);
      lookAsAPatient(wall, hospital);

      hospital.system().flink().close();
      for (Browser screen : List.of(nurse, wall)) {
        screen.awaitText("#outage", "The monitor job is not running");
        assertThat(screen.count(".tile")).isEqualTo(3);
        assertThat(screen.count(".tile.live")).isZero();
        assertThat(screen.text("body")).doesNotContain("No alarms", "Stable", "Standing");
      }
      nurse.click(".alarm button", "It was real");
      nurse.click(".alarm button", "Safe now");
      wall.await("the verdict, with no monitor", () -> wall.count(".alarm") == 0);
      hospital.system().board().close();
      wall.awaitText("#outage", "lost its connection");
      assertThat(wall.count(".tile.unwatched")).isEqualTo(3);
      assertThat(nurse.errors()).isEmpty();
      assertThat(wall.errors()).isEmpty();
    }
  }

  private static void answerTheFall(Browser nurse, Browser wall) {
    nurse.awaitText(".alarm.high.solid", "Fall · Bed 2");
    assertThat(nurse.text(".tile:first-child")).contains("Bed 2", "Bruno Sample", "Fall");
    wall.awaitText(".alarm.high.solid", "Fall · Bed 2");
    assertThat(wall.text("#notices")).contains("Sound is off");
    wall.click("button", "Turn sound on");
    wall.await("sound", () -> wall.count(".sound-off") == 0);

    nurse.click(".alarm.high button", "Acknowledge");
    nurse.awaitText(".alarm.taken", "Acknowledged by Sam Nurse");
    wall.awaitText(".alarm.taken", "Acknowledged at");
    nurse.resize(390, 844);
    assertThat(nurse.text(".alarm.taken")).contains("Fell");
    nurse.resize(1280, 900);
    assertThat(wall.count(".alarm.high.solid, .alarm button")).isZero();
    assertThat(wall.text("body")).doesNotContain("Bruno", "Sam Nurse");
  }

  /** Draws the list off the page, with seven alarms that outrank the answered fall. */
  private static void findTheFallAmongManyAlarms(Browser nurse) {
    Object drawn =
        nurse.run(
            """
            const { alarmList } = await import('/assets/shell/alarms.js');
            const alarms = await (await fetch('/api/alerts')).json();
            const fall = alarms.find((alarm) => alarm.type === 'fall');
            const missed = [...'1234567'].map((id) =>
              ({ ...fall, id, type: 'instability', stage: 'escalated', needs_answer: true, end_ms: 1, answer: null }));
            const list = document.createElement('div');
            alarmList(list)({ wards: [], alarms: [...missed, fall] }, { isWard: true });
            return [...list.querySelectorAll('h2')].map((heading) => heading.textContent).join();
            """);
    assertThat(drawn.toString()).contains("Ended unseen", "Escalated", "Fall · Bed 2");
  }

  private static void runATrial(Browser nurse) {
    nurse.click(".tile", "Ada Example");
    nurse.awaitText(".page-head", "Standing · Stable");
    nurse.await("the ellipse", () -> nurse.count(".sway ellipse") == 1);
    nurse.click("button", "Start a trial");
    nurse.type("seconds", "10");
    nurse.type("countDown", "2");
    nurse.click("dialog button", "Start");
    nurse.awaitText(".running", "Stand still");
    nurse.awaitText(".comparison", "Mean velocity");
    assertThat(nurse.text(".comparison tr:nth-child(2)")).containsPattern("\\d\\.\\d\\d");

    nurse.awaitText(".trends", "Sway velocity");

    nurse.click("a", "Ward");
    nurse.click(".tile", "Bruno Sample");
    nurse.click(".log button", "Details");
    nurse.await("the signal around the fall", () -> nurse.count("dialog canvas") == 2);
    nurse.click("dialog button", "Close");
    nurse.click("a", "Ward");
  }

  private static void admitSomeoneWhoseNameIsMarkup(Browser nurse) {
    nurse.click("button", "Admit");
    nurse.type("name", MARKUP);
    nurse.type("bed", "3");
    nurse.click("dialog button", "Admit");
    nurse.awaitText("h1", MARKUP);
    nurse.type("text", MARKUP);
    nurse.click("button", "Add note");
    nurse.awaitText(".notes", MARKUP);
    assertThat(nurse.count("main img")).isZero();
  }

  private static void lockAndUnlock(Browser nurse) {
    nurse.click(".menu summary", "");
    nurse.click(".menu button", "Lock");
    nurse.awaitText("#notices", "Locked");
    nurse.awaitText(".tiles", "Bed 1");
    assertThat(nurse.text("body")).contains("Fall · Bed 2").doesNotContain("Bruno", MARKUP);
    assertThat(nurse.count("#bar select:disabled")).isOne();
    assertThat(nurse.run("return document.querySelector('.menu').textContent").toString())
        .doesNotContain("Log out");
    nurse.run("location.hash = '#/'");
    nurse.click("#notices button", "Unlock");
    nurse.type("username", "sam");
    nurse.type("password", "a night shift");
    nurse.click("dialog button", "Unlock");
    nurse.awaitText(".tiles", "Bruno Sample");
    assertThat(nurse.count(".sound-off")).isZero();
  }

  private static void lookAsAPatient(Browser screen, SimulatedHospital hospital) {
    screen.open(hospital.admin().invite("ada", "Ada", "patient", "steady"));
    screen.awaitText(".comparison", "Mean velocity");
    assertThat(screen.text("body"))
        .contains("Ada Example")
        .doesNotContain("Bruno", "Bed 2", "Start a trial", "Notes");
    screen.open(hospital.admin().invite("wall2", "Corridor", "wall", ""));
  }

  private static SimulatedPerson inBed(String id, String bed, Script script) {
    Person person = new Person(id, "East", bed, 170.0, null, null, false, false, Limits.DEFAULT);
    return SimulatedPerson.of(id, script, 1).withPerson(person);
  }
}
