package org.plumbline.recording;

/**
 * A run of samples with one label, on the clock of the recording's frames.
 *
 * @param startUs the time of its first sample
 * @param endUs the time of the sample after its last
 */
public record LabelSpan(long startUs, long endUs, String label) {
  /** Whether the stretch from {@code fromUs} to {@code toUs} lies inside this span. */
  public boolean covers(long fromUs, long toUs) {
    return startUs <= fromUs && toUs <= endUs;
  }
}
