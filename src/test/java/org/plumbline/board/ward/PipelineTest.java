package org.plumbline.board.ward;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.board.fixtures.TestClock;
import org.plumbline.domain.Heartbeat;

class PipelineTest {
  private final TestClock clock = new TestClock();
  private final Pipeline pipeline = new Pipeline(List.of("results", "alerts"), clock);

  @Test
  void nothingIsHealthyUntilEveryPartHasShownIt() {
    assertThat(pipeline.health()).isEqualTo(Health.KAFKA_DOWN);
    read();
    assertThat(pipeline.health()).isEqualTo(Health.MONITOR_DOWN);
    beat(0, 2, 0);
    assertThat(pipeline.health()).isEqualTo(Health.MONITOR_DOWN);
    beat(1, 2, 0);
    assertThat(pipeline.health()).isEqualTo(Health.OK);
  }

  @Test
  void oneSilentTaskIsNoticedInEightSeconds() {
    beat(1, 2, 0);
    clock.advanceSeconds(8);
    read();
    beat(0, 2, 0);
    assertThat(pipeline.health()).isEqualTo(Health.MONITOR_DOWN);
  }

  @Test
  void aStuckAlertReaderIsNoticedThoughHeartbeatsCome() {
    read();
    clock.advanceSeconds(8);
    pipeline.reading("results", clock.millis());
    beat(0, 1, 0);
    assertThat(pipeline.health()).isEqualTo(Health.KAFKA_DOWN);
  }

  @Test
  void aJobRestartedWithFewerTasksIsHealthyAgain() {
    beat(3, 4, 0);
    clock.advanceSeconds(30);
    read();
    beat(0, 1, 0);
    assertThat(pipeline.health()).isEqualTo(Health.OK);
  }

  @Test
  void anOldHeartbeatProvesNothing() {
    read();
    long thenMs = clock.millis() - 20_000;
    pipeline.accept(new Heartbeat(thenMs, 0, 1, 0), thenMs);
    assertThat(pipeline.health()).isEqualTo(Health.MONITOR_DOWN);
  }

  @Test
  void aBacklogInTheMonitorOrTheBoardIsNotHealth() {
    read();
    beat(0, 1, 60_000);
    assertThat(pipeline.health()).isEqualTo(Health.MONITOR_BEHIND);
    pipeline.reading("alerts", clock.millis() - 60_000);
    assertThat(pipeline.health()).isEqualTo(Health.BOARD_BEHIND);
  }

  private void read() {
    pipeline.reading("results", clock.millis());
    pipeline.reading("alerts", clock.millis());
  }

  private void beat(int task, int tasks, long lagMs) {
    pipeline.accept(new Heartbeat(clock.millis() - lagMs, task, tasks, lagMs), clock.millis());
  }
}
