package org.plumbline.domain;

import org.jspecify.annotations.Nullable;

/**
 * One second of one muscle's work.
 *
 * @param effortPercent RMS against the person's own reference for this channel
 * @param fatiguePercent how far the median frequency has fallen from the person's own start
 * @param asymmetryPercent right minus left over their sum, the same for both muscles of a pair
 */
public record Effort(
    String subject,
    String ward,
    long timeMs,
    String channel,
    double rmsMv,
    double effortPercent,
    double medianFrequencyHz,
    double meanFrequencyHz,
    double fatiguePercent,
    @Nullable Double asymmetryPercent)
    implements Result {

  /** The work of a muscle that has no partner on the other side. */
  public Effort(
      String subject,
      String ward,
      long timeMs,
      String channel,
      double rmsMv,
      double effortPercent,
      double medianFrequencyHz,
      double meanFrequencyHz,
      double fatiguePercent) {
    this(
        subject,
        ward,
        timeMs,
        channel,
        rmsMv,
        effortPercent,
        medianFrequencyHz,
        meanFrequencyHz,
        fatiguePercent,
        null);
  }
}
