package org.plumbline.alerting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.domain.AlertType.FALL;
import static org.plumbline.domain.AlertType.INSTABILITY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Alert.Verdict;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Command;
import org.plumbline.domain.Evidence;
import org.plumbline.domain.Person;
import org.plumbline.state.StateIo;

class EpisodesTest {
  private static final Evidence WHY = Evidence.of("test", "It happened", "size", 2, 1);

  private final List<Alert> sent = new ArrayList<>();
  private Episodes episodes = new Episodes();

  @Test
  void oneEpisodeIsOneAlertHoweverOftenItIsReported() {
    raise(INSTABILITY, "belt", 1000);
    raise(INSTABILITY, "belt", 2000);
    episodes.end(INSTABILITY, "belt", 3000, sent::add);
    episodes.end(INSTABILITY, "belt", 4000, sent::add);

    assertThat(sent).extracting(Alert::endMs).containsExactly(null, 3000L);
    assertThat(sent).extracting(Alert::revision).containsExactly(1, 2);
    assertThat(sent).extracting(Alert::id).containsOnly(sent.get(0).id());
  }

  @Test
  void twoAlertsInOneMillisecondHaveTwoIds() {
    raise(FALL, "belt", 1000);
    raise(FALL, "chest", 1000);

    assertThat(sent).extracting(Alert::id).hasSize(2).doesNotHaveDuplicates();
  }

  @Test
  void aFallStaysOnUntilItIsAcknowledged() {
    raise(FALL, "belt", 1000);
    episodes.end(FALL, "belt", 3000, sent::add);
    assertThat(latest().active()).isTrue();

    acknowledge(sent.get(0).id(), 9000, Verdict.REAL);
    assertThat(latest().endMs()).isEqualTo(9000);
  }

  @Test
  void aLaterAnswerChangesTheVerdictAndKeepsTheTime() {
    raise(FALL, "belt", 1000);
    acknowledge(latest().id(), 2000, Verdict.UNSURE);
    acknowledge(latest().id(), 5000, Verdict.FALSE_ALARM);
    acknowledge(latest().id(), 2000, Verdict.UNSURE);

    assertThat(latest().acknowledgement())
        .isEqualTo(new Alert.Acknowledgement(2000, Verdict.FALSE_ALARM, "nurse"));
  }

  @Test
  void aReplayEndsInTheSameStateWhereverTheCommandsFall() {
    raise(INSTABILITY, "belt", 1000);
    String id = latest().id();
    episodes.apply(new Command.Escalate("p", 2000, id), sent::add);
    acknowledge(id, 3000, Verdict.REAL);
    episodes.end(INSTABILITY, "belt", 4000, sent::add);
    Alert expected = latest();

    for (int seed = 0; seed < 20; seed++) {
      episodes = new Episodes();
      sent.clear();
      List<Runnable> frames =
          new ArrayList<>(
              List.of(
                  () -> raise(INSTABILITY, "belt", 1000),
                  () -> episodes.end(INSTABILITY, "belt", 4000, sent::add)));
      List<Runnable> commands =
          new ArrayList<>(
              List.of(
                  () -> episodes.apply(new Command.Escalate("p", 2000, id), sent::add),
                  () -> acknowledge(id, 3000, Verdict.REAL)));
      List<Boolean> turns = new ArrayList<>(List.of(true, true, false, false));
      Collections.shuffle(turns, new Random(seed));
      for (boolean frame : turns) {
        (frame ? frames : commands).remove(0).run();
        episodes = StateIo.restore(StateIo.save(episodes), new Episodes());
      }
      assertThat(latest()).isEqualTo(expected);
    }
  }

  @Test
  void aPauseHoldsBackEverythingButAFall() {
    episodes.apply(new Command.Pause("p", 1000, 5000), sent::add);

    assertThat(episodes.isPaused(INSTABILITY, 2000)).isTrue();
    assertThat(episodes.isPaused(FALL, 2000)).isFalse();
    assertThat(episodes.isPaused(INSTABILITY, 5000)).isFalse();
  }

  @Test
  void manyEndedAlertsDoNotPushOutAnUnansweredFall() {
    raise(FALL, "belt", 0);
    String fall = latest().id();
    for (int i = 1; i <= 500; i++) {
      raise(INSTABILITY, "belt", i * 1000L);
      episodes.end(INSTABILITY, "belt", i * 1000L + 1, sent::add);
    }
    acknowledge(fall, 600_000, Verdict.REAL);

    assertThat(latest().id()).isEqualTo(fall);
    assertThat(StateIo.save(episodes).length).isLessThan(6_000);
  }

  private void raise(AlertType type, String device, long timeMs) {
    episodes.raise(Person.unregistered("p"), device, type, timeMs, WHY, sent::add);
  }

  private void acknowledge(String id, long timeMs, Verdict verdict) {
    episodes.apply(new Command.Acknowledge("p", timeMs, id, verdict, "nurse"), sent::add);
  }

  private Alert latest() {
    return sent.stream().max(Comparator.comparingInt(Alert::revision)).orElseThrow();
  }
}
