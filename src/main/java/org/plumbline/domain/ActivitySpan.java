package org.plumbline.domain;

/**
 * A finished stretch of one activity. A person's stretches do not overlap. A long one is sent in
 * pieces so that trends keep up; a transition is always one piece.
 */
public record ActivitySpan(
    String subject,
    String ward,
    long timeMs,
    long endMs,
    Activity activity,
    double confidence,
    String model)
    implements Result {}
