package org.plumbline.activity;

import static org.plumbline.activity.MotionWindow.SAMPLES;

import java.util.List;
import org.plumbline.signal.Vectors;

/**
 * A window of gait in the walker's own directions, found from the window itself. Up is the mean
 * acceleration and forward comes from the steps, so it does not matter how the sensor is worn.
 *
 * @param channels as {@link #CHANNELS} names them, each without its mean
 * @param meanMs2 the size of the mean acceleration, which a swinging shank lifts above gravity
 */
record GaitFrame(double[][] channels, double meanMs2) {
  static final List<String> CHANNELS = List.of("up", "forward", "side", "pitch", "yaw", "roll");

  /** Integration forgets in 0.4 s, so that it follows a step and not a drift. */
  private static final double LEAK = 0.9;

  static GaitFrame of(MotionWindow window, boolean onTrunk) {
    double[][] acc = {window.channel(0), window.channel(1), window.channel(2)};
    double[][] gyro = {window.channel(3), window.channel(4), window.channel(5)};
    double[] mean = {centre(acc[0]), centre(acc[1]), centre(acc[2])};
    for (double[] axis : gyro) {
      centre(axis);
    }
    double[] up = PostureFeatures.unit(mean);
    double[] anyLevel = Math.abs(up[1]) < 0.7 ? new double[] {0, 1, 0} : new double[] {0, 0, 1};
    double[] first = PostureFeatures.unit(cross(up, anyLevel));
    double[] second = cross(up, first);
    double[] vertical = along(acc, up);
    double[] x = along(acc, first);
    double[] y = along(acc, second);
    double heading = onTrunk ? trunkHeading(x, y, vertical) : shankHeading(x, y, vertical);
    double cos = Math.cos(heading);
    double sin = Math.sin(heading);
    double[] forward = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      forward[axis] = cos * first[axis] + sin * second[axis];
    }
    double[] side = cross(up, forward);
    double[][] channels = {
      vertical,
      along(acc, forward),
      along(acc, side),
      along(gyro, side),
      along(gyro, up),
      along(gyro, forward)
    };
    return new GaitFrame(channels, Vectors.length(mean));
  }

  /**
   * The trunk vaults over each leg, so its acceleration along the path keeps time with its vertical
   * speed. Sideways it sways once a stride, at half that rate, and drops out of the product.
   */
  private static double trunkHeading(double[] x, double[] y, double[] vertical) {
    double[] speed = integral(vertical);
    return Math.atan2(product(y, speed, 0), product(x, speed, 0));
  }

  /**
   * A shank swings in one plane. Forward is the way that it is moving while its acceleration along
   * the shin is furthest from the mean, which is in mid-swing.
   */
  private static double shankHeading(double[] roughX, double[] roughY, double[] vertical) {
    double[] x = smoothed(roughX);
    double[] y = smoothed(roughY);
    double heading = Math.atan2(2 * product(x, y, 0), product(x, x, 0) - product(y, y, 0)) / 2;
    double cos = Math.cos(heading);
    double sin = Math.sin(heading);
    double[] swing = new double[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      swing[i] = cos * roughX[i] + sin * roughY[i];
    }
    double[] speed = integral(swing);
    double forward = 0;
    for (int i = 0; i < SAMPLES; i++) {
      forward += speed[i] * vertical[i] * vertical[i];
    }
    return forward >= 0 ? heading : heading + Math.PI;
  }

  /** The first {@code count} channels, sample after sample, as a network takes them. */
  double[] interleaved(int count) {
    double[] flat = new double[SAMPLES * count];
    for (int i = 0; i < flat.length; i++) {
      flat[i] = channels[i % count][i / count];
    }
    return flat;
  }

  /** The leaky integral of a channel, without its mean. */
  static double[] integral(double[] values) {
    double[] sums = new double[SAMPLES];
    sums[0] = values[0] / 2;
    for (int i = 1; i < SAMPLES; i++) {
      sums[i] = LEAK * sums[i - 1] + (values[i] + values[i - 1]) / 2;
    }
    centre(sums);
    return sums;
  }

  /** The mean of {@code later} times what {@code earlier} was {@code lag} samples before. */
  static double product(double[] later, double[] earlier, int lag) {
    // Two sums, so that one addition need not wait for the other.
    double even = 0;
    double odd = 0;
    int i = lag;
    for (; i < SAMPLES - 1; i += 2) {
      even += later[i] * earlier[i - lag];
      odd += later[i + 1] * earlier[i + 1 - lag];
    }
    if (i < SAMPLES) {
      even += later[i] * earlier[i - lag];
    }
    return (even + odd) / (SAMPLES - lag);
  }

  private static double[] smoothed(double[] values) {
    double[] sums = new double[SAMPLES];
    for (int i = 1; i < SAMPLES - 1; i++) {
      sums[i] = values[i - 1] + values[i] + values[i + 1];
    }
    return sums;
  }

  /** Takes the mean out, and returns it. */
  private static double centre(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    double mean = sum / SAMPLES;
    for (int i = 0; i < SAMPLES; i++) {
      values[i] -= mean;
    }
    return mean;
  }

  private static double[] along(double[][] axes, double[] direction) {
    double[] values = new double[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      values[i] = axes[0][i] * direction[0] + axes[1][i] * direction[1] + axes[2][i] * direction[2];
    }
    return values;
  }

  private static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }
}
