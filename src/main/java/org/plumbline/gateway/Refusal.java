package org.plumbline.gateway;

import org.plumbline.domain.Labels;

/** A frame that the gateway will not pass on. The message says what to change. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  /** Why, with the HTTP status that says so. */
  enum Kind {
    BAD_FRAME(400),
    BAD_TOKEN(401),
    OTHER_DEVICE(403),
    TOO_LARGE(413),
    TOO_FAST(429);

    final int status;

    Kind(int status) {
      this.status = status;
    }
  }

  /** What the sender is told, as JSON. */
  record Answer(String error, String detail) {}

  private final Kind kind;

  Refusal(Kind kind, String detail) {
    // No stack trace: a flood must be cheap to refuse.
    super(detail, null, false, false);
    this.kind = kind;
  }

  Kind kind() {
    return kind;
  }

  Answer answer() {
    return new Answer(Labels.of(kind), String.valueOf(getMessage()));
  }
}
