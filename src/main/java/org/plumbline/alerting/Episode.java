package org.plumbline.alerting;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Alert.Acknowledgement;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Evidence;
import org.plumbline.domain.Labels;
import org.plumbline.domain.Person;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * One alert's state machine.
 *
 * <p>The revision is worked out from the state, not counted, and each of staff's actions outweighs
 * all that the detector can do. So however a replay interleaves frames with commands, one state has
 * one revision, and no unanswered revision outranks an answered one.
 */
final class Episode implements Stateful {
  private static final int MOST_UPDATES = 97;
  private static final int ESCALATED_WEIGHT = 100;
  private static final int ANSWER_WEIGHT = 1000;

  private String id = "";
  private String subject = "";
  private String ward = "";
  private String device = "";
  private AlertType type = AlertType.BAD_SIGNAL;
  private long timeMs;
  private Evidence evidence = new Evidence("", "", Map.of(), 0);
  private int updates;
  private boolean over;
  private long overMs;
  private boolean dismissed;
  private boolean escalated;
  private @Nullable Acknowledgement answer;
  private long lastAnswerMs;
  private int answers;

  static Episode raise(Person person, String device, AlertType type, long timeMs, Evidence why) {
    Episode episode = new Episode();
    String about = String.join("\0", person.id(), device, type.name(), Long.toString(timeMs));
    episode.id =
        Labels.of(type) + "-" + UUID.nameUUIDFromBytes(about.getBytes(StandardCharsets.UTF_8));
    episode.subject = person.id();
    episode.ward = person.ward();
    episode.device = device;
    episode.type = type;
    episode.timeMs = timeMs;
    episode.evidence = why;
    return episode;
  }

  String id() {
    return id;
  }

  /** Whether the detector still sees this condition on this device. */
  boolean isOngoing(AlertType ofType, String onDevice) {
    return !over && type == ofType && device.equals(onDevice);
  }

  /** Whether staff still see it as on. */
  boolean isActive() {
    return endMs() == null;
  }

  /** Whether anything more can happen to it but a late answer. */
  boolean isSettled() {
    return over && !isActive();
  }

  int revision() {
    boolean closed = type == AlertType.FALL ? dismissed : over;
    return 1
        + updates
        + (closed ? 1 : 0)
        + (escalated ? ESCALATED_WEIGHT : 0)
        + answers * ANSWER_WEIGHT;
  }

  void revise(Evidence latest) {
    if (updates < MOST_UPDATES && !latest.equals(evidence)) {
      evidence = latest;
      updates++;
    }
  }

  void conditionEnded(long atMs) {
    if (!over) {
      over = true;
      overMs = Math.max(atMs, timeMs);
    }
  }

  /** Ends it even if it is an unanswered fall. */
  void dismiss(long atMs) {
    if (isActive()) {
      over = false;
      dismissed = true;
    }
    conditionEnded(atMs);
  }

  void escalate() {
    escalated |= answer == null;
  }

  /** The first answer's time stands. A later one may still change the verdict. */
  void acknowledge(Acknowledgement given) {
    if (answer == null || (given.timeMs() > lastAnswerMs && given.verdict() != answer.verdict())) {
      answer =
          answer == null
              ? given
              : new Acknowledgement(answer.timeMs(), given.verdict(), given.accountId());
      lastAnswerMs = given.timeMs();
      answers++;
    }
  }

  Alert toAlert() {
    return new Alert(
        id, revision(), subject, ward, device, type, timeMs, evidence, escalated, answer, endMs());
  }

  private @Nullable Long endMs() {
    if (type != AlertType.FALL || dismissed) {
      return over ? overMs : null;
    }
    return answer == null ? null : Math.max(answer.timeMs(), timeMs);
  }

  @Override
  public void persist(StateIo io) {
    id = io.keep(id);
    subject = io.keep(subject);
    ward = io.keep(ward);
    device = io.keep(device);
    type = io.keep(type);
    timeMs = io.keep(timeMs);
    evidence = keep(evidence, io);
    updates = io.keep(updates);
    over = io.keep(over);
    overMs = io.keep(overMs);
    dismissed = io.keep(dismissed);
    escalated = io.keep(escalated);
    answer = keep(answer, io);
    lastAnswerMs = io.keep(lastAnswerMs);
    answers = io.keep(answers);
  }

  static @Nullable Acknowledgement keep(@Nullable Acknowledgement answer, StateIo io) {
    if (!io.keep(answer != null)) {
      return null;
    }
    Acknowledgement known =
        answer == null ? new Acknowledgement(0, Alert.Verdict.UNSURE, "") : answer;
    return new Acknowledgement(
        io.keep(known.timeMs()), io.keep(known.verdict()), io.keep(known.accountId()));
  }

  private static Evidence keep(Evidence evidence, StateIo io) {
    List<Map.Entry<String, Double>> entries = new ArrayList<>(evidence.values().entrySet());
    io.keepAll(
        entries,
        () -> Map.entry("", 0.0),
        (entry, each) ->
            Map.entry(each.keep(entry.getKey()), each.keep(entry.getValue().doubleValue())));
    Map<String, Double> values = new TreeMap<>();
    entries.forEach(entry -> values.put(entry.getKey(), entry.getValue()));
    return new Evidence(
        io.keep(evidence.rule()),
        io.keep(evidence.reason()),
        values,
        io.keep(evidence.limit()),
        io.keep(evidence.model()));
  }
}
