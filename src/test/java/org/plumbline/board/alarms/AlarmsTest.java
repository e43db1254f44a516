package org.plumbline.board.alarms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.plumbline.board.fixtures.Outputs.revised;
import static org.plumbline.board.fixtures.TestClock.START_MS;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.board.access.Account;
import org.plumbline.board.access.Role;
import org.plumbline.board.alarms.Alarm.Stage;
import org.plumbline.board.alarms.AlarmEvent.Kind;
import org.plumbline.board.fixtures.Outputs;
import org.plumbline.board.fixtures.TestClock;
import org.plumbline.board.store.Database;
import org.plumbline.board.store.Outbox;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Alert.Verdict;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Command;
import org.plumbline.domain.Evidence;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Priority;

class AlarmsTest {
  private static final Account SAM = new Account("a1", "sam", "Sam", Role.ADMIN, "", true, true);
  private static final Account KIM = new Account("a2", "kim", "Kim", Role.ADMIN, "", true, true);

  @TempDir Path folder;
  private final TestClock clock = new TestClock();
  private final List<Kind> news = new ArrayList<>();
  private Patience patience = Patience.DEFAULT;
  private Database database;
  private Alarms alarms;

  @BeforeEach
  void open() {
    database = Database.open(folder);
    alarms =
        new Alarms(
            database, new Outbox(database), event -> news.add(event.kind()), patience, clock);
  }

  @AfterEach
  void close() {
    database.close();
  }

  @ParameterizedTest
  @CsvSource({"FALL, 60", "RISING, 180", "SIGNAL_LOST, 600"})
  void anUnansweredAlarmEscalatesOnce(AlertType type, int seconds) {
    raise(type);
    pass(seconds - 1);
    assertThat(only().stage()).isEqualTo(Stage.RAISED);
    pass(1);
    pass(3600);
    assertThat(only().stage()).isEqualTo(Stage.ESCALATED);
    assertThat(news).containsExactly(Kind.RAISED, Kind.ESCALATED);
    assertThat(commands())
        .containsExactly(new Command.Escalate("p1", START_MS + seconds * 1000L, type.name()));
  }

  @Test
  void aLowAlarmNeverSoundsOrEscalates() {
    raise(AlertType.DETERIORATION);
    pass(86_400);
    assertThat(only().stage()).isEqualTo(Stage.RAISED);
    assertThat(only().sounds(clock.millis())).isFalse();
  }

  @Test
  void aLostSignalSoundsOnlyOnceItStaysLost() {
    raise(AlertType.SIGNAL_LOST);
    assertThat(only().sounds(START_MS + 29_000)).isFalse();
    assertThat(only().sounds(START_MS + 30_000)).isTrue();
  }

  @Test
  void anAnsweredAlarmThatGoesOnRemindsAndThenEscalates() {
    Alert alert = raise(AlertType.INSTABILITY);
    alarms.acknowledge(alert.id(), SAM, Verdict.REAL);
    pass(179);
    assertThat(only().sounds(clock.millis())).isFalse();
    pass(1);
    assertThat(only().sounds(clock.millis())).isTrue();
    pass(60);
    alarms.acknowledge(alert.id(), KIM, Verdict.UNSURE);
    assertThat(only().needsAnswer()).isFalse();
    assertThat(only().answer()).isEqualTo(new Alarm.Answer(START_MS, "Sam", Verdict.REAL));
    assertThat(news)
        .containsExactly(
            Kind.RAISED, Kind.ACKNOWLEDGED, Kind.REMINDER, Kind.ESCALATED, Kind.ACKNOWLEDGED);
  }

  @Test
  void aHighAlarmThatEndedUnseenStaysUntilItIsAnswered() {
    Alert alert = Outputs.alert("a", "p1", AlertType.INSTABILITY, START_MS);
    alarms.accept(List.of(alert, revised(alert, null, START_MS + 5_000)));
    pass(86_400);
    restart();
    assertThat(only().sounds(clock.millis())).isTrue();
    alarms.acknowledge("a", SAM, Verdict.FALSE_ALARM);
    assertThat(alarms.shown()).isEmpty();
  }

  @Test
  void aLesserAlarmThatEndedIsOnlyMentionedForAWhile() {
    alarms.accept(List.of(revised(raise(AlertType.RISING), null, START_MS)));
    assertThat(only().needsAnswer()).isFalse();
    pass(300);
    assertThat(alarms.shown()).isEmpty();
    assertThat(news).containsExactly(Kind.RAISED, Kind.ENDED);
  }

  @Test
  void oldNewsPagesNobody() {
    Alert old = Outputs.alert("a", "p1", AlertType.RISING, START_MS - 3_600_000);
    alarms.accept(List.of(old, revised(old, null, old.timeMs() + 5_000)));
    assertThat(news).isEmpty();
    assertThat(new AlarmLog(database).byId("a")).isPresent();
  }

  @Test
  void anAnswerSurvivesARestartAndARevisionThatLacksIt() {
    Alert alert = raise(AlertType.FALL);
    alarms.acknowledge(alert.id(), SAM, Verdict.UNSURE);
    restart();
    alarms.accept(List.of(alert, revised(alert, null, null)));
    assertThat(only().needsAnswer()).isFalse();
    assertThat(commands())
        .containsExactly(new Command.Acknowledge("p1", START_MS, "FALL", Verdict.UNSURE, "a1"));
  }

  @Test
  void aRestartDoesNotPutOffAnEscalation() {
    raise(AlertType.FALL);
    pass(50);
    restart();
    pass(10);
    assertThat(only().stage()).isEqualTo(Stage.ESCALATED);
  }

  @Test
  void theWaitsCanBeSetForEachPriority() {
    patience = new Patience(Map.of(Priority.HIGH, 20), Map.of(Priority.HIGH, 45));
    restart();
    raise(AlertType.INSTABILITY);
    raise(AlertType.RISING);

    pass(20);
    alarms.acknowledge("INSTABILITY", SAM, Verdict.REAL);
    pass(45);

    assertThat(news)
        .containsExactly(
            Kind.RAISED, Kind.RAISED, Kind.ESCALATED, Kind.ACKNOWLEDGED, Kind.REMINDER);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fall", "fall_still_down", "fall_sitting"})
  void anAnsweredFallRemindsUntilThePersonGetsUp(String rule) {
    Alert down = follow(answeredFall(Verdict.REAL), rule);
    restart();

    pass(180);
    assertThat(only().sounds(clock.millis())).isTrue();
    assertThat(only().endMs()).isNull();
    assertThat(news).endsWith(Kind.REMINDER).doesNotContain(Kind.ENDED);

    follow(down, "fall_got_up");
    assertThat(alarms.shown()).isEmpty();
    assertThat(news).endsWith(Kind.ENDED);
  }

  @Test
  void someoneWhoWasLiftedIntoBedStaysSafeWhateverTheSensorSays() {
    Alert fall = answeredFall(Verdict.REAL);

    alarms.clear("FALL", SAM);
    follow(fall, "fall_still_down");
    pass(3600);

    assertThat(alarms.shown()).isEmpty();
    assertThat(news).doesNotContain(Kind.REMINDER);
  }

  @Test
  void aFallThatNeverWasEndsWithThatVerdict() {
    answeredFall(Verdict.UNSURE);

    alarms.acknowledge("FALL", SAM, Verdict.FALSE_ALARM);

    assertThat(alarms.shown()).isEmpty();
    assertThat(news).containsExactly(Kind.RAISED, Kind.ACKNOWLEDGED, Kind.ENDED);
  }

  @Test
  void aNewBoardDoesNotAskAfterYesterdaysFalls() {
    long thenMs = START_MS - 86_400_000;
    Alert.Acknowledgement then = new Alert.Acknowledgement(thenMs, Verdict.REAL, "a9");

    alarms.accept(List.of(revised(Outputs.alert("a", "p1", AlertType.FALL, thenMs), then, thenMs)));
    pass(3600);

    assertThat(alarms.shown()).isEmpty();
    assertThat(news).isEmpty();
  }

  @Test
  void anEndedFallAsksForItsVerdictAndPassesItOn() {
    Alert alert = follow(answeredFall(Verdict.UNSURE), "fall_got_up");
    pass(600);
    assertThat(only().needsAnswer()).isFalse();
    alarms.acknowledge(alert.id(), KIM, Verdict.REAL);
    assertThat(alarms.shown()).isEmpty();
    assertThat(commands())
        .last()
        .isEqualTo(new Command.Acknowledge("p1", START_MS + 600_000, "FALL", Verdict.REAL, "a2"));
  }

  @Test
  void anAnswerGivenElsewhereCounts() {
    Alert.Acknowledgement theirs = new Alert.Acknowledgement(START_MS, Verdict.REAL, "a9");
    alarms.accept(List.of(revised(raise(AlertType.FALL), theirs, null)));
    assertThat(only().stage()).isEqualTo(Stage.ACKNOWLEDGED);
  }

  @Test
  void onlyAnAnsweredAlarmCanBeClearedAndTheMonitorCanBringItBack() {
    Alert alert = raise(AlertType.FALL);
    assertThatThrownBy(() -> alarms.clear("FALL", SAM)).isInstanceOf(InputException.class);
    alarms.acknowledge("FALL", SAM, Verdict.REAL);
    alarms.clear("FALL", SAM);
    assertThat(alarms.shown()).isEmpty();
    alarms.accept(List.of(revised(alert, null, null)));
    assertThat(only().stage()).isEqualTo(Stage.ACKNOWLEDGED);
  }

  @Test
  void whatNeedsAnAnswerComesFirstAndFallsLead() {
    List.of(AlertType.values()).forEach(this::raise);
    alarms.acknowledge("INSTABILITY", SAM, Verdict.REAL);
    assertThat(alarms.shown())
        .extracting(alarm -> alarm.alert().id())
        .containsExactly(
            "FALL",
            "EXCESSIVE_SWAY",
            "RISING",
            "SIGNAL_LOST",
            "BAD_SIGNAL",
            "NEAR_FALL",
            "DETERIORATION",
            "INSTABILITY");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void theHighestRevisionWinsInAnyOrderAndWithRepeats(int seed) {
    Alert first = Outputs.alert("a", "p1", AlertType.FALL, START_MS);
    Alert second = revised(first, null, null);
    Alert third = revised(second, null, START_MS + 9_000);
    List<Alert> arrivals = new ArrayList<>(List.of(first, first, second, second, third, third));
    Collections.shuffle(arrivals, new Random(seed));
    arrivals.forEach(alert -> alarms.accept(List.of(alert)));
    assertThat(only().alert()).isEqualTo(third);
    assertThat(news).containsOnlyOnce(Kind.RAISED);
  }

  @Test
  void aPauseSurvivesARestartAndEndsByItself() {
    new Pauses(database, new Outbox(database), clock).pause("p1", 15, "Washing");
    restart();
    Pauses pauses = new Pauses(database, new Outbox(database), clock);
    assertThat(pauses.of("p1")).isPresent();
    clock.advanceSeconds(900);
    assertThat(pauses.of("p1")).isEmpty();
    assertThat(commands()).containsExactly(new Command.Pause("p1", START_MS, START_MS + 900_000));
  }

  private Alert raise(AlertType type) {
    Alert alert = Outputs.alert(type.name(), "p1", type, clock.millis());
    alarms.accept(List.of(alert));
    return alert;
  }

  /** A fall that Sam has answered, and that the monitor has therefore ended. */
  private Alert answeredFall(Verdict verdict) {
    Alert ended = revised(raise(AlertType.FALL), null, clock.millis());
    alarms.acknowledge(ended.id(), SAM, verdict);
    alarms.accept(List.of(ended));
    return ended;
  }

  private Alert follow(Alert fall, String rule) {
    Alert next = Outputs.revised(fall, Evidence.of(rule, "Fell", "impact_g", 4, 2));
    alarms.accept(List.of(next));
    return next;
  }

  private void pass(long seconds) {
    clock.advanceSeconds(seconds);
    alarms.tick();
  }

  private void restart() {
    close();
    open();
  }

  private Alarm only() {
    assertThat(alarms.shown()).hasSize(1);
    return alarms.shown().get(0);
  }

  private List<Command> commands() {
    return new Outbox(database).waiting().stream().map(Outbox.Waiting::command).toList();
  }
}
