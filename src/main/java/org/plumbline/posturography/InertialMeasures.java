package org.plumbline.posturography;

import java.util.Arrays;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * How far the sensor itself moves. An accelerometer cannot tell tilting from moving; with the
 * gyroscope's rotation taken out, what is left is true acceleration, whose integral is velocity.
 */
final class InertialMeasures {
  /** Below the sway band, integrated noise and the gyroscope's drift swamp the movement. */
  private static final double DRIFT_HZ = SwayBand.LOW_HZ;

  /** The body's mass hardly moves faster. */
  private static final double MOVEMENT_HZ = 2;

  private InertialMeasures() {}

  static void describe(Triaxial accMs2, Triaxial gyroRads, Descriptors out) {
    // A person in a stance ends about as they began, so the mean rate is the gyroscope's bias.
    Triaxial turning = gyroRads.map(Series::centred);
    Triaxial fixed = inFixedAxes(accMs2, turning);
    if (fixed.mean().getNorm() < accMs2.mean().getNorm() / 2) {
      out.omit("the gyroscope does not match the accelerometer; check its unit", Family.INERTIAL);
      return;
    }
    Vector3D up = fixed.mean().normalize();
    Vector3D across = up.orthogonal();
    Trace horizontal =
        new Trace(fixed.along(across), fixed.along(up.crossProduct(across)))
            .map(InertialMeasures::detrended);
    Trace velocity = horizontal.map(axis -> inBand(integral(axis)));
    out.put(Measure.INERTIAL_VELOCITY, 100 * velocity.radius().mean());
    out.put(
        Measure.INERTIAL_ACCELERATION, horizontal.map(InertialMeasures::inBand).radius().mean());
  }

  /** Turns each sample back by all the rotation since the first. */
  private static Triaxial inFixedAxes(Triaxial acc, Triaxial gyro) {
    int n = Math.min(acc.size(), gyro.size());
    double[][] fixed = new double[3][n];
    Rotation attitude = Rotation.IDENTITY;
    for (int i = 0; i < n; i++) {
      Vector3D step = gyro.at(Math.max(0, i - 1)).add(gyro.at(i));
      if (i > 0 && step.getNorm() > 0) {
        double angle = step.getNorm() / 2 / Triaxial.RATE_HZ;
        attitude = attitude.applyTo(new Rotation(step, angle, RotationConvention.VECTOR_OPERATOR));
      }
      Vector3D turned = attitude.applyTo(acc.at(i));
      fixed[0][i] = turned.getX();
      fixed[1][i] = turned.getY();
      fixed[2][i] = turned.getZ();
    }
    return new Triaxial(
        new Series(fixed[0], Triaxial.RATE_HZ),
        new Series(fixed[1], Triaxial.RATE_HZ),
        new Series(fixed[2], Triaxial.RATE_HZ));
  }

  /** What remains of the gyroscope's bias leaks gravity in at a steady rate. */
  private static Series detrended(Series axis) {
    Series centred = axis.centred();
    double[] ramp = new double[axis.size()];
    Arrays.setAll(ramp, i -> i - (ramp.length - 1) / 2.0);
    Series line = new Series(ramp, axis.rateHz());
    return centred.minus(line, centred.meanProduct(line) / line.meanProduct(line));
  }

  private static Series integral(Series axis) {
    double[] sums = new double[axis.size()];
    double sum = 0;
    for (int i = 0; i < sums.length; i++) {
      sum += axis.values()[i] / axis.rateHz();
      sums[i] = sum;
    }
    return new Series(sums, axis.rateHz());
  }

  private static Series inBand(Series axis) {
    return axis.minus(axis.smoothed(2, DRIFT_HZ), 1).smoothed(2, MOVEMENT_HZ);
  }
}
