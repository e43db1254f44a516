package org.plumbline.activity;

import org.plumbline.signal.Vectors;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * Where gravity points when this person stands, which takes the tilt of the mount out of posture.
 */
final class UprightReference implements Stateful {
  /** How the direction came to be known. */
  enum Source {
    /** Only the device's up axis. */
    AXIS,
    /** A rest after a rise, or else the first that was not lying. It may have been in a chair. */
    REST,
    /** Walking; or for a shank, the stand that followed it. */
    WALKING
  }

  // A slouch in a chair turns a belt by up to 57° from standing in the public data; lying, by 75°.
  private static final double LYING_FROM_STANDING = Vectors.cosineOf(65);
  private static final double LYING_FROM_AXIS = Vectors.cosineOf(60);

  /** A lean on top of a tilted mount can pass the limit for the axis, but not this one too. */
  private static final double LYING_FROM_REST = Vectors.cosineOf(32);

  /** About 6° of hysteresis. */
  private static final double STAYS_LYING = 0.09;

  private static final double LIKE_STANDING = Vectors.cosineOf(5);
  private static final double WALKING_RATE = 0.05;
  private static final double[] UP = {1, 0, 0};

  private final double[] direction = UP.clone();
  private Source source = Source.AXIS;

  void walked(double[] gravity) {
    double rate = source == Source.WALKING ? WALKING_RATE : 1;
    double length = Vectors.length(gravity);
    for (int axis = 0; axis < 3 && length > 0; axis++) {
      direction[axis] += rate * (gravity[axis] / length - direction[axis]);
    }
    source = Source.WALKING;
  }

  void rested(double[] gravity, Source how) {
    double length = Vectors.length(gravity);
    for (int axis = 0; axis < 3 && length > 0; axis++) {
      direction[axis] = gravity[axis] / length;
    }
    source = how;
  }

  void forget() {
    rested(UP, Source.AXIS);
  }

  boolean isLying(double[] gravity, boolean wasLying) {
    double margin = wasLying ? STAYS_LYING : 0;
    double fromReference = Vectors.cosine(gravity, direction);
    if (source == Source.WALKING) {
      return fromReference < LYING_FROM_STANDING + margin || Vectors.cosine(gravity, UP) < margin;
    }
    return Vectors.cosine(gravity, UP) < LYING_FROM_AXIS + margin
        && fromReference < LYING_FROM_REST;
  }

  /** Whether a posture is so like standing that it may well be. */
  boolean isLikeStanding(double[] gravity) {
    return source != Source.AXIS && Vectors.cosine(gravity, direction) > LIKE_STANDING;
  }

  Source source() {
    return source;
  }

  /** About a unit vector. */
  double[] direction() {
    return direction;
  }

  @Override
  public void persist(StateIo io) {
    io.keep(direction);
    source = io.keep(source);
  }
}
