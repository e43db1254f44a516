package org.plumbline.activity;

import static org.plumbline.activity.MotionWindow.BLOCK_US;
import static org.plumbline.activity.Rests.LONG_AGO;

import org.jspecify.annotations.Nullable;
import org.plumbline.activity.UprightReference.Source;
import org.plumbline.domain.Activity;
import org.plumbline.domain.Placement;
import org.plumbline.signal.Vectors;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * The posture that a person's moves imply. Sitting and standing look alike on the trunk, but who
 * has walked or risen is standing, and who has dropped or left the horizontal is sitting.
 */
final class PostureTrack implements Stateful {
  /**
   * A change of posture. One to or from lying is seen halfway, so its end is not known.
   *
   * @param repeats whether the posture that it leads to was already implied, so that one is wrong
   */
  record Move(Activity transition, long startUs, long endUs, boolean repeats) {}

  private static final int WINDOW_BLOCKS = 12;
  private static final double STEADY_GAIT = Vectors.cosineOf(14);

  /** Steps must go on this long, since a clumsy move into a chair can pass for a few. */
  private static final int GAIT_BLOCKS = 4;

  /** Someone who is upright again sooner than this only bent over. */
  private static final int LIE_DOWN_BLOCKS = 15;

  /** Turning between lying and upright lifts a chest sensor as much as a rise from a chair. */
  private static final int TURNING_BLOCKS = Lift.PEAK_AGE + 3;

  /** Over a longer stir than 8 s, integrating twice drifts by more than a chair's height. */
  private static final int LONGEST_MEASURED_BLOCKS = 40;

  private static final double STEPPING_SD_MS2 = 0.85;

  /** Leaning back after sitting down lifts a belt, so no rise counts this soon after a drop. */
  private static final int SETTLING_BLOCKS = 10;

  /** A second lift the same way within this time is the same one. */
  private static final int SAME_LIFT_BLOCKS = 40;

  // From a bed to a stand, the sensor gains at least this; sitting up gains less.
  private static final double WAIST_OUT_OF_BED_M = 0.45;
  private static final double CHEST_OUT_OF_BED_M = 0.7;

  /** A stir that changed the height by less was a lean. */
  private static final double LEAN_M = 0.08;

  private final boolean onTrunk;
  private final double outOfBedM;
  private final UprightReference reference = new UprightReference();
  private final Rests rests = new Rests();
  private Activity posture = Activity.UNKNOWN;
  private boolean justStood;
  private boolean onlyLeaned;
  private int sinceDrop = LONG_AGO;
  private int sinceMove = LONG_AGO;
  private int gaitBlocks;
  private int lyingBlocks;
  private int sinceLying = LONG_AGO;

  PostureTrack(Placement placement) {
    onTrunk = placement.onTrunk();
    outOfBedM = placement == Placement.CHEST ? CHEST_OUT_OF_BED_M : WAIST_OUT_OF_BED_M;
  }

  /** Takes the newest block, and gives the change of posture that it shows, if any. */
  @Nullable Move accept(MotionWindow window, StepRhythm rhythm, long nowUs) {
    double[] gravity = window.gravity(0, Rests.BLOCKS / 2);
    boolean cameToRest = rests.accept(window, gravity);
    followGait(window, rhythm);
    Move move = followLying(onTrunk ? gravity : window.gravity(0, WINDOW_BLOCKS), nowUs);
    if (onTrunk && sinceLying > 0 && move == null) {
      move = cameToRest ? measureStir(window, nowUs) : null;
      if (move == null
          && rests.restBlocks() < Lift.PEAK_AGE
          && !isWalking()
          && !hasJustTurnedUpright()) {
        move = findLift(window, nowUs);
      }
    } else if (!onTrunk && rests.isLargeStir() && posture != Activity.LYING) {
      // A shank keeps its height, so only the model can say what such a stir was.
      posture = Activity.UNKNOWN;
    }
    sinceDrop = older(sinceDrop);
    sinceMove = move == null ? older(sinceMove) : 0;
    if (rests.restBlocks() > 0) {
      followRest(gravity);
    }
    return onTrunk && window.blockCount() > WINDOW_BLOCKS ? move : null;
  }

  private void followGait(MotionWindow window, StepRhythm rhythm) {
    boolean stepping =
        rhythm.isSteady() && (!onTrunk || (drift(window) > STEADY_GAIT && !swingsTooWide(window)));
    gaitBlocks = stepping ? older(gaitBlocks) : 0;
    if (isWalking() && posture != Activity.LYING) {
      posture = Activity.STANDING;
      rests.forgetStir();
      onlyLeaned = false;
      // A swinging shank's mean acceleration is not its upright, so wait for it to stop.
      justStood = !onTrunk;
      if (onTrunk && gaitBlocks >= WINDOW_BLOCKS) {
        reference.walked(window.gravity(0, WINDOW_BLOCKS));
      }
    }
  }

  private @Nullable Move followLying(double[] gravity, long nowUs) {
    boolean wasLying = posture == Activity.LYING;
    boolean lying = reference.isLying(gravity, wasLying);
    boolean lay = lyingBlocks >= LIE_DOWN_BLOCKS;
    sinceLying = lying ? 0 : older(sinceLying);
    lyingBlocks = lying ? older(lyingBlocks) : 0;
    if (lying == wasLying) {
      return null;
    }
    Activity down = posture == Activity.STANDING ? Activity.STAND_TO_LIE : Activity.SIT_TO_LIE;
    posture = lying ? Activity.LYING : lay && onTrunk ? Activity.SITTING : Activity.UNKNOWN;
    justStood = false;
    long startUs = nowUs - rests.stirAge() * BLOCK_US;
    return rests.restBlocks() > 0 || posture == Activity.UNKNOWN
        ? null
        : new Move(lying ? down : Activity.LIE_TO_SIT, startUs, nowUs, false);
  }

  private @Nullable Move findLift(MotionWindow window, long nowUs) {

    // Until it has rested or walked, the sensor may still be in someone's hand.
    Lift lift =
        reference.source() != Source.AXIS && window.blockCount() > WINDOW_BLOCKS
            ? Lift.in(window)
            : null;
    if (lift == null || (lift.heightM() > 0 && sinceDrop < SETTLING_BLOCKS)) {
      return null;
    }
    if (lift.heightM() < 0 && posture != Activity.SITTING) {
      sinceDrop = 0;
    }
    // A drop into a chair ends quietly, and a rise begins so. Otherwise it was a stair.
    int side = lift.heightM() < 0 ? 0 : Lift.SPAN - Rests.BLOCKS;
    boolean onStairs = window.sizeSdMs2(side, side + Rests.BLOCKS - 1) > STEPPING_SD_MS2;
    boolean endOfSway =
        lift.heightM() > 0 && !TiltTrail.of(window, 2 * Lift.PEAK_AGE - 2, Lift.SPAN).isSteady();
    boolean doubtful = onStairs || endOfSway || TiltTrail.of(window, 0, Lift.SPAN).isSway();
    return doubtful && (posture != Activity.SITTING || lift.heightM() < 0)
        ? null
        : follow(lift, nowUs);
  }

  /** Finds a slow change of posture, whose pulse was too flat, and corrects a misread one. */
  private @Nullable Move measureStir(MotionWindow window, long nowUs) {
    int startAge = rests.stirAge();
    if (!rests.isLargeStir()) {
      return null;
    }
    boolean measurable = startAge <= LONGEST_MEASURED_BLOCKS;
    boolean fromLying = startAge > sinceLying;
    // A smooth turn to and fro moves the sensor on an arc, which integrates to a height that is not
    // there.
    boolean swayed =
        measurable
            && !fromLying
            && posture != Activity.SITTING
            && TiltTrail.of(window, 0, startAge).isSway();
    double heightM = measurable && !swayed ? Lift.betweenRestsM(window, startAge) : 0;
    onlyLeaned =
        !fromLying && (!rests.wasShaken() || (measurable && !swayed && Math.abs(heightM) < LEAN_M));
    return (fromLying ? heightM > outOfBedM : Lift.isChairHeight(heightM))
        ? follow(new Lift(heightM, startAge, Rests.BLOCKS - 2), nowUs)
        : null;
  }

  private @Nullable Move follow(Lift lift, long nowUs) {
    boolean rose = lift.heightM() > 0;
    Activity reached = rose ? Activity.STANDING : Activity.SITTING;
    if (reached == posture && sinceMove < SAME_LIFT_BLOCKS) {
      return null;
    }
    boolean repeats = reached == posture;
    posture = reached;
    justStood = rose && reference.source() != Source.WALKING;

    return new Move(
        rose ? Activity.SIT_TO_STAND : Activity.STAND_TO_SIT,
        nowUs - (lift.startAge() + 1) * BLOCK_US,
        nowUs - lift.endAge() * BLOCK_US,
        repeats);
  }

  private void followRest(double[] gravity) {

    if (justStood) {
      reference.rested(gravity, onTrunk ? Source.REST : Source.WALKING);
      justStood = false;
    } else if (reference.source() == Source.AXIS && posture != Activity.LYING) {
      reference.rested(gravity, Source.REST);
    }
  }

  /** Starts afresh. After a mere gap the sensor sits as it did, so the upright is kept. */
  void clear(boolean newAxes) {
    if (newAxes) {
      reference.forget();
    }
    rests.forgetStir();
    onlyLeaned = false;
    posture = Activity.UNKNOWN;
    justStood = false;
    gaitBlocks = 0;
    lyingBlocks = 0;
    sinceLying = LONG_AGO;
  }

  static boolean swingsTooWide(MotionWindow window) {
    return TiltTrail.of(window, 0, WINDOW_BLOCKS).isTooWideForGait();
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

  /** Whether a standing person may have sat down unseen: they rest, and did more than lean. */
  boolean mayHaveSat() {
    return posture == Activity.SITTING || (rests.restBlocks() > 0 && !onlyLeaned);
  }

  boolean isStepping() {
    return gaitBlocks > 0;
  }

  boolean isWalking() {
    // Out of a chair, wait until the rise has had time to show.
    return gaitBlocks >= GAIT_BLOCKS + (posture == Activity.SITTING ? Lift.PEAK_AGE : 0);
  }

  boolean hasJustTurnedUpright() {
    return sinceLying < TURNING_BLOCKS;
  }

  UprightReference reference() {
    return reference;
  }

  Rests rests() {
    return rests;
  }

  private static int older(int blocks) {
    return Math.min(LONG_AGO, blocks + 1);
  }

  @Override
  public void persist(StateIo io) {
    reference.persist(io);
    rests.persist(io);
    posture = io.keep(posture);
    justStood = io.keep(justStood);
    onlyLeaned = io.keep(onlyLeaned);
    sinceDrop = io.keep(sinceDrop);
    sinceMove = io.keep(sinceMove);
    gaitBlocks = io.keep(gaitBlocks);
    lyingBlocks = io.keep(lyingBlocks);
    sinceLying = io.keep(sinceLying);
  }
}
