package org.plumbline.wire;

import org.plumbline.domain.Reject;

/** Bytes that are not a usable frame or message. The message says what to change. */
public final class WireException extends Exception {
  private static final long serialVersionUID = 1L;
  private static final int MAX_DETAIL_CHARS = 300;

  private final Reject.Reason reason;
  private final String device;

  WireException(Reject.Reason reason, String device, String detail) {
    // No stack trace: a flood of rubbish must be cheap to refuse.
    super(shortened(detail, MAX_DETAIL_CHARS), null, false, false);
    this.reason = reason;
    this.device = shortened(device, Frames.MAX_ID_CHARS);
  }

  public Reject.Reason reason() {
    return reason;
  }

  public String detail() {
    return String.valueOf(getMessage());
  }

  /** The refusal as it is reported, for input that arrived at {@code timeMs}. */
  public Reject toReject(long timeMs) {
    return new Reject(device, timeMs, reason, detail());
  }

  private static String shortened(String text, int maxChars) {
    return text.length() <= maxChars ? text : text.substring(0, maxChars - 1) + "…";
  }
}
