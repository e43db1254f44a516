package org.plumbline.board.web;

import io.javalin.http.NotFoundResponse;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.board.access.Account;
import org.plumbline.board.access.Role;
import org.plumbline.board.alarms.Alarm;
import org.plumbline.board.ward.Second;
import org.plumbline.domain.Alert.Verdict;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.InputException;

/** Looking back at alarms, answering them, and pausing them. */
final class AlarmRoutes {
  private static final int PAGE = 100;

  record AnswerForm(@Nullable Verdict verdict) {}

  record PauseForm(@Nullable Integer minutes, @Nullable String reason) {}

  record AlarmWithSignal(AlarmView alarm, List<Second> seconds) {}

  private final Parts parts;

  AlarmRoutes(Parts parts) {
    this.parts = parts;
  }

  void addTo(Api api) {
    api.get("/alerts", Access.RECORD, this::list);
    api.get("/alerts/{id}", Access.RECORD, this::show);
    api.post("/alerts/{id}/acknowledge", Access.STAFF, this::acknowledge);
    api.post("/alerts/{id}/safe", Access.STAFF, this::markSafe);
    api.post("/alerts/{id}/clear", Access.ADMIN, this::clear);
    api.put("/subjects/{subject}/pause", Access.STAFF, this::pause);
    api.delete("/subjects/{subject}/pause", Access.STAFF, this::resume);
  }

  private void list(Call call) {
    Account account = call.session().account();
    long beforeMs = call.queryNumber("before_ms", Long.MAX_VALUE);
    Optional<String> subject =
        account.role() == Role.PATIENT ? Optional.of(account.subject()) : call.namedSubject();
    List<Alarm> alarms =
        subject
            .map(id -> parts.alarmLog().before(id, beforeMs, PAGE))
            .orElseGet(() -> parts.alarmLog().before(beforeMs, PAGE));
    call.answer(alarms.stream().map(alarm -> AlarmView.of(alarm, call.session(), parts)).toList());
  }

  private void show(Call call) {
    Alarm alarm = visible(call, parts.alarmLog().byId(call.id()));
    AlarmView view = AlarmView.of(alarm, call.session(), parts);
    call.answer(new AlarmWithSignal(view, parts.signals().around(alarm.alert())));
  }

  private void acknowledge(Call call) {
    Verdict verdict =
        Objects.requireNonNullElse(call.body(AnswerForm.class).verdict(), Verdict.UNSURE);
    Optional<Alarm> alarm =
        parts.alarms().acknowledge(call.id(), call.session().account(), verdict);
    call.answer(AlarmView.of(visible(call, alarm), call.session(), parts));
  }

  /** A sensor cannot tell the floor from the bed that someone was lifted into, so staff say. */
  private void markSafe(Call call) {
    if (visible(call, parts.alarmLog().byId(call.id())).alert().type() != AlertType.FALL) {
      throw new InputException("this is not a fall; it ends when its cause does");
    }
    clear(call);
  }

  private void clear(Call call) {
    Optional<Alarm> alarm = parts.alarms().clear(call.id(), call.session().account());
    call.answer(AlarmView.of(visible(call, alarm), call.session(), parts));
  }

  private void pause(Call call) {
    String subject = call.subject();
    PauseForm form = call.body(PauseForm.class);
    int minutes = Forms.required("minutes", form.minutes());
    String reason = Forms.line("reason", form.reason(), 80);
    parts.pauses().pause(subject, minutes, reason);
    call.audit("pause", subject, (minutes + " min " + reason).strip());
  }

  private void resume(Call call) {
    String subject = call.subject();
    parts.pauses().resume(subject);
    call.audit("resume", subject, "");
  }

  /** Another person's alarm looks just like one that does not exist. */
  private static Alarm visible(Call call, Optional<Alarm> alarm) {
    return alarm
        .filter(found -> call.session().maySee(found.alert().subject()))
        .orElseThrow(() -> new NotFoundResponse("no alert has this id"));
  }
}
