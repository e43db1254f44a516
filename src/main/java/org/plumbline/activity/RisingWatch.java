package org.plumbline.activity;

import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Activity;
import org.plumbline.domain.Evidence;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** Notices that someone starts to get up, as early as it can: help needs time to arrive. */
public final class RisingWatch implements Stateful {
  /** A rise from a chair peaks at 0.3 to 0.8 m/s; shifting in it stays under 0.1 m/s. */
  private static final double RISING_MS = 0.28;

  /** Speed is only known for a short while after a rest. */
  private static final int LONGEST_STIR_BLOCKS = 15;

  /** A posture must be held this long before leaving it counts; else a bend would. */
  private static final int RESTED_BLOCKS = 15;

  private static final int SETTLED_BLOCKS = 75;

  private Activity rest = Activity.UNKNOWN;
  private int restingBlocks;

  /** Call after each new decision. Gives the reason when the person has just begun to get up. */
  public @Nullable Evidence accept(ActivityRecognizer recognizer) {
    Activity mode = recognizer.activity();
    Evidence evidence = restingBlocks >= RESTED_BLOCKS ? leaving(recognizer, mode) : null;
    // This also covers someone in a chair who was taken to be standing.
    if (evidence == null && recognizer.sawRise()) {
      evidence = stoodUp();
    }

    boolean resting = mode == Activity.SITTING || mode == Activity.LYING;
    if (evidence != null || mode.isGait() || mode == Activity.STANDING) {
      restingBlocks = 0;
    } else if (resting) {
      restingBlocks = Math.min(SETTLED_BLOCKS, restingBlocks + 1);
      rest = mode;
    }
    return evidence;
  }

  /** Whether the person has been sitting or lying for 15 s since. */
  public boolean hasSettled() {
    return restingBlocks >= SETTLED_BLOCKS;
  }

  private @Nullable Evidence leaving(ActivityRecognizer recognizer, Activity mode) {
    MotionSense sense = recognizer.sense();
    boolean upright = mode == Activity.SITTING || mode == Activity.STANDING || mode.isGait();
    if (rest == Activity.LYING) {
      return mode == Activity.LIE_TO_SIT || upright
          ? Evidence.of(
              "sat_up", "Needs help and is getting up from lying", "rested_s", rested(), 3)
          : null;
    }
    if (mode.isGait() || (!sense.onTrunk() && mode == Activity.STANDING)) {
      return stoodUp();
    }
    PostureTrack track = sense.track();
    if (!sense.onTrunk() || track.rests().restBlocks() > 0 || track.hasJustTurnedUpright()) {
      return null;
    }
    int startAge = track.rests().stirAge();
    double speedMs =
        startAge > LONGEST_STIR_BLOCKS ? 0 : Lift.risingSpeedMs(sense.window(), startAge);
    return speedMs < RISING_MS
        ? null
        : Evidence.of(
            "rising",
            "Needs help and is rising from a seat",
            "upward_speed_ms",
            speedMs,
            RISING_MS);
  }

  private Evidence stoodUp() {
    return Evidence.of("stood_up", "Needs help and has got up", "rested_s", rested(), 0);
  }

  private double rested() {
    return restingBlocks * MotionWindow.BLOCK_SECONDS;
  }

  @Override
  public void persist(StateIo io) {
    rest = io.keep(rest);
    restingBlocks = io.keep(restingBlocks);
  }
}
