package org.plumbline.posturography;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A three-axis signal. Once a {@link BodyFrame} has turned it, x is right, y is forward and z is
 * up, which is right-handed.
 */
record Triaxial(Series x, Series y, Series z) {
  /** Every IMU is brought to one rate, since path-like measures depend on it. */
  static final double RATE_HZ = 50;

  private static final double ANTI_ALIAS_HZ = 20;

  static Triaxial of(Track track) {
    return new Triaxial(track.channel(0), track.channel(1), track.channel(2))
        .map(axis -> axis.lowPassed(4, axis.rateHz() > 1.1 * RATE_HZ ? ANTI_ALIAS_HZ : 0))
        .map(axis -> axis.at(RATE_HZ));
  }

  int size() {
    return x.size();
  }

  Triaxial map(UnaryOperator<Series> change) {
    return new Triaxial(change.apply(x), change.apply(y), change.apply(z));
  }

  Vector3D at(int sample) {
    return new Vector3D(x.values()[sample], y.values()[sample], z.values()[sample]);
  }

  Vector3D mean() {
    return new Vector3D(x.mean(), y.mean(), z.mean());
  }

  /** The part of each sample that lies along a unit vector. */
  Series along(Vector3D unit) {
    double[] parts = new double[size()];
    Arrays.setAll(
        parts,
        i ->
            unit.getX() * x.values()[i]
                + unit.getY() * y.values()[i]
                + unit.getZ() * z.values()[i]);
    return new Series(parts, x.rateHz());
  }

  Series magnitude() {
    return new Trace(new Trace(x, y).radius(), z).radius();
  }

  Trace horizontal() {
    return new Trace(y, x);
  }
}
