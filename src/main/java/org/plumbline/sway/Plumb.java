package org.plumbline.sway;

import org.plumbline.signal.Vectors;

/** An upright position, and the tilt of other samples from it. */
sealed interface Plumb {
  /** Writes the tangents of one sample's pitch and roll to place {@code i} of {@code path}. */
  void project(double[] sample, TiltPath path, int i);

  /** The newest {@code count} samples of the history. */
  default TiltPath path(History history, int count) {
    TiltPath path = new TiltPath(new double[count], new double[count]);
    double[] sample = new double[3];
    for (int i = 0; i < count; i++) {
      history.read(count - 1 - i, sample);
      project(sample, path, i);
    }
    return path;
  }

  default Tilt tilt(double[] sample) {
    TiltPath one = new TiltPath(new double[1], new double[1]);
    project(sample, one, 0);
    return new Tilt(Tilt.degrees(one.ap()[0]), Tilt.degrees(one.ml()[0]));
  }

  /** For a worn sensor: the body's forward and right, square to gravity in upright stance. */
  record OfGravity(double[] forward, double[] right) implements Plumb {
    /** Keeps the tangent finite when the body is horizontal. */
    private static final double LEAST_COSINE_SQUARED = 0.01;

    static OfGravity at(double[] gravity) {
      double[] up = unit(gravity);
      // The sensor's own forward axis, less its share of up; if that axis is up itself, another.
      int nominal = Math.abs(up[1]) < 0.95 ? 1 : 0;
      double[] forward = {-up[nominal] * up[0], -up[nominal] * up[1], -up[nominal] * up[2]};
      forward[nominal] += 1;
      forward = unit(forward);
      double[] right = {
        up[1] * forward[2] - up[2] * forward[1],
        up[2] * forward[0] - up[0] * forward[2],
        up[0] * forward[1] - up[1] * forward[0]
      };
      return new OfGravity(forward, right);
    }

    private static double[] unit(double[] vector) {
      double length = Vectors.length(vector);
      return length > 0
          ? new double[] {vector[0] / length, vector[1] / length, vector[2] / length}
          : new double[] {1, 0, 0};
    }

    @Override
    public void project(double[] sample, TiltPath path, int i) {
      double squared = Vectors.dot(sample, sample);
      path.ap()[i] = tangent(Vectors.dot(sample, forward), squared);
      path.ml()[i] = tangent(Vectors.dot(sample, right), squared);
    }

    /** An axis that dips towards the floor reads less than zero, hence the sign. */
    private static double tangent(double along, double squared) {
      double across = squared - along * along;
      double least = LEAST_COSINE_SQUARED * squared + Double.MIN_NORMAL;
      return -along / Math.sqrt(across > least ? across : least);
    }
  }

  /** For a force plate or a stream of displacement: a point on the floor. */
  record OfPosition(double[] centre, Levers levers) implements Plumb {
    @Override
    public void project(double[] sample, TiltPath path, int i) {
      path.ap()[i] = (sample[1] - centre[1]) / levers.apCm();
      path.ml()[i] = (sample[2] - centre[2]) / levers.mlCm();
    }
  }
}
