package org.plumbline.activity;

import java.util.function.Consumer;
import org.plumbline.activity.MotionSense.Progress;
import org.plumbline.activity.PostureTrack.Move;
import org.plumbline.domain.Activity;
import org.plumbline.domain.Placement;
import org.plumbline.imu.ImuSample;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;
import org.plumbline.sway.Stance;

/** Names one wearer's activity from past samples only. */
public final class ActivityRecognizer implements Stateful {
  /** A transition is found by rule, and has no score of its own. */
  private static final double MOVE_CONFIDENCE = 0.8;

  private static final double SURELY_SEATED = 0.7;
  private static final long LONGEST_TRANSITION_US = 10_000_000;

  /** After a move the gate stays shut for longer than the half second between looks at it. */
  private static final int CLOSED_BLOCKS = 3;

  private final MotionSense sense;
  private final ModeFilter filter = new ModeFilter();
  private final Timeline timeline = new Timeline();
  private Stance stance = Stance.UNSURE;
  private long movedUs = Long.MIN_VALUE;
  private int closedFor;
  private boolean sawDrop;
  private boolean sawRise;

  public ActivityRecognizer(Placement placement) {
    sense = new MotionSense(placement);
  }

  /** Adds a step of the grid, and says whether anything was decided anew. */
  public boolean accept(ImuSample step, ActivityModel model, Consumer<Stretch> out) {
    long beforeUs = sense.nowUs();
    Progress progress = sense.accept(step);
    if (progress == Progress.RESTART || timeline.isEmpty()) {
      timeline.close(beforeUs, out);
      filter.clear();
      timeline.change(Activity.UNKNOWN, step.timeUs, step.timeUs, 0, model.id());
      sawRise = false;
      stance = Stance.UNSURE;
      movedUs = Long.MIN_VALUE;
      return true;
    }
    if (progress == Progress.NOTHING) {
      return false;
    }
    Activity before = activity();
    Move move = sense.move();
    if (move != null && move.repeats() && !isOpposite(before, sense.track().posture())) {
      move = null;
    }
    sawRise = move != null && move.transition() == Activity.SIT_TO_STAND;
    if (move != null) {
      follow(move, model);
    } else if (progress == Progress.WINDOW) {
      judge(model);
    }
    closedFor = move != null || changedUnseen(before) ? CLOSED_BLOCKS : Math.max(0, closedFor - 1);
    stance = closedFor > 0 ? Stance.NOT_UPRIGHT : judgeStance();
    timeline.release(sense.nowUs(), out);
    return true;
  }

  /** Sends what is pending, as the signal has ended or cannot be trusted. */
  public void flush(Consumer<Stretch> out) {
    timeline.close(sense.nowUs(), out);
    stance = Stance.NOT_UPRIGHT;
  }

  private void follow(Move move, ActivityModel model) {
    long nowUs = sense.nowUs();
    Activity transition = move.transition();
    long startUs = move.startUs();
    if (transition == Activity.SIT_TO_STAND && activity() == Activity.LIE_TO_SIT) {
      transition = Activity.LIE_TO_STAND;
    }
    timeline.change(transition, Math.max(startUs, movedUs), nowUs, MOVE_CONFIDENCE, model.id());
    movedUs = move.endUs();
    sawDrop = transition == Activity.STAND_TO_SIT;
    if (move.transition() == Activity.SIT_TO_STAND || transition == Activity.STAND_TO_SIT) {
      Activity reached = sense.track().posture();
      filter.arriveAt(reached);
      timeline.change(reached, move.endUs(), nowUs, filter.confidence(reached), model.id());
    } else {
      filter.clear();
    }
  }

  private void judge(ActivityModel model) {
    long nowUs = sense.nowUs();
    long centreUs = sense.centreUs();
    if (centreUs < movedUs) {
      return;
    }
    Activity held = activity();
    double[] shares = model.shares(sense);
    if (sense.onTrunk() && held != Activity.SITTING && !sense.track().mayHaveSat()) {
      // A lean or wide sway tilts the trunk as a chair does, but nobody sits without going down.
      shares[Activity.STANDING.ordinal()] += shares[Activity.SITTING.ordinal()];
      shares[Activity.SITTING.ordinal()] = 0;
    }
    filter.accept(shares, centreUs);
    Activity next = filter.successor(held);
    if (next != null) {
      // The first mode after a start or a doubt stands for all the time that it may.
      long fromUs =
          held == Activity.UNKNOWN ? timeline.currentSinceUs() : filter.sinceUs(next, centreUs);
      timeline.change(next, Math.max(fromUs, movedUs), nowUs, filter.confidence(next), model.id());
    } else if (held.isTransition()) {
      if (nowUs - timeline.currentSinceUs() > LONGEST_TRANSITION_US) {
        timeline.change(Activity.UNKNOWN, centreUs, nowUs, 0, model.id());
      }
    } else {
      timeline.change(held, nowUs, nowUs, filter.confidence(held), model.id());
    }
  }

  /**
   * Whether the model has just found a change between sitting and standing that no lift showed. The
   * gate then closes for a moment, so that the new posture is not taken for a lean.
   */
  private boolean changedUnseen(Activity before) {
    Rests rests = sense.track().rests();

    return isOpposite(before, activity())
        && rests.isLargeStir()
        && rests.wasShaken()
        && rests.restBlocks() > 0;
  }

  private static boolean isOpposite(Activity a, Activity b) {
    return (a == Activity.STANDING && b == Activity.SITTING)
        || (a == Activity.SITTING && b == Activity.STANDING);
  }

  private Stance judgeStance() {
    Activity mode = activity();
    PostureTrack track = sense.track();
    boolean lying = sense.upKnown() && track.posture() == Activity.LYING;
    if (lying || mode == Activity.LYING || mode.isTransition()) {
      return Stance.NOT_UPRIGHT;
    }
    if (mode.isGait() || track.isWalking() || filter.favoursGait()) {
      return Stance.WALKING;
    }
    if (mode == Activity.SITTING && track.posture() == Activity.SITTING) {
      // Someone can get from bed to their feet in one move, with no rise to be seen.
      boolean mayStand =
          !sawDrop && track.reference().isLikeStanding(sense.window().gravity(0, Rests.BLOCKS));
      return confidence() >= SURELY_SEATED && !mayStand ? Stance.SEATED : Stance.UNSURE;
    }
    return mode == Activity.STANDING ? Stance.STANDING : Stance.UNSURE;
  }

  /** The mode that was last confirmed. */
  public Activity activity() {
    return timeline.current();
  }

  public double confidence() {
    return activity().isTransition() ? MOVE_CONFIDENCE : filter.confidence(activity());
  }

  /** The id of the model behind that mode. */
  public String modelId() {
    return timeline.currentModel();
  }

  /** What the sway gate goes by. Seated takes both a move that was seen and the model's word. */
  public Stance stance() {
    return stance;
  }

  /** Whether the block just ended showed a rise from a seat. */
  boolean sawRise() {
    return sawRise;
  }

  /** When the latest step ended. */
  public long nowUs() {
    return sense.nowUs();
  }

  MotionSense sense() {
    return sense;
  }

  @Override
  public void persist(StateIo io) {
    sense.persist(io);
    filter.persist(io);
    timeline.persist(io);
    stance = io.keep(stance);
    movedUs = io.keep(movedUs);
    closedFor = io.keep(closedFor);
    sawDrop = io.keep(sawDrop);
  }
}
