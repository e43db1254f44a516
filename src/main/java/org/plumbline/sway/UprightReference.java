package org.plumbline.sway;

import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Limits;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * Where upright is for this person and this mount. It is taken from three still seconds, and again
 * after walking or a change of posture, which is when a belt slips. In between it follows quiet
 * stance only slowly and not far, so a held or creeping lean stays a lean.
 */
final class UprightReference implements Stateful {
  private static final int STILL_SAMPLES = 3 * History.RATE_HZ;
  private static final double STILL_RANGE_DEG = 1.5;
  private static final double DRIFT_PER_WINDOW = 2.5 / 300;
  private static final double MOST_DRIFT_DEG = 1;

  /** A stance this near the one before a pause is the same stance, and the pause was a mistake. */
  private static final double SAME_STANCE_DEG = 2.5;

  /** People walk with the trunk a few degrees further forward than they stand. */
  private static final double WALKING_STOOP_DEG = 8;

  private static final double WALKING_SMOOTHING = 0.2;

  /** Half seconds. Anything shorter may have been a shuffle, or a hand on the sensor. */
  private static final int REAL_WALK = 12;

  private final boolean gravity;
  private final double[] anchor = new double[3];
  private final double[] upright = new double[3];
  private final double[] lastStance = new double[3];
  private final double[] walking = new double[3];
  private boolean everTaken;
  private boolean valid;
  private int walkedFor;
  private boolean takenSeated;
  private @Nullable Plumb cached;

  UprightReference(boolean gravity) {
    this.gravity = gravity;
  }

  /** Whether leans can be judged. */
  boolean isValid() {
    return valid;
  }

  void forget() {
    everTaken = false;
    valid = false;
    walkedFor = 0;
  }

  /** Upright; until that is known, the middle of the newest {@code count} samples. */
  Plumb plumb(History history, int count, Levers levers) {
    if (!valid) {
      return plumbAt(history.mean(count), levers);
    }
    if (cached == null || !gravity) {
      cached = plumbAt(upright, levers);
    }
    return cached;
  }

  /** Called twice a second; {@code assessed} counts the samples since the stance last began. */
  void observe(Stance stance, History history, int assessed, Levers levers, Limits limits) {
    if (stance == Stance.WALKING) {
      double[] now = history.mean(Math.min(history.size(), History.RATE_HZ));
      blend(walking, now, walkedFor > 0 ? WALKING_SMOOTHING : 1);
    }
    if (!stance.isAssessed()) {
      valid = false;
      walkedFor = stance == Stance.WALKING ? Math.min(REAL_WALK, walkedFor + 1) : 0;
    } else if (valid && takenSeated && stance == Stance.STANDING) {
      valid = false;
    } else if (valid) {
      history.read(Math.min(history.size() - 1, 4 * History.RATE_HZ), lastStance);
    } else if (assessed >= STILL_SAMPLES) {
      double[] mean = history.mean(STILL_SAMPLES);
      if (plumbAt(mean, levers).path(history, STILL_SAMPLES).rangeDeg(0, STILL_SAMPLES)
          < STILL_RANGE_DEG) {
        take(mean, levers, limits);
        takenSeated = stance == Stance.SEATED;
      }
    }
  }

  private void take(double[] still, Levers levers, Limits limits) {
    valid = true;
    if (walkedFor == REAL_WALK) {
      Tilt lean = plumbAt(walking, levers).tilt(still);
      boolean leaning =
          lean.apDeg() > limits.forwardDeg()
              || lean.apDeg() < -limits.backDeg() - WALKING_STOOP_DEG
              || Math.abs(lean.mlDeg()) > limits.sideDeg();
      anchorAt(leaning ? walking : still);
    } else if (!everTaken
        || takenSeated
        || plumbAt(lastStance, levers).tilt(still).size() > SAME_STANCE_DEG) {
      anchorAt(still);
    }
    walkedFor = 0;
    blend(lastStance, still, 1);
  }

  private void anchorAt(double[] position) {
    blend(anchor, position, 1);
    blend(upright, position, 1);
    everTaken = true;
    cached = null;
  }

  /** Moves a little towards a window of quiet stance. */
  void drift(double[] quiet, Levers levers) {
    double[] moved = upright.clone();
    blend(moved, quiet, DRIFT_PER_WINDOW);
    if (valid && plumbAt(anchor, levers).tilt(moved).size() <= MOST_DRIFT_DEG) {
      blend(upright, moved, 1);
      cached = null;
    }
  }

  Plumb plumbAt(double[] position, Levers levers) {
    return gravity ? Plumb.OfGravity.at(position) : new Plumb.OfPosition(position, levers);
  }

  private static void blend(double[] target, double[] towards, double share) {
    for (int axis = 0; axis < 3; axis++) {
      target[axis] = (1 - share) * target[axis] + share * towards[axis];
    }
  }

  @Override
  public void persist(StateIo io) {
    io.keep(anchor);
    io.keep(upright);
    io.keep(lastStance);
    io.keep(walking);
    everTaken = io.keep(everTaken);
    valid = io.keep(valid);
    walkedFor = io.keep(walkedFor);
    takenSeated = io.keep(takenSeated);
  }
}
