package org.plumbline.board.web;

import io.javalin.http.ConflictResponse;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.board.store.Json;
import org.plumbline.board.store.Tokens;
import org.plumbline.board.web.DeviceRoutes.DeviceView;
import org.plumbline.domain.Limits;
import org.plumbline.domain.Person;

/** People: admitting, moving and discharging them, their limits, and notes about them. */
final class SubjectRoutes {
  /** {@code id} is only for an admission, and is made up if left out. */
  record PersonForm(
      @Nullable String id,
      @Nullable String name,
      @Nullable String ward,
      @Nullable String bed,
      @Nullable Double heightCm,
      @Nullable Double h1Cm,
      @Nullable Double h2Cm,
      boolean wheelchair,
      boolean needsHelp,
      @Nullable Limits limits) {

    Person person(String subject) {
      return new Person(
          subject,
          Forms.line("ward", ward, 40),
          Forms.line("bed", bed, 20),
          heightCm,
          h1Cm,
          h2Cm,
          wheelchair,
          needsHelp,
          Objects.requireNonNullElse(limits, Limits.DEFAULT));
    }
  }

  record NoteForm(@Nullable String text) {}

  record PersonView(Person person, String name, boolean admitted, List<DeviceView> devices) {}

  record Discharged(String subject, String name) {}

  private final Parts parts;

  SubjectRoutes(Parts parts) {
    this.parts = parts;
  }

  void addTo(Api api) {
    api.get("/subjects", Access.RECORD, this::list);
    api.post("/subjects", Access.STAFF, this::admit);
    api.get("/subjects/{subject}", Access.RECORD, this::show);
    api.put("/subjects/{subject}", Access.STAFF, this::change);
    api.delete("/subjects/{subject}", Access.STAFF, this::discharge);
    api.get("/discharged", Access.STAFF, this::listDischarged);
    api.get("/subjects/{subject}/notes", Access.STAFF, this::listNotes);
    api.post("/subjects/{subject}/notes", Access.STAFF, this::addNote);
  }

  private void list(Call call) {
    Scope scope = new Scope(call.session(), call.query("ward").orElse(""), parts);
    call.answer(scope.tiles(scope.alarms(Optional.empty()), parts.pipeline().health()));
  }

  private void listDischarged(Call call) {
    call.answer(
        parts.names().subjects().stream()
            .filter(subject -> !parts.census().isAdmitted(subject))
            .map(subject -> new Discharged(subject, parts.names().of(subject)))
            .sorted(Comparator.comparing(Discharged::name))
            .toList());
  }

  private void show(Call call) {
    String subject = call.subject();
    call.audit("view", subject, "");
    call.answer(view(subject));
  }

  private synchronized void admit(Call call) {
    PersonForm form = call.body(PersonForm.class);
    String given = Forms.line("id", form.id(), 64);
    String subject = given.isEmpty() ? Tokens.id("p") : given;
    if (parts.census().isAdmitted(subject) || !parts.names().of(subject).isEmpty()) {
      throw new ConflictResponse("this id is, or was, someone's; readmit them from their page");
    }
    put(call, subject, form);
    call.created(view(subject));
  }

  private void change(Call call) {
    String subject = call.subject();
    put(call, subject, call.body(PersonForm.class));
    call.answer(view(subject));
  }

  private void put(Call call, String subject, PersonForm form) {
    String name = Forms.requiredLine("name", form.name(), 100);
    Person person = form.person(subject);
    String action = parts.census().isAdmitted(subject) ? "change_person" : "admit";
    parts.admissions().put(person);
    parts.names().put(subject, name);
    call.audit(action, subject, Json.write(person));
  }

  private void discharge(Call call) {
    String subject = call.subject();
    parts.admissions().discharge(subject);
    parts.trials().cancel(subject);
    if (parts.pauses().of(subject).isPresent()) {
      parts.pauses().resume(subject);
    }
    call.audit("discharge", subject, "");
  }

  private void listNotes(Call call) {
    call.answer(parts.notes().about(call.subject()));
  }

  private void addNote(Call call) {
    String subject = call.subject();
    String text = Forms.requiredText("text", call.body(NoteForm.class).text(), 4000);
    parts.notes().add(subject, call.session().account().name(), text);
    call.audit("note", subject, "");
    call.created(parts.notes().about(subject));
  }

  private PersonView view(String subject) {
    return new PersonView(
        parts.census().person(subject),
        parts.names().of(subject),
        parts.census().isAdmitted(subject),
        parts.census().devicesOf(subject).stream().map(DeviceView::of).toList());
  }
}
