package org.plumbline.domain;

/**
 * A finding about one person or ward. Its kind, subject and time identify it, so one that is sent
 * again replaces the first.
 */
public sealed interface Result extends Output
    permits SwayWindow,
        ActivitySpan,
        Status,
        Trial,
        Effort,
        Movement,
        SubjectSummary,
        WardSummary,
        Risk,
        Heartbeat {
  /** The person's id; empty for a result about a ward or the pipeline. */
  String subject();

  /** Empty for someone who is on no ward. */
  String ward();

  /** Epoch milliseconds; for a stretch of time, its start. */
  long timeMs();
}
