package org.plumbline.posturography;

import org.plumbline.domain.InputException;

/**
 * The choices in the analysis of a trial.
 *
 * @param lowPassHz the cut-off before Quijoux's descriptors; zero for no filter
 */
public record TrialSettings(double lowPassHz) {
  /** As Quijoux et al. recommend. */
  public static final TrialSettings DEFAULT = new TrialSettings(10);

  public TrialSettings {
    if (lowPassHz != 0 && !(lowPassHz >= 1 && lowPassHz <= 12.5)) {
      throw new InputException(
          "the trial low-pass is " + lowPassHz + " Hz; give 1 to 12.5, or 0 for no filter");
    }
  }
}
