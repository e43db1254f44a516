package org.plumbline.trends;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.influx.Examples.MIDNIGHT_MS;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.domain.Activity;
import org.plumbline.domain.Alert;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Risk;
import org.plumbline.domain.Risk.Level;
import org.plumbline.domain.SwayClass;
import org.plumbline.influx.Examples;

class RiskTest {
  private final Run run = new Run();

  @Test
  void isUnknownUntilEnoughSwayIsSeenAndAgainWhenThatIsADayOld() {
    assertThat(run.feed(Run.still(MIDNIGHT_MS, 25)).risk().level()).isEqualTo(Level.UNKNOWN);
    assertThat(run.feed(Run.still(MIDNIGHT_MS + 25_000, 5)).risk())
        .isEqualTo(risk(Level.LOW, "No warning sign in the 30 s assessed in the last 24 h"));

    long nextDayMs = MIDNIGHT_MS + 24 * Hour.MS;
    run.feed(Examples.span("ada", "east", nextDayMs, nextDayMs + 1000, Activity.LYING));
    assertThat(run.risk().level()).isEqualTo(Level.UNKNOWN);
  }

  @ParameterizedTest
  @CsvSource({
    "INST, 5, 55, LOW, No warning sign in the 60 s",
    "INST, 10, 590, LOW, No warning sign in the 10 min",
    "INST, 10, 490, MEDIUM, Unstable for 2% of the 8 min",
    "INST, 25, 35, MEDIUM, Unstable for 42% of the 60 s",
    "INST, 30, 270, HIGH, Unstable for 10% of the 5 min",
    "DAP, 60, 240, LOW, No warning sign in the 5 min",
    "DML, 75, 225, MEDIUM, Swaying for 25% of the 5 min"
  })
  void swayCountsByItsShareAndItsLength(
      SwayClass swayClass, int seconds, int stableSeconds, Level level, String reason) {
    run.feed(Run.sway(MIDNIGHT_MS, seconds, swayClass, () -> 1))
        .feed(Run.still(MIDNIGHT_MS + seconds * 1000L, stableSeconds));

    assertThat(run.risk()).isEqualTo(risk(level, reason + " assessed in the last 24 h"));
  }

  @Test
  void aFallCountsAtOnceAndForAWeek() {
    assertThat(run.feed(alert(AlertType.FALL, 0)).risk())
        .isEqualTo(risk(Level.HIGH, "1 fall in the last 7 days"));
    assertThat(run.feed(Run.still(MIDNIGHT_MS + Week.MS - Hour.MS, 60)).risk().level())
        .isEqualTo(Level.HIGH);
    assertThat(run.feed(Run.still(MIDNIGHT_MS + Week.MS, 60)).risk().level()).isEqualTo(Level.LOW);
  }

  @Test
  void aFalseAlarmIsTakenOutOfEveryHourSinceAndAReplayDoesNotBringItBack() {
    Alert fall = alert(AlertType.FALL, 0);
    run.feed(fall).feed(Run.still(MIDNIGHT_MS, 3 * 3600)).settle();
    run.feed(Examples.answered(fall, "east", Alert.Verdict.FALSE_ALARM)).feed(fall).settle();

    assertThat(run.risks().values())
        .extracting(Risk::level)
        .containsExactly(Level.LOW, Level.LOW, Level.LOW);
  }

  @Test
  void nearFallsAreCountedOnceEach() {
    Alert first = alert(AlertType.NEAR_FALL, 0);
    run.feed(List.of(first, first, Examples.answered(first, "east", Alert.Verdict.REAL)));
    assertThat(run.risk()).isEqualTo(risk(Level.MEDIUM, "1 near-fall in the last 24 h"));

    run.feed(alert(AlertType.NEAR_FALL, 1)).feed(alert(AlertType.NEAR_FALL, 2));
    assertThat(run.risk()).isEqualTo(risk(Level.HIGH, "3 near-falls in the last 24 h"));
  }

  @Test
  void threeMediumSignsAreHigh() {
    run.feed(Run.sway(MIDNIGHT_MS, 20, SwayClass.INST, () -> 1))
        .feed(Run.sway(MIDNIGHT_MS + 20_000, 20, SwayClass.DAP, () -> 1));
    assertThat(run.risk().level()).isEqualTo(Level.MEDIUM);

    Risk risk = run.feed(alert(AlertType.NEAR_FALL, 45)).risk();
    assertThat(risk.level()).isEqualTo(Level.HIGH);
    assertThat(risk.reasons()).hasSize(3);
  }

  private static Alert alert(AlertType type, int second) {
    return Examples.alert("ada", "east", "belt", type, MIDNIGHT_MS + second * 1000L);
  }

  private static Risk risk(Level level, String reason) {
    return new Risk("ada", "east", MIDNIGHT_MS, level, List.of(reason));
  }
}
