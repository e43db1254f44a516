package org.plumbline.activity;

import org.plumbline.domain.Placement;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * Counts how often the acceleration's magnitude swings above and below its own level. Each step
 * lifts and drops the body, which is two swings; sway only turns it, which is none.
 */
final class StepRhythm implements Stateful {
  private static final double TRUNK_SWING_MS2 = 0.22;
  private static final double SHANK_SWING_MS2 = 0.45;

  /** Two poles near 3 Hz, which pass steps and damp a tremor. */
  private static final double SMOOTHING = 0.5;

  private static final double LEVEL_RATE = 2.0 / MotionWindow.RATE_HZ;
  private static final int LEAST_SWINGS = 5;
  private static final int LEAST_IN_EACH_HALF = 2;
  private static final int MOST_SWINGS = 20;

  private final double swingMs2;
  private double once;
  private double twice;
  private double level;
  private boolean above;

  /** A bit for each sample of the window, the newest lowest, set where a swing came. */
  private long history;

  StepRhythm(Placement placement) {
    swingMs2 = placement.onTrunk() ? TRUNK_SWING_MS2 : SHANK_SWING_MS2;
  }

  void accept(double sizeMs2) {
    if (level == 0) {
      once = sizeMs2;
      twice = sizeMs2;
      level = sizeMs2;
    }
    once += SMOOTHING * (sizeMs2 - once);
    twice += SMOOTHING * (once - twice);
    level += LEVEL_RATE * (twice - level);
    history <<= 1;
    if (above ? twice < level - swingMs2 : twice > level + swingMs2) {
      above = !above;
      history |= 1;
    }
  }

  void clear() {
    level = 0;
    history = 0;
  }

  int swings() {
    return Long.bitCount(history);
  }

  int swingsInNewerHalf() {
    return Integer.bitCount((int) history);
  }

  int swingsInQuieterHalf() {
    return Math.min(swingsInNewerHalf(), swings() - swingsInNewerHalf());
  }

  /** Whether the swings run through the whole window at 1 to 4 steps a second. */
  boolean isSteady() {
    return swings() >= LEAST_SWINGS
        && swings() <= MOST_SWINGS
        && swingsInQuieterHalf() >= LEAST_IN_EACH_HALF;
  }

  @Override
  public void persist(StateIo io) {
    once = io.keep(once);
    twice = io.keep(twice);
    level = io.keep(level);
    above = io.keep(above);
    history = io.keep(history);
  }
}
