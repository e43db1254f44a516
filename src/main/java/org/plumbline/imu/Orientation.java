package org.plumbline.imu;

import org.plumbline.domain.Axes;
import org.plumbline.domain.Axis;
import org.plumbline.domain.Mount;
import org.plumbline.signal.Vectors;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * Which way up a device is worn. An unknown up axis is learned from walking only, because a sensor
 * put on in bed would take lying for upright. A known one is turned over if it points at the floor.
 */
final class Orientation implements Stateful {
  private static final int SECONDS_TO_LEARN = 4;
  private static final int SECONDS_TO_DOUBT = 8;
  private static final int SECONDS_TO_TURN_OVER = 5;
  private static final double UPSIDE_DOWN = Vectors.cosineOf(138);
  private static final double SIDEWAYS = Vectors.cosineOf(SensorFault.MISWORN.limit());

  /** A learned axis is kept until gravity is clearly nearer another, so that it cannot flap. */
  private static final double CLEARLY_OFF = Vectors.cosineOf(60);

  private final Mount mount;
  private final GaitSense gait = new GaitSense();
  private Axis up;
  private boolean known;
  private boolean started;
  private int invertedSeconds;
  private double miswornDeg;

  Orientation(Mount mount) {
    this.mount = mount;
    Axis given = mount.up();
    known = given != null;
    up = given == null ? Axis.PLUS_Y : given;
  }

  /**
   * Adds a step of the grid in device axes, and says whether the up axis changed or was learned.
   */
  boolean accept(double[] acc, double size) {
    Axis before = up;
    boolean knownBefore = known;
    if (!started) {
      started = true;
      if (!known) {
        up = Axis.nearest(acc[0], acc[1], acc[2]);
      } else if (upwardness(acc) < UPSIDE_DOWN) {
        up = up.opposite();
      }
    }
    if (gait.accept(acc, size)) {
      review(gait.gravity());
    }
    return up != before || known != knownBefore;
  }

  private void review(double[] gravity) {
    double upwardness = upwardness(gravity);
    invertedSeconds = known && upwardness < UPSIDE_DOWN ? invertedSeconds + 1 : 0;
    boolean walking = gait.walkingSeconds() >= SECONDS_TO_LEARN;
    if (invertedSeconds >= SECONDS_TO_TURN_OVER
        || (known && walking && upwardness < -CLEARLY_OFF)) {
      up = up.opposite();
      invertedSeconds = 0;
      miswornDeg = 0;
    } else if (walking && mount.up() == null && (!known || upwardness < CLEARLY_OFF)) {
      up = Axis.nearest(gravity[0], gravity[1], gravity[2]);
      known = true;
    } else if (upwardness > SIDEWAYS) {
      miswornDeg = walking || upwardness > CLEARLY_OFF ? 0 : miswornDeg;
    } else if (gait.walkingSeconds() >= SECONDS_TO_DOUBT && miswornDeg == 0) {
      // A tremor in bed looks the same, so a registered axis is doubted aloud, never replaced.
      miswornDeg = Math.toDegrees(Math.acos(upwardness));
    }
  }

  private double upwardness(double[] vector) {
    double length = Vectors.length(vector);
    return length > 0 ? up.sign() * vector[up.index()] / length : 1;
  }

  /** The up axis; while that is not known, the axis that was uppermost at the start. */
  Axis up() {
    return up;
  }

  boolean known() {
    return known;
  }

  /** Not stepping, not turning over, and not flat on its face or back as on a bed or a table. */
  boolean mayBeStanding() {
    double[] gravity = gait.gravity();
    Axis uppermost =
        Vectors.length(gravity) == 0 ? up : Axis.nearest(gravity[0], gravity[1], gravity[2]);
    int face = mount.forward() == null ? Axis.PLUS_Z.index() : mount.forward().index();
    return gait.walkingSeconds() < 2 && gait.steady() && uppermost.index() != face;
  }

  /** How far off its registered axis the sensor was during walking; 0 if it sits well. */
  double miswornDeg() {
    return miswornDeg;
  }

  Axes axes() {
    if (!known) {
      return Axes.UP_UNKNOWN;
    }
    if (mount.up() != null && up != mount.up()) {
      return Axes.CORRECTED;
    }
    return mount.forwardFor(up) == mount.forward() ? Axes.GIVEN : Axes.FORWARD_ASSUMED;
  }

  @Override
  public void persist(StateIo io) {
    gait.persist(io);
    up = io.keep(up);
    known = io.keep(known);
    started = io.keep(started);
    invertedSeconds = io.keep(invertedSeconds);
    miswornDeg = io.keep(miswornDeg);
  }
}
