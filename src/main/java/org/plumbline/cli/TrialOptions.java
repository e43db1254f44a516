package org.plumbline.cli;

import org.plumbline.posturography.TrialSettings;
import picocli.CommandLine.Option;

/** The flags that shape the analysis of trials. */
final class TrialOptions {
  @Option(
      names = "--trial-low-pass",
      paramLabel = "HZ",
      description = "The cut-off before Quijoux's descriptors (default: 10); 0 for no filter.")
  private double lowPassHz = TrialSettings.DEFAULT.lowPassHz();

  TrialSettings settings() {
    return new TrialSettings(lowPassHz);
  }
}
