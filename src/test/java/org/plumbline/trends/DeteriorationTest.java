package org.plumbline.trends;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plumbline.influx.Examples.MIDNIGHT_MS;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.domain.Alert;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Command;
import org.plumbline.domain.Risk;
import org.plumbline.domain.SwayClass;

class DeteriorationTest {
  private final Run run = new Run();
  private long nextHourMs = MIDNIGHT_MS;

  @Test
  void twoHoursAboveTheBaselineRaiseOneAlertAndTwoBackEndIt() {
    hours(1, 1, 1, 1.8, 1.8);
    assertThat(alerts()).isEmpty();

    hours(1.8, 1.8, 1.8, 1.8);
    Alert raised = alerts().get(0);
    assertThat(alerts()).hasSize(1);
    assertThat(raised.type()).isEqualTo(AlertType.DETERIORATION);
    assertThat(raised.timeMs()).isEqualTo(MIDNIGHT_MS + 5 * Hour.MS);
    assertThat(raised.evidence().limit()).isCloseTo(1.5, within(1e-5));
    assertThat(run.risk().level()).isEqualTo(Risk.Level.MEDIUM);
    assertThat(run.risk().reasons())
        .containsExactly("Sway is 80% faster than this person's own baseline");

    hours(1, 1, 1);
    assertThat(alerts()).extracting(Alert::endMs).containsExactly(null, MIDNIGHT_MS + 11 * Hour.MS);
    assertThat(run.risk().level()).isEqualTo(Risk.Level.LOW);
  }

  @Test
  void oneBadHourOrImprovingRaisesNothing() {
    hours(1, 1, 1, 3, 1, 3, 1, 0.3, 0.3, 0.3);
    assertThat(alerts()).isEmpty();
  }

  @Test
  void someoneWhoAlwaysVariesIsJudgedByTheirOwnSpread() {
    hours(1, 2, 0.5, 2, 2, 2, 2);
    assertThat(alerts()).isEmpty();
  }

  @Test
  void aSlowDeclineOverDaysIsFound() {
    for (int hour = 0; hour < 6 * 24; hour++) {
      hours(Math.pow(1.1, hour / 24.0));
    }
    assertThat(alerts()).singleElement().matches(Alert::active);
  }

  @Test
  void canBeEscalatedAndAcknowledged() {
    hours(1, 1, 1, 2, 2, 2);
    String id = alerts().get(0).id();
    for (Command command :
        List.of(
            new Command.Escalate("ada", nextHourMs, id),
            new Command.Acknowledge("ada", nextHourMs, id, Alert.Verdict.REAL, "7"))) {
      assertThat(PersonTrends.heeds(command)).isTrue();
      run.restart().trends.apply(command, run.published::add);
    }

    assertThat(alerts()).extracting(Alert::escalated).containsExactly(false, true, true);
    assertThat(alerts().get(2).acknowledgement().accountId()).isEqualTo("7");
  }

  @Test
  void aPauseDelaysItWithoutChangingIt() {
    run.trends.apply(new Command.Pause("ada", MIDNIGHT_MS, MIDNIGHT_MS + 6 * Hour.MS), out -> {});
    hours(1, 1, 1, 2, 2, 2);
    assertThat(alerts()).isEmpty();

    hours(2);
    assertThat(alerts()).extracting(Alert::timeMs).containsExactly(MIDNIGHT_MS + 5 * Hour.MS);
  }

  @Test
  void endsAtDischarge() {
    hours(1, 1, 1, 2, 2, 2);
    run.trends.setDischarged(true);
    run.settle();

    assertThat(alerts()).extracting(Alert::active).containsExactly(true, false);
    assertThat(run.trends.isFinished()).isTrue();
  }

  /** Five minutes of sway in each of the next hours, at these velocities. */
  private void hours(double... velocitiesCms) {
    for (double velocity : velocitiesCms) {
      run.feed(Run.sway(nextHourMs, 300, SwayClass.STAB, () -> velocity));
      nextHourMs += Hour.MS;
    }
  }

  private List<Alert> alerts() {
    return run.all(Alert.class);
  }
}
