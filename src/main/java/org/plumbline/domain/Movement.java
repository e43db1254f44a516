package org.plumbline.domain;

/** A stretch of one seated movement, such as {@code reach/left/45}, or {@code unknown}. */
public record Movement(
    String subject,
    String ward,
    long timeMs,
    long endMs,
    String movement,
    double confidence,
    String model)
    implements Result {}
