package org.plumbline.domain;

import java.util.Map;

/**
 * A finished timed stance.
 *
 * @param descriptors finite values by column name, in column order; those it cannot give are absent
 * @param note why descriptors are absent; empty if none is
 * @param apCm the path for drawing, thinned to a few hundred points
 */
public record Trial(
    String subject,
    String ward,
    long timeMs,
    String trialId,
    String condition,
    SwayWindow.Source source,
    Map<String, Double> descriptors,
    String note,
    float[] apCm,
    float[] mlCm)
    implements Result {}
