package org.plumbline.board.alarms;

import java.time.Duration;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Alert.Verdict;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Priority;

/**
 * An alert from the monitor, and how far staff have got with it. These are the rules of alarm
 * handling, with no I/O. Waits run on the board's clock, so a device's clock cannot stretch them.
 *
 * @param sinceMs when it reached its stage
 */
public record Alarm(Alert alert, Stage stage, long sinceMs, @Nullable Answer answer) {
  /** Those that wait for an answer first; then by priority and type; ongoing; oldest. */
  public static final Comparator<Alarm> MOST_URGENT_FIRST =
      Comparator.comparingInt(Alarm::rank)
          .thenComparing(alarm -> alarm.alert().type())
          .thenComparing(alarm -> !alarm.goesOn())
          .thenComparingLong(alarm -> alarm.alert().timeMs())
          .thenComparing(alarm -> alarm.alert().id());

  /** A sensor that is back within this time makes no sound. */
  private static final Duration SILENT_LOSS = Duration.ofSeconds(30);

  /** How long an answered high alarm goes on asking whether it was real. */
  private static final Duration ASK_FOR_VERDICT = Duration.ofMinutes(15);

  /** How long a lesser alarm that ended by itself is still mentioned. */
  private static final Duration MENTION = Duration.ofMinutes(5);

  /** The rule of a fall's evidence once the monitor has seen the person get up. */
  private static final String GOT_UP = "fall_got_up";

  /** Where an alarm stands with staff. */
  public enum Stage {
    RAISED,
    ESCALATED,
    ACKNOWLEDGED,
    /** It was acknowledged, but it goes on. */
    REMINDING,
    /** Taken off the screens by hand, because the monitor will never see it end. */
    CLEARED
  }

  /** Who answered first and when, with the latest verdict. */
  public record Answer(long timeMs, String by, Verdict verdict) {}

  static Alarm raised(Alert alert, long nowMs) {
    return new Alarm(alert, alert.escalated() ? Stage.ESCALATED : Stage.RAISED, nowMs, null)
        .revised(alert, nowMs);
  }

  /** With a later revision of the alert. No revision takes an answer away. */
  Alarm revised(Alert later, long nowMs) {
    Alert.Acknowledgement elsewhere = later.acknowledgement();
    if (answer == null && elsewhere != null) {
      Answer theirs = new Answer(elsewhere.timeMs(), elsewhere.accountId(), elsewhere.verdict());
      // A new board reads old falls off the topic, and must not ask after each of them.
      boolean history = !later.active() && nowMs - theirs.timeMs() >= ASK_FOR_VERDICT.toMillis();
      return new Alarm(later, history ? Stage.CLEARED : Stage.ACKNOWLEDGED, nowMs, theirs);
    }
    if (stage == Stage.RAISED && later.escalated()) {
      return new Alarm(later, Stage.ESCALATED, nowMs, answer);
    }
    boolean reopened = stage == Stage.CLEARED && later.active();
    return new Alarm(later, reopened ? Stage.ACKNOWLEDGED : stage, sinceMs, answer);
  }

  /** Answered, perhaps again. The first answer keeps its name and time; a firm verdict stays. */
  Alarm acknowledged(String by, Verdict verdict, long nowMs) {
    if (answer == null) {
      return new Alarm(alert, Stage.ACKNOWLEDGED, nowMs, new Answer(nowMs, by, verdict));
    }
    Answer again =
        verdict == Verdict.UNSURE ? answer : new Answer(answer.timeMs(), answer.by(), verdict);
    return needsAnswer()
        ? new Alarm(alert, Stage.ACKNOWLEDGED, nowMs, again)
        : new Alarm(alert, stage, sinceMs, again);
  }

  Alarm at(Stage next, long nowMs) {
    return new Alarm(alert, next, nowMs, answer);
  }

  /**
   * Whether its cause goes on. The monitor ends a fall when it is answered, but here it lasts until
   * the person is seen to get up, or staff say that they are safe or never fell.
   */
  public boolean goesOn() {
    return alert.active()
        || (alert.type() == AlertType.FALL
            && !alert.evidence().rule().equals(GOT_UP)
            && stage != Stage.CLEARED
            && (answer == null || answer.verdict() != Verdict.FALSE_ALARM));
  }

  /** When the monitor ended it; null while it {@linkplain #goesOn goes on}. */
  public @Nullable Long endMs() {
    return goesOn() ? null : alert.endMs();
  }

  /** The stage that it has waited long enough for, if any. */
  Optional<Stage> due(long nowMs, Patience patience) {
    Priority priority = alert.priority();
    long waitedMs = nowMs - sinceMs;
    if (needsAnswer() && stage != Stage.ESCALATED && patience.escalates(priority, waitedMs)) {
      return Optional.of(Stage.ESCALATED);
    }
    if (stage == Stage.ACKNOWLEDGED && goesOn() && patience.reminds(priority, waitedMs)) {
      return Optional.of(Stage.REMINDING);
    }
    return Optional.empty();
  }

  /** A high alarm needs an answer even after it has ended, if nobody saw it. */
  public boolean needsAnswer() {
    if (stage == Stage.ACKNOWLEDGED || stage == Stage.CLEARED) {
      return false;
    }
    return goesOn() || (alert.priority() == Priority.HIGH && answer == null);
  }

  public boolean sounds(long nowMs) {
    return needsAnswer()
        && switch (alert.priority()) {
          case HIGH, MEDIUM -> true;
          case LOW -> false;
          case TECHNICAL ->
              alert.type() == AlertType.SIGNAL_LOST
                  && (stage != Stage.RAISED || nowMs - sinceMs >= SILENT_LOSS.toMillis());
        };
  }

  /** Whether it still belongs on the screens. */
  boolean shown(long nowMs) {
    if (stage == Stage.CLEARED) {
      return false;
    }
    Long endMs = endMs();
    if (endMs == null || needsAnswer()) {
      return true;
    }
    if (answer != null) {
      return alert.priority() == Priority.HIGH
          && answer.verdict() == Verdict.UNSURE
          && nowMs - answer.timeMs() < ASK_FOR_VERDICT.toMillis();
    }
    return alert.priority() != Priority.TECHNICAL && Math.abs(nowMs - endMs) < MENTION.toMillis();
  }

  /** 0 to 3 while it needs an answer, 4 to 7 once it has one, 8 if it ended by itself. */
  private int rank() {
    int byPriority =
        switch (alert.priority()) {
          case HIGH -> 0;
          case MEDIUM -> 1;
          case TECHNICAL -> 2;
          case LOW -> 3;
        };
    return needsAnswer() ? byPriority : answer != null ? 4 + byPriority : 8;
  }
}
