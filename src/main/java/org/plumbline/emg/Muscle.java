package org.plumbline.emg;

import java.util.Arrays;
import org.plumbline.signal.Spectrum;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** One channel's work in the current second, and what it has shown of this person so far. */
final class Muscle implements Stateful {
  private static final int BLOCKS_PER_S = (int) (1_000_000 / EmgWindow.HOP_US);
  private static final int HAMPEL_REACH = 3;
  private static final double HAMPEL_LIMIT_IN_MADS = 3 * 1.4826;

  /** A light contraction. Without a floor, a muscle that has only rested would be at 100%. */
  private static final double LEAST_REFERENCE_MV = 0.1;

  /** The spectrum of a resting muscle is the amplifier's, and says nothing of fatigue. */
  private static final double WORKING_SHARE = 0.25;

  private static final int BASELINE_SECONDS = 5;
  private static final int RECOVERY_SECONDS = 600;

  private final double[] blocksMv = new double[BLOCKS_PER_S];
  private double[] density = new double[0];
  private double stepHz;
  private double referenceMv = LEAST_REFERENCE_MV;
  private double baselineRmsMv;
  private double baselineHz;
  private double recentHz;
  private int workedSeconds;
  private int restedSeconds;

  /** Adds the half of a window that is new, and every other window's spectrum. */
  void accept(EmgWindow window, int channel) {
    double[] x = window.samplesMv()[channel];
    int half = x.length / 2;
    int block = (int) ((window.index() + 1) % BLOCKS_PER_S);
    double newer = EmgFeature.squares(x, half);
    blocksMv[block] = Math.sqrt(newer / (x.length - half));
    if (window.index() == 0) {
      blocksMv[0] = Math.sqrt(Math.max(0, EmgFeature.squares(x, 0) - newer) / half);
    }
    if (block % 2 == 1) {
      Spectrum spectrum = window.spectrum(channel);
      density = (block == 1 ? spectrum : spectrum.plus(new Spectrum(density, stepHz))).density();
      stepHz = spectrum.stepHz();
    }
  }

  /** The RMS of the second, after a Hampel filter on its 50 ms blocks has taken out knocks. */
  double rmsMv() {
    double sum = 0;
    double[] near = new double[2 * HAMPEL_REACH + 1];
    for (int i = 0; i < blocksMv.length; i++) {
      int from = Math.max(0, Math.min(i - HAMPEL_REACH, blocksMv.length - near.length));
      System.arraycopy(blocksMv, from, near, 0, near.length);
      Arrays.sort(near);
      double median = near[HAMPEL_REACH];
      Arrays.setAll(near, k -> Math.abs(near[k] - median));
      Arrays.sort(near);
      // The MAD of seven values can be tiny by chance, so a knock must also double the level.
      double limit = Math.max(HAMPEL_LIMIT_IN_MADS * near[HAMPEL_REACH], median);
      double kept = Math.abs(blocksMv[i] - median) > limit ? median : blocksMv[i];
      sum += kept * kept;
    }
    return Math.sqrt(sum / blocksMv.length);
  }

  Frequencies frequencies(double rateHz) {
    return Frequencies.of(new Spectrum(density, stepHz), rateHz);
  }

  /** Learns from a second that was measured well. */
  void learn(double rmsMv, double medianHz) {
    referenceMv = Math.max(referenceMv, rmsMv);
    boolean working = rmsMv >= WORKING_SHARE * referenceMv;
    restedSeconds = working ? 0 : Math.min(restedSeconds + 1, RECOVERY_SECONDS);
    // A baseline far weaker than what the muscle has shown since was taken at rest after all.
    if (restedSeconds == RECOVERY_SECONDS || baselineRmsMv < WORKING_SHARE * referenceMv) {
      workedSeconds = 0;
    }
    if (working && workedSeconds < BASELINE_SECONDS) {
      workedSeconds++;
      baselineRmsMv += (rmsMv - baselineRmsMv) / workedSeconds;
      baselineHz += (medianHz - baselineHz) / workedSeconds;
      recentHz = baselineHz;
    } else if (working) {
      recentHz += (medianHz - recentHz) / BASELINE_SECONDS;
    }
  }

  /** An RMS against the strongest second so far. */
  double effortPercent(double rmsMv) {
    return 100 * rmsMv / referenceMv;
  }

  /** How far the median frequency at work has fallen since the first five seconds of work. */
  double fatiguePercent() {
    return workedSeconds == 0 ? 0 : Math.max(0, 100 * (1 - recentHz / baselineHz));
  }

  @Override
  public void persist(StateIo io) {
    io.keep(blocksMv);
    density = io.keep(density);
    stepHz = io.keep(stepHz);
    referenceMv = io.keep(referenceMv);
    baselineRmsMv = io.keep(baselineRmsMv);
    baselineHz = io.keep(baselineHz);
    recentHz = io.keep(recentHz);
    workedSeconds = io.keep(workedSeconds);
    restedSeconds = io.keep(restedSeconds);
  }
}
