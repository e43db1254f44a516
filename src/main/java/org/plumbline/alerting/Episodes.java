package org.plumbline.alerting;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Alert.Acknowledgement;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Command;
import org.plumbline.domain.Evidence;
import org.plumbline.domain.Person;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * One person's alerts. A detector may report its condition as often as it likes: one episode is one
 * alert, and only a change is sent.
 */
public final class Episodes implements Stateful {
  /** Ended alerts are remembered for a while, since staff often answer them afterwards. */
  private static final int MOST_KEPT = 24;

  private static final int MOST_EARLY_ANSWERS = 16;

  private final List<Episode> episodes = new ArrayList<>();
  private final List<EarlyAnswer> earlyAnswers = new ArrayList<>();
  private long pausedFromMs;
  private long pausedUntilMs;

  /** Opens an episode, unless one of this type is already going on for this device. */
  public void raise(
      Person person,
      String device,
      AlertType type,
      long timeMs,
      Evidence evidence,
      Consumer<? super Alert> out) {
    if (isOngoing(type, device)) {
      return;
    }
    Episode episode = Episode.raise(person, device, type, timeMs, evidence);
    episodes.removeIf(earlier -> earlier.id().equals(episode.id()));
    episodes.add(episode);
    out.accept(episode.toAlert());
    for (EarlyAnswer early : earlyAnswers) {
      if (early.alertId().equals(episode.id())) {
        change(episode, early::applyTo, out);
      }
    }
    if (episodes.size() > MOST_KEPT) {
      episodes.remove(
          episodes.stream().filter(Episode::isSettled).findFirst().orElse(episodes.get(0)));
    }
  }

  /** Replaces the evidence of the episode that is going on, if there is one. */
  public void revise(
      AlertType type, String device, Evidence evidence, Consumer<? super Alert> out) {
    change(ongoing(type, device), episode -> episode.revise(evidence), out);
  }

  /** Says that the condition is over. That ends any alert but a fall, which waits for an answer. */
  public void end(AlertType type, String device, long timeMs, Consumer<? super Alert> out) {
    change(ongoing(type, device), episode -> episode.conditionEnded(timeMs), out);
  }

  /** Ends every alert, unanswered falls too: the person has left. */
  public void dismissAll(long timeMs, Consumer<? super Alert> out) {
    episodes.forEach(each -> change(each, episode -> episode.dismiss(timeMs), out));
  }

  /** Carries out an acknowledgement, an escalation or a pause, and passes over other commands. */
  public void apply(Command command, Consumer<? super Alert> out) {
    if (command instanceof Command.Acknowledge ack) {
      answer(
          new EarlyAnswer(
              ack.alertId(), new Acknowledgement(ack.timeMs(), ack.verdict(), ack.accountId())),
          out);
    } else if (command instanceof Command.Escalate escalation) {
      answer(new EarlyAnswer(escalation.alertId(), null), out);
    } else if (command instanceof Command.Pause pause && pause.timeMs() >= pausedFromMs) {
      pausedFromMs = pause.timeMs();
      pausedUntilMs = pause.untilMs();
    }
  }

  public boolean isOngoing(AlertType type, String device) {
    return ongoing(type, device) != null;
  }

  /** Whether a pause holds back this type at that time. A fall breaks through. */
  public boolean isPaused(AlertType type, long timeMs) {
    return type != AlertType.FALL && timeMs >= pausedFromMs && timeMs < pausedUntilMs;
  }

  public long pausedUntilMs() {
    return pausedUntilMs;
  }

  public boolean anyActive() {
    return episodes.stream().anyMatch(Episode::isActive);
  }

  /** Whether no alert is remembered at all. */
  public boolean isEmpty() {
    return episodes.isEmpty();
  }

  private void answer(EarlyAnswer answer, Consumer<? super Alert> out) {
    for (Episode episode : episodes) {
      if (episode.id().equals(answer.alertId())) {
        change(episode, answer::applyTo, out);
        return;
      }
    }
    if (earlyAnswers.size() == MOST_EARLY_ANSWERS) {
      earlyAnswers.remove(0);
    }
    earlyAnswers.add(answer);
  }

  private @Nullable Episode ongoing(AlertType type, String device) {
    for (Episode episode : episodes) {
      if (episode.isOngoing(type, device)) {
        return episode;
      }
    }
    return null;
  }

  private static void change(
      @Nullable Episode episode, Consumer<Episode> change, Consumer<? super Alert> out) {
    if (episode != null) {
      int before = episode.revision();
      change.accept(episode);
      if (episode.revision() != before) {
        out.accept(episode.toAlert());
      }
    }
  }

  @Override
  public void persist(StateIo io) {
    io.keepAll(episodes, Episode::new);
    io.keepAll(
        earlyAnswers,
        () -> new EarlyAnswer("", null),
        (early, each) ->
            new EarlyAnswer(
                each.keep(early.alertId()), Episode.keep(early.acknowledgement(), each)));
    pausedFromMs = io.keep(pausedFromMs);
    pausedUntilMs = io.keep(pausedUntilMs);
  }

  /**
   * An acknowledgement, or without one an escalation. After a restart it can be read before the
   * frames that raise its alert again, and then it waits for them.
   */
  private record EarlyAnswer(String alertId, @Nullable Acknowledgement acknowledgement) {
    void applyTo(Episode episode) {
      if (acknowledgement == null) {
        episode.escalate();
      } else {
        episode.acknowledge(acknowledgement);
      }
    }
  }
}
