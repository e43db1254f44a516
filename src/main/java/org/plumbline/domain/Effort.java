package org.plumbline.domain;

/**
 * One second of one muscle's work.
 *
 * @param effortPercent RMS against the person's own reference for this channel
 * @param fatiguePercent how far the median frequency has fallen from the person's own start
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
    double fatiguePercent)
    implements Result {}
