package org.plumbline.domain;

/** Something that staff ask of the monitor. Carrying one out twice changes nothing. */
public sealed interface Command {
  String subject();

  /** When it was asked for, in epoch milliseconds. */
  long timeMs();

  /** Someone has answered an alert. */
  record Acknowledge(
      String subject, long timeMs, String alertId, Alert.Verdict verdict, String accountId)
      implements Command {}

  /** Nobody has answered an alert in time. */
  record Escalate(String subject, long timeMs, String alertId) implements Command {}

  /** Holds back every alert but a fall until {@code untilMs}. A time in the past ends a pause. */
  record Pause(String subject, long timeMs, long untilMs) implements Command {}

  /** Records a timed stance that starts at {@code startMs}, which is after any count-down. */
  record StartTrial(
      String subject, long timeMs, String trialId, long startMs, double seconds, String condition)
      implements Command {}

  /** Gives up a trial that is under way. */
  record CancelTrial(String subject, long timeMs, String trialId) implements Command {}
}
