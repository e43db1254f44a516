package org.plumbline.activity;

import static org.plumbline.activity.MotionWindow.BLOCK_US;

import org.jspecify.annotations.Nullable;
import org.plumbline.activity.UprightReference.Source;
import org.plumbline.domain.Activity;
import org.plumbline.signal.Vectors;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * The posture that a person's moves imply. Sitting and standing look alike on the trunk, but who
 * has walked or risen is standing, and who has dropped or left the horizontal is sitting.
 */
final class PostureTrack implements Stateful {
  /** A change of posture. One to or from lying is seen halfway, so its end is not known. */
  record Move(Activity transition, long startUs, long endUs) {}

  private static final int RECENT_BLOCKS = 3;
  private static final int WINDOW_BLOCKS = 12;
  private static final double CALM_SD_MS2 = 0.25;
  private static final double CALM_TURN = Vectors.cosineOf(3);
  private static final double STEADY_GAIT = Vectors.cosineOf(14);

  /** Steps must go on this long, since a clumsy move into a chair can pass for a few. */
  private static final int GAIT_BLOCKS = 4;

  /** Turning between lying and upright lifts a chest sensor as much as a rise from a chair. */
  private static final int TURNING_BLOCKS = Lift.PEAK_AGE + 3;

  /** A pulse is in view for several blocks, and is taken at the first. */
  private static final int SAME_LIFT_BLOCKS = 5;

  private static final int LONG_AGO = 1000;

  private final boolean onTrunk;
  private final UprightReference reference = new UprightReference();
  private final double[] rest = new double[3];
  private final double[] restBefore = new double[3];
  private Activity posture = Activity.UNKNOWN;
  private boolean justStood;
  private int gaitBlocks;
  private int calmBlocks;
  private int sinceCalm;
  private int sinceLying = LONG_AGO;
  private int sinceLift = LONG_AGO;

  PostureTrack(boolean onTrunk) {
    this.onTrunk = onTrunk;
  }

  /** Takes the newest block, and gives the change of posture that it shows, if any. */
  @Nullable Move accept(MotionWindow window, StepRhythm rhythm, long nowUs) {
    double[] gravity = window.gravity(0, RECENT_BLOCKS);
    boolean calm =
        window.sizeSdMs2(0, 2 * RECENT_BLOCKS) < CALM_SD_MS2
            && Vectors.cosine(gravity, window.gravity(RECENT_BLOCKS, 2 * RECENT_BLOCKS))
                > CALM_TURN;
    sinceCalm = calm ? 0 : older(sinceCalm);
    sinceLift = older(sinceLift);
    followGait(window, rhythm);
    Move move = followLying(onTrunk ? gravity : window.gravity(0, WINDOW_BLOCKS), nowUs);
    if (move == null && onTrunk && calmBlocks < Lift.PEAK_AGE) {
      move = followHeight(window, nowUs);
    }
    if (calm && window.blockCount() >= 2 * RECENT_BLOCKS) {
      followRest(gravity);
    }
    calmBlocks = calm ? older(calmBlocks) : 0;
    return move;
  }

  private void followGait(MotionWindow window, StepRhythm rhythm) {
    boolean stepping = rhythm.isSteady() && (!onTrunk || drift(window) > STEADY_GAIT);
    gaitBlocks = stepping ? older(gaitBlocks) : 0;
    if (isWalking() && posture != Activity.LYING) {
      posture = Activity.STANDING;
      // A swinging shank's mean acceleration is not its upright, so wait for it to stop.
      justStood = !onTrunk;
      if (onTrunk) {
        reference.walked(window.gravity(0, WINDOW_BLOCKS));
      }
    }
  }

  private @Nullable Move followLying(double[] gravity, long nowUs) {
    boolean wasLying = posture == Activity.LYING;
    boolean lying = reference.isLying(gravity, wasLying);
    sinceLying = lying ? 0 : older(sinceLying);
    if (lying == wasLying) {
      return null;
    }
    Activity down = posture == Activity.STANDING ? Activity.STAND_TO_LIE : Activity.SIT_TO_LIE;
    posture = lying ? Activity.LYING : Activity.SITTING;
    justStood = false;
    long startUs = nowUs - (sinceCalm + 1) * BLOCK_US;
    return sinceCalm == 0 || !onTrunk
        ? null
        : new Move(lying ? down : Activity.LIE_TO_SIT, startUs, nowUs);
  }

  private @Nullable Move followHeight(MotionWindow window, long nowUs) {
    if (sinceLying < TURNING_BLOCKS || sinceLift < SAME_LIFT_BLOCKS || isWalking()) {
      return null;
    }
    Lift lift = Lift.in(window);
    if (lift == null) {
      return null;
    }
    sinceLift = 0;
    boolean rose = lift.heightM() > 0;
    Activity reached = rose ? Activity.STANDING : Activity.SITTING;
    if (reached == posture) {
      return null;
    }
    posture = reached;
    justStood = rose;
    return new Move(
        rose ? Activity.SIT_TO_STAND : Activity.STAND_TO_SIT,
        nowUs - (lift.startAge() + 1) * BLOCK_US,
        nowUs - lift.endAge() * BLOCK_US);
  }

  private void followRest(double[] gravity) {
    if (calmBlocks == 0) {
      System.arraycopy(Vectors.length(rest) == 0 ? gravity : rest, 0, restBefore, 0, 3);
    }
    System.arraycopy(gravity, 0, rest, 0, 3);
    if (justStood) {
      reference.rested(gravity, Source.STANDING);
      justStood = false;
    } else if (reference.source() == Source.AXIS && posture != Activity.LYING) {
      reference.rested(gravity, Source.FIRST_REST);
    }
  }

  /** Starts afresh. After a mere gap the sensor sits as it did, so the upright is kept. */
  void clear(boolean newAxes) {
    if (newAxes) {
      reference.forget();
    }
    posture = Activity.UNKNOWN;
    justStood = false;
    gaitBlocks = 0;
    calmBlocks = 0;
    sinceCalm = 0;
    sinceLying = LONG_AGO;
  }

  /** The cosine of the angle by which gravity turned between the halves of the window. */
  static double drift(MotionWindow window) {
    int half = WINDOW_BLOCKS / 2;
    return Vectors.cosine(window.gravity(0, half), window.gravity(half, WINDOW_BLOCKS));
  }

  /** Standing, sitting or lying; unknown until a move has been seen. */
  Activity posture() {
    return posture;
  }

  boolean isStepping() {
    return gaitBlocks > 0;
  }

  boolean isWalking() {
    // Out of a chair, wait until the rise has had time to show.
    return gaitBlocks >= GAIT_BLOCKS + (posture == Activity.SITTING ? Lift.PEAK_AGE : 0);
  }

  /** For how many blocks the sensor has neither turned nor shaken. */
  int calmBlocks() {
    return calmBlocks;
  }

  boolean hasJustTurnedUpright() {
    return sinceLying < TURNING_BLOCKS;
  }

  UprightReference reference() {
    return reference;
  }

  /** Gravity at the rest before the latest move; zero before any rest. */
  double[] restBefore() {
    return calmBlocks > 0 ? restBefore : rest;
  }

  private static int older(int blocks) {
    return Math.min(LONG_AGO, blocks + 1);
  }

  @Override
  public void persist(StateIo io) {
    reference.persist(io);
    io.keep(rest);
    io.keep(restBefore);
    posture = io.keep(posture);
    justStood = io.keep(justStood);
    gaitBlocks = io.keep(gaitBlocks);
    calmBlocks = io.keep(calmBlocks);
    sinceCalm = io.keep(sinceCalm);
    sinceLying = io.keep(sinceLying);
    sinceLift = io.keep(sinceLift);
  }
}
