package org.plumbline.domain;

import org.jspecify.annotations.Nullable;

/**
 * The state of one episode. Every change sends the whole alert again under the same id; readers
 * keep the highest revision.
 *
 * @param device the device that showed it; empty if no single one did
 * @param timeMs when it was raised, in epoch milliseconds
 * @param endMs when it ended, or null while it is on
 */
public record Alert(
    String id,
    int revision,
    String subject,
    String ward,
    String device,
    AlertType type,
    long timeMs,
    Evidence evidence,
    boolean escalated,
    @Nullable Acknowledgement acknowledgement,
    @Nullable Long endMs)
    implements Output {

  /** Whether staff found the alert to be true. */
  public enum Verdict {
    REAL,
    FALSE_ALARM,
    UNSURE
  }

  /** The answer to an alert. It names the board account by id, never by name. */
  public record Acknowledgement(long timeMs, Verdict verdict, String accountId) {}

  public Priority priority() {
    return type.priority();
  }

  public boolean active() {
    return endMs == null;
  }
}
