package org.plumbline.board.web;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.plumbline.board.access.Session;
import org.plumbline.domain.InputException;
import org.plumbline.recording.CsvOut;

/** One request that {@link Api} has let through. */
record Call(Context context, Session session, Parts parts) {

  /** The subject in the path, or else in the query. */
  Optional<String> namedSubject() {
    return Optional.ofNullable(context.pathParamMap().get("subject")).or(() -> query("subject"));
  }

  /** The subject in the path: someone admitted, heard from, or known from before. */
  String subject() {
    String subject = context.pathParam("subject");
    if (!parts.census().isAdmitted(subject)
        && parts.names().of(subject).isEmpty()
        && !parts.live().subjects().contains(subject)
        && parts.alarmLog().before(subject, Long.MAX_VALUE, 1).isEmpty()) {
      throw new NotFoundResponse("nobody has this id");
    }
    return subject;
  }

  String id() {
    return context.pathParam("id");
  }

  Optional<String> query(String name) {
    return Optional.ofNullable(context.queryParam(name)).filter(value -> !value.isEmpty());
  }

  long queryNumber(String name, long fallback) {
    try {
      return query(name).map(Long::parseLong).orElse(fallback);
    } catch (NumberFormatException e) {
      throw new InputException(name + " is not a whole number", e);
    }
  }

  <T> T body(Class<T> type) {
    return Forms.read(context, type);
  }

  void answer(Object body) {
    context.status(HttpStatus.OK).json(body);
  }

  void created(Object body) {
    context.status(HttpStatus.CREATED).json(body);
  }

  /** Answers with a download. The name is fixed, so that no id gets into a header. */
  void csv(String fileName, List<String> header, Consumer<CsvOut> rows) {
    // Without the byte-order mark, Excel reads accented names in another encoding.
    StringWriter text = new StringWriter().append('\uFEFF');
    try (CsvOut csv = new CsvOut(text, header)) {
      rows.accept(csv);
    }
    context
        .status(HttpStatus.OK)
        .contentType("text/csv; charset=utf-8")
        .header("Content-Disposition", "attachment; filename=" + fileName)
        .result(text.toString());
  }

  void audit(String action, String subject, String detail) {
    parts.audit().record(session.account().username(), action, subject, detail);
  }
}
