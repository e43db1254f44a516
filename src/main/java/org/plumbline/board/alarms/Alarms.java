package org.plumbline.board.alarms;

import java.time.InstantSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.plumbline.board.access.Account;
import org.plumbline.board.alarms.Alarm.Stage;
import org.plumbline.board.alarms.AlarmEvent.Kind;
import org.plumbline.board.store.AuditTrail;
import org.plumbline.board.store.Database;
import org.plumbline.board.store.Outbox;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Command;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Labels;

/**
 * The alarms on the screens, and every change to them. A change is stored together with the command
 * and the pages that it causes, so it holds whatever else is down and none of them is lost.
 */
public final class Alarms {
  private record Change(Alarm alarm, @Nullable Kind news) {}

  private final Database database;
  private final AlarmLog log;
  private final Outbox outbox;
  private final AuditTrail audit;
  private final Consumer<AlarmEvent> listener;
  private final Patience patience;
  private final InstantSource clock;
  private final Map<String, Alarm> shown = new HashMap<>();
  private List<Alarm> inOrder = List.of();
  private long version;

  /** {@code listener} is called inside the transaction that stores the change. */
  public Alarms(
      Database database,
      Outbox outbox,
      Consumer<AlarmEvent> listener,
      Patience patience,
      InstantSource clock) {
    this.database = database;
    this.log = new AlarmLog(database);
    this.outbox = outbox;
    this.audit = new AuditTrail(database, clock);
    this.listener = listener;
    this.patience = patience;
    this.clock = clock;
    log.shown().forEach(alarm -> shown.put(alarm.alert().id(), alarm));
    inOrder = shown.values().stream().sorted(Alarm.MOST_URGENT_FIRST).toList();
  }

  /** The alarms for the screens, most urgent first. */
  public synchronized List<Alarm> shown() {
    return inOrder;
  }

  /** Waits until the alarms differ from version {@code seen}, and returns the present version. */
  public synchronized long awaitChange(long seen, long timeoutMs) throws InterruptedException {
    long deadlineNs = System.nanoTime() + timeoutMs * 1_000_000;
    for (long leftMs = timeoutMs; version == seen && leftMs > 0; ) {
      wait(leftMs);
      leftMs = (deadlineNs - System.nanoTime()) / 1_000_000;
    }
    return version;
  }

  /** Takes alerts off the topic. They may repeat, and come in any order. */
  public synchronized void accept(List<Alert> alerts) {
    long nowMs = clock.millis();
    Map<String, Alert> latest = new LinkedHashMap<>();
    for (Alert alert : alerts) {
      latest.merge(alert.id(), alert, (a, b) -> b.revision() > a.revision() ? b : a);
    }
    List<Change> changes = new ArrayList<>();
    for (Alert alert : latest.values()) {
      Alarm known = find(alert.id()).orElse(null);
      if (known == null) {
        Alarm alarm = Alarm.raised(alert, nowMs);
        changes.add(new Change(alarm, alarm.shown(nowMs) ? Kind.RAISED : null));
      } else if (alert.revision() > known.alert().revision()) {
        Alarm alarm = known.revised(alert, nowMs);
        changes.add(new Change(alarm, news(known, alarm)));
      }
    }
    commit(changes, () -> {});
  }

  /** Escalates, reminds and tidies. Call it about once a second. */
  public synchronized void tick() {
    long nowMs = clock.millis();
    List<Change> changes = new ArrayList<>();
    List<Alert> escalated = new ArrayList<>();
    for (Alarm alarm : inOrder) {
      Stage next = alarm.due(nowMs, patience).orElse(null);
      if (next == Stage.ESCALATED) {
        changes.add(new Change(alarm.at(next, nowMs), Kind.ESCALATED));
        escalated.add(alarm.alert());
      } else if (next == Stage.REMINDING) {
        changes.add(new Change(alarm.at(next, nowMs), Kind.REMINDER));
      } else if (!alarm.shown(nowMs)) {
        changes.add(new Change(alarm, null));
      }
    }
    commit(
        changes,
        () -> {
          for (Alert alert : escalated) {
            outbox.add(new Command.Escalate(alert.subject(), nowMs, alert.id()));
            audit.record(AuditTrail.BOARD, "escalate", alert.subject(), describe(alert));
          }
        });
  }

  /** Answers an alarm, silences its reminder, or gives its verdict. Empty if there is none such. */
  public synchronized Optional<Alarm> acknowledge(String id, Account by, Alert.Verdict verdict) {
    Alarm known = find(id).orElse(null);
    if (known == null) {
      return Optional.empty();
    }
    long nowMs = clock.millis();
    Alarm alarm = known.acknowledged(by.name(), verdict, nowMs);
    Alarm.Answer answer = alarm.answer();
    if (answer != null && !alarm.equals(known)) {
      Alert alert = alarm.alert();
      Kind news = Objects.requireNonNullElse(news(known, alarm), Kind.UPDATED);
      commit(
          List.of(new Change(alarm, news)),
          () -> {
            outbox.add(
                new Command.Acknowledge(alert.subject(), nowMs, id, answer.verdict(), by.id()));
            String detail = describe(alert) + ": " + Labels.of(answer.verdict());
            audit.record(by.username(), "acknowledge", alert.subject(), detail);
          });
    }
    return Optional.of(alarm);
  }

  /** Takes an answered alarm off the screens until the monitor says again that it is on. */
  public synchronized Optional<Alarm> clear(String id, Account by) {
    Alarm known = find(id).orElse(null);
    if (known == null) {
      return Optional.empty();
    }
    if (known.answer() == null) {
      throw new InputException("nobody has acknowledged this alarm; do that first");
    }
    Alarm alarm = known.at(Stage.CLEARED, clock.millis());
    Alert alert = alarm.alert();
    commit(
        List.of(new Change(alarm, Kind.ENDED)),
        () -> audit.record(by.username(), "clear", alert.subject(), describe(alert)));
    return Optional.of(alarm);
  }

  private Optional<Alarm> find(String id) {
    return Optional.ofNullable(shown.get(id)).or(() -> log.byId(id));
  }

  private void commit(List<Change> changes, Runnable alongside) {
    if (changes.isEmpty()) {
      return;
    }
    long nowMs = clock.millis();
    database.transaction(
        () -> {
          for (Change change : changes) {
            log.save(change.alarm(), change.alarm().shown(nowMs));
            if (change.news() != null) {
              listener.accept(new AlarmEvent(change.news(), change.alarm()));
            }
          }
          alongside.run();
        });
    for (Change change : changes) {
      Alarm alarm = change.alarm();
      shown.compute(alarm.alert().id(), (id, old) -> alarm.shown(nowMs) ? alarm : null);
    }
    inOrder = shown.values().stream().sorted(Alarm.MOST_URGENT_FIRST).toList();
    version++;
    notifyAll();
  }

  /** What a change tells a pager. The echo of the board's own command tells nothing. */
  private static @Nullable Kind news(Alarm before, Alarm after) {
    if (before.goesOn() && !after.goesOn()) {
      return Kind.ENDED;
    }
    if (before.stage() != after.stage()) {
      return after.stage() == Stage.ESCALATED ? Kind.ESCALATED : Kind.ACKNOWLEDGED;
    }
    return before.alert().evidence().equals(after.alert().evidence()) ? null : Kind.UPDATED;
  }

  private static String describe(Alert alert) {
    return Labels.of(alert.type()) + " " + alert.id();
  }
}
