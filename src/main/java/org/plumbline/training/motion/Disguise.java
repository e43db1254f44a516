package org.plumbline.training.motion;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.plumbline.domain.Axis;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Placement;

/**
 * A recording as another sensor, mount or wearer might have given it.
 *
 * @param headingDeg a turn of the sensor about its up axis
 * @param tiltDeg a tilt of the sensor
 * @param tiltTowardsDeg the direction of that tilt
 * @param rateHz the most samples a second that are kept
 * @param slowness time is stretched by this
 * @param vigour all but gravity is scaled by this
 * @param rangeG where each axis clips
 */
record Disguise(
    double headingDeg,
    double tiltDeg,
    double tiltTowardsDeg,
    double rateHz,
    double slowness,
    double vigour,
    double noiseMs2,
    double rangeG) {
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  static final Disguise NONE = new Disguise(0, 0, 0, UNLIMITED, 1, 1, 0, UNLIMITED);

  private static final double[] RATES_HZ = {10, 15, 20, 25, 50, 50};
  private static final double GRAVITY_SECONDS = 0.7;

  /** Forward is mostly a fair guess, and one time in five is anywhere. */
  static Disguise ofSensor(Random random, Placement placement) {
    return new Disguise(
        random.nextDouble(-1, 1) * (random.nextInt(5) == 0 ? 180 : 45),
        // A shin leaves a strap little choice of angle.
        random.nextDouble(placement.onTrunk() ? 20 : 8),
        random.nextDouble(360),
        RATES_HZ[random.nextInt(RATES_HZ.length)],
        1,
        1,
        random.nextBoolean() ? 0 : random.nextDouble(0.08),
        UNLIMITED);
  }

  Disguise withWearer(double slower, double vigorous) {
    return new Disguise(
        headingDeg, tiltDeg, tiltTowardsDeg, rateHz, slower, vigorous, noiseMs2, rangeG);
  }

  Disguise withRangeG(double range) {
    return new Disguise(
        headingDeg, tiltDeg, tiltTowardsDeg, rateHz, slowness, vigour, noiseMs2, range);
  }

  /** The time in the real recording that a time in the disguised one stands for. */
  long realUs(long timeUs) {
    return Math.round(timeUs / slowness);
  }

  List<Frame> apply(List<Frame> frames, Axis up) {
    if (equals(NONE)) {
      return frames;
    }
    Pass pass = new Pass(rotation(up).getMatrix());
    List<Frame> disguised = new ArrayList<>();
    for (Frame frame : frames) {
      disguised.add(pass.next(frame));
    }
    return disguised;
  }

  private Rotation rotation(Axis up) {
    double[] unit = new double[3];
    unit[up.index()] = 1;
    Vector3D vertical = new Vector3D(unit);
    Vector3D hinge = about(vertical, tiltTowardsDeg).applyTo(vertical.orthogonal());
    return about(hinge, tiltDeg).applyTo(about(vertical, headingDeg));
  }

  private static Rotation about(Vector3D axis, double degrees) {
    return new Rotation(axis, Math.toRadians(degrees), RotationConvention.VECTOR_OPERATOR);
  }

  /** One run through a recording. */
  private final class Pass {
    private final double[][] turn;
    private final Random noise = new Random(Double.doubleToLongBits(headingDeg));
    private final double[] gravity = new double[3];
    private long lastUs = -1;
    private double dueUs;

    Pass(double[][] turn) {
      this.turn = turn;
    }

    Frame next(Frame frame) {
      long[] times = new long[frame.size()];
      float[] acc = new float[frame.accMs2().length];
      float[] gyro = new float[frame.gyroRads().length];
      int kept = 0;
      for (int i = 0; i < frame.size(); i++) {
        double[] reading = vector(frame.accMs2(), i);
        long timeUs = Math.round(frame.timesUs()[i] * slowness);
        // A lost reading must stay lost.
        if (reading[0] == 0 && reading[1] == 0 && reading[2] == 0) {
          continue;
        }
        scaleAboutGravity(reading, timeUs);
        if (timeUs >= dueUs) {
          dueUs = Math.max(dueUs + 1e6 / rateHz, (double) timeUs);
          times[kept] = timeUs;
          sense(reading, acc, kept);
          if (frame.hasGyro()) {
            rotate(vector(frame.gyroRads(), i), vigour / slowness, gyro, kept);
          }
          kept++;
        }
      }
      return Frame.of(frame.device(), times).withAcc(acc).withGyro(gyro).slice(0, kept);
    }

    private void scaleAboutGravity(double[] reading, long timeUs) {
      double rate = lastUs < 0 ? 1 : Math.min(1, (timeUs - lastUs) / 1e6 / GRAVITY_SECONDS);
      lastUs = timeUs;
      for (int axis = 0; axis < 3; axis++) {
        gravity[axis] += rate * (reading[axis] - gravity[axis]);
        reading[axis] = gravity[axis] + vigour * (reading[axis] - gravity[axis]);
      }
    }

    private void sense(double[] reading, float[] acc, int sample) {
      rotate(reading, 1, acc, sample);
      double most = rangeG * Frame.GRAVITY_MS2;
      for (int at = 3 * sample; at < 3 * sample + 3; at++) {
        double noisy = acc[at] + (noiseMs2 > 0 ? noiseMs2 * noise.nextGaussian() : 0);
        acc[at] = (float) Math.max(-most, Math.min(most, noisy));
      }
    }

    private void rotate(double[] v, double scale, float[] out, int sample) {
      for (int axis = 0; axis < 3; axis++) {
        double[] row = turn[axis];
        out[3 * sample + axis] = (float) (scale * (row[0] * v[0] + row[1] * v[1] + row[2] * v[2]));
      }
    }
  }

  private static double[] vector(float[] values, int sample) {
    return new double[] {values[3 * sample], values[3 * sample + 1], values[3 * sample + 2]};
  }
}
