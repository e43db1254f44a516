package org.plumbline.domain;

/**
 * A stretch of one seated movement, such as {@code reach/left/45}, or {@code unknown}. It is sent
 * when it is confirmed, and again as it grows and when it ends; the last one sent holds.
 */
public record Movement(
    String subject,
    String ward,
    long timeMs,
    long endMs,
    String movement,
    double confidence,
    String model)
    implements Result {
  /** The movement while the model cannot tell. */
  public static final String UNKNOWN = "unknown";
}
