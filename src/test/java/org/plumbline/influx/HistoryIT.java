package org.plumbline.influx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.plumbline.influx.Examples.MIDNIGHT_MS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.plumbline.domain.Activity;
import org.plumbline.domain.ActivitySpan;
import org.plumbline.domain.Alert;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Effort;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Labels;
import org.plumbline.domain.Movement;
import org.plumbline.domain.Period;
import org.plumbline.domain.Risk;
import org.plumbline.domain.SubjectSummary;
import org.plumbline.domain.SwayClass;
import org.plumbline.domain.SwayWindow;
import org.plumbline.domain.Trial;

class HistoryIT {
  @RegisterExtension static final TestInflux INFLUX = new TestInflux();

  private final History history = INFLUX.history();

  @Test
  void everyKindOfResultReadsBackAsItWasWritten() throws IOException {
    SwayWindow window = Examples.window("ada", "3 East", MIDNIGHT_MS, SwayClass.DML, Math.PI / 1e7);
    ActivitySpan span = Examples.span("ada", "", MIDNIGHT_MS, MIDNIGHT_MS + 1003, Activity.LYING);
    Trial trial = Examples.trial("ada", "3 East", MIDNIGHT_MS, "eyes closed", 1.25);
    Effort effort = new Effort("ada", "3 East", MIDNIGHT_MS, "left L3", 0.1, 40, 80, 90, -2, 12.5);
    Movement movement = new Movement("ada", "", MIDNIGHT_MS, MIDNIGHT_MS + 50, "reach/0", 1, "m");
    Risk risk = new Risk("ada", "3 East", MIDNIGHT_MS, Risk.Level.HIGH, List.of("A fall", "12%"));
    SubjectSummary hour = new SubjectSummary("ada", "", MIDNIGHT_MS, Period.HOUR, Map.of("n", 2.0));
    Alert alert = Examples.alert("ada", "3 East", "", AlertType.FALL, MIDNIGHT_MS);
    INFLUX.store(List.of(window, span, trial, effort, movement, risk, hour, alert));

    Selection ada = Selection.ALL.subject("ada");
    assertThat(history.sway(ada)).usingRecursiveComparison().isEqualTo(List.of(window));
    assertThat(history.trials(ada)).usingRecursiveComparison().isEqualTo(List.of(trial));
    assertThat(history.activity(ada)).containsExactly(span);
    assertThat(history.efforts(ada)).containsExactly(effort);
    assertThat(history.movements(ada)).containsExactly(movement);
    assertThat(history.risks(ada)).containsExactly(risk);
    assertThat(history.summaries(ada, Period.HOUR)).containsExactly(hour);
    assertThat(history.summaries(ada, Period.DAY)).isEmpty();
    assertThat(history.alerts(ada)).containsExactly(alert);
  }

  @Test
  void awkwardIdsStayDistinctAndCorruptNothing() throws IOException {
    Set<String> ids =
        new LinkedHashSet<>(
            List.of("a,b c=d", "a\\", "a%5C", "a\nextra x=1 1", "a\\nextra x=1 1", "o'brien", " "));
    Random random = new Random(1);
    String alphabet = "a ,=\\\n\r\t\"'%0A5Cu#$/;é\0\uD83D\uDE00";
    while (ids.size() < 150) {
      StringBuilder id = new StringBuilder();
      random
          .ints(1 + random.nextInt(6), 0, alphabet.length())
          .forEach(i -> id.append(alphabet.charAt(i)));
      ids.add(id.toString());
    }
    List<Alert> alerts =
        ids.stream().map(id -> Examples.alert(id, id, id, AlertType.FALL, MIDNIGHT_MS)).toList();
    INFLUX.store(alerts);

    for (Alert alert : alerts) {
      assertThat(history.alerts(Selection.ALL.subject(alert.subject()).ward(alert.ward())))
          .containsExactly(alert);
    }
    assertThat(INFLUX.query("SHOW MEASUREMENTS"))
        .allSatisfy(row -> Labels.parse(Measurement.class, "measurement", row.text("name")));
  }

  @Test
  void twoAlertsOfOnePersonAndTypeInOneMillisecondAreBothStored() throws IOException {
    Alert belt = Examples.alert("bo", "", "belt", AlertType.SIGNAL_LOST, MIDNIGHT_MS);
    Alert shank = Examples.alert("bo", "", "shank", AlertType.SIGNAL_LOST, MIDNIGHT_MS);
    Alert sameDevice =
        new Alert(
            "other",
            1,
            "bo",
            "",
            "belt",
            belt.type(),
            MIDNIGHT_MS,
            belt.evidence(),
            false,
            null,
            null);
    INFLUX.store(List.of(belt, shank, sameDevice, belt));

    assertThat(history.alerts(Selection.ALL.subject("bo")))
        .containsExactlyInAnyOrder(belt, shank, sameDevice);
  }

  @Test
  void aResultSentAgainOverwritesEvenAfterAMoveToAnotherWard() throws IOException {
    Alert raised = Examples.alert("cy", "east", "belt", AlertType.FALL, MIDNIGHT_MS);
    Alert answered = Examples.answered(raised, "west", Alert.Verdict.REAL);
    INFLUX.store(List.of(raised, Examples.window("cy", "east", MIDNIGHT_MS, SwayClass.DAP, 1)));
    INFLUX.store(List.of(answered, Examples.window("cy", "west", MIDNIGHT_MS, SwayClass.DAP, 1)));

    assertThat(history.alerts(Selection.ALL.subject("cy"))).containsExactly(answered);
    assertThat(history.sway(Selection.ALL.subject("cy"))).hasSize(1);
  }

  @Test
  void numbersThatAreNotFiniteAreLeftOutAndThePointIsKept() throws IOException {
    INFLUX.store(
        List.of(
            Examples.window("di", "", MIDNIGHT_MS, SwayClass.STAB, Double.NaN),
            Examples.window("di", "", MIDNIGHT_MS + 1, SwayClass.STAB, Double.POSITIVE_INFINITY)));

    assertThat(INFLUX.query("SELECT class, rms_cm FROM sway WHERE subject = 'di'"))
        .hasSize(2)
        .noneMatch(row -> row.isNumber("rms_cm"));
  }

  @Test
  void selectsByTimeAndStreamsMoreThanOneChunk() throws IOException {
    INFLUX.store(
        IntStream.range(0, 4500)
            .mapToObj(i -> Examples.span("ed", "long", i * 10L, i * 10L + 10, Activity.SITTING))
            .toList());
    Selection ed = Selection.ALL.subject("ed");
    List<Row> rows = new ArrayList<>();
    history.scan(Measurement.ACTIVITY, Selection.ALL.ward("long"), rows::add);

    assertThat(rows).hasSize(4500).allMatch(row -> row.text("subject").equals("ed"));
    assertThat(history.activity(ed.between(10, 30)))
        .extracting(ActivitySpan::timeMs)
        .containsExactly(10L, 20L);
    assertThat(history.activity(ed.latest(2)))
        .extracting(ActivitySpan::timeMs)
        .containsExactly(44_980L, 44_990L);
  }

  @Test
  void retentionIsSetAndAnOlderPointIsRefusedWithoutTheRestOfItsBatch() throws IOException {
    InfluxSettings brief = new InfluxSettings(INFLUX.settings().url(), "brief", 2);
    Risk fresh = new Risk("flo", "", System.currentTimeMillis(), Risk.Level.LOW, List.of());
    Risk old = new Risk("flo", "", 1000, Risk.Level.LOW, List.of());
    List<String> lines = List.of(Points.of(old).orElseThrow(), Points.of(fresh).orElseThrow());
    try (InfluxWriter writer = new InfluxWriter(brief);
        History kept = new History(brief)) {
      assertThat(writer.write(lines).outcome()).isEqualTo(InfluxWriter.Outcome.NO_DATABASE);
      writer.createDatabase();
      writer.createDatabase();

      assertThat(writer.write(lines).outcome()).isEqualTo(InfluxWriter.Outcome.REFUSED);
      assertThat(kept.risks(Selection.ALL)).containsExactly(fresh);
    }
  }

  @Test
  void aPointOfALaterSchemaIsRefusedByName() {
    try (InfluxWriter writer = new InfluxWriter(INFLUX.settings())) {
      writer.write(List.of("risk,subject=future schema=2i,level=\"low\" 1"));
    }
    assertThatThrownBy(() -> history.risks(Selection.ALL.subject("future")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("schema 2");
  }
}
