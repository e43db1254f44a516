package org.plumbline.posturography;

import org.plumbline.domain.SwayWindow;

/**
 * A trial once it is analysed.
 *
 * @param apCm the centred path at {@link #PATH_RATE_HZ}; empty if the trial gave none
 */
public record TrialResult(
    SwayWindow.Source source, Descriptors descriptors, double[] apCm, double[] mlCm) {
  public static final double PATH_RATE_HZ = PathAnalysis.RATE_HZ;
}
