package org.plumbline.posturography;

import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.plumbline.domain.Axis;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Mount;

/** The wearer's directions during a trial, as unit vectors in the device's axes. */
record BodyFrame(Vector3D right, Vector3D forward, Vector3D up) {
  private static final int STILL_SAMPLES = (int) (3 * Triaxial.RATE_HZ);

  /** About a degree of tilt. */
  private static final double STILL_RMS_MS2 = 0.17;

  private static final double MOST_MOUNT_TILT_RAD = Math.toRadians(55);

  /** Why acceleration shows no upright direction: wrong units, no gravity, or no stance at all. */
  static Optional<String> flaw(Track acc) {
    double gravity = new Triaxial(acc.channel(0), acc.channel(1), acc.channel(2)).mean().getNorm();
    if (gravity > Frame.GRAVITY_MS2 / 2 && gravity < 1.5 * Frame.GRAVITY_MS2) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "the mean acceleration is %.3g m/s², not gravity: wrong units, or not a stance",
            gravity));
  }

  /** A trial is a stance, so gravity itself says which way is up, whatever the mount. */
  static BodyFrame of(Triaxial acc, Mount mount, Descriptors out) {
    Vector3D up = uprightGravity(acc).normalize();
    Axis given = mount.up();
    boolean asGiven = given != null && Vector3D.angle(unit(given), up) < MOST_MOUNT_TILT_RAD;
    Axis upAxis = given != null && asGiven ? given : Axis.nearest(up.getX(), up.getY(), up.getZ());
    Axis forwardAxis = mount.forwardFor(upAxis);
    if (given != null && !asGiven) {
      out.remark("up is " + upAxis + ", not " + given + " as given");
    }
    if (forwardAxis != mount.forward()) {
      out.remark("forward is assumed to be " + forwardAxis);
    }
    Vector3D right = unit(forwardAxis).crossProduct(up).normalize();
    return new BodyFrame(right, up.crossProduct(right), up);
  }

  /** From the first 3 s of stillness, or from the whole trial if there are none. */
  private static Vector3D uprightGravity(Triaxial acc) {
    for (int from = 0; from + STILL_SAMPLES <= acc.size(); from += STILL_SAMPLES / 3) {
      int first = from;
      Triaxial part = acc.map(axis -> axis.slice(first, first + STILL_SAMPLES));
      if (part.map(Series::centred).magnitude().rms() < STILL_RMS_MS2
          && part.mean().getNorm() > Frame.GRAVITY_MS2 / 2) {
        return part.mean();
      }
    }
    return acc.mean();
  }

  private static Vector3D unit(Axis axis) {
    double[] parts = new double[3];
    parts[axis.index()] = axis.sign();
    return new Vector3D(parts);
  }

  Triaxial turn(Triaxial device) {
    return new Triaxial(device.along(right), device.along(forward), device.along(up));
  }
}
