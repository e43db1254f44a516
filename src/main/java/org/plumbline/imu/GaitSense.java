package org.plumbline.imu;

import java.util.Arrays;
import org.plumbline.domain.Frame;
import org.plumbline.signal.Vectors;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * Tells walking without knowing any axis: second after second, the size of the acceleration swings
 * at a stepping rhythm while gravity keeps its direction.
 */
final class GaitSense implements Stateful {
  private static final double LEAST_SD_MS2 = 0.6;
  private static final double SWING_MS2 = 0.4;
  private static final double SMOOTHING = 0.35;
  private static final int LEAST_SWINGS = 2;
  private static final int MOST_SWINGS = 9;
  private static final double STEADY = Vectors.cosineOf(25);

  private final double[] sum = new double[3];
  private final double[] gravity = new double[3];
  private int count;
  private double sizes;
  private double squares;
  private double smoothed = Frame.GRAVITY_MS2;
  private double level = Frame.GRAVITY_MS2;
  private boolean above;
  private int swings;
  private int walkingSeconds;
  private boolean steady = true;

  /** Adds a step of the grid, and says whether it completed a second. */
  boolean accept(double[] acc, double size) {
    for (int axis = 0; axis < 3; axis++) {
      sum[axis] += acc[axis];
    }
    sizes += size;
    squares += size * size;
    smoothed += SMOOTHING * (size - smoothed);
    if (above ? smoothed < level - SWING_MS2 : smoothed > level + SWING_MS2) {
      above = !above;
      swings++;
    }
    if (++count < ImuSample.RATE_HZ) {
      return false;
    }
    level = sizes / count;
    boolean stepping =
        squares / count - level * level > LEAST_SD_MS2 * LEAST_SD_MS2
            && swings >= LEAST_SWINGS
            && swings <= MOST_SWINGS;
    steady = Vectors.length(gravity) == 0 || Vectors.cosine(sum, gravity) > STEADY;
    walkingSeconds = stepping ? (steady ? walkingSeconds + 1 : 1) : 0;
    System.arraycopy(sum, 0, gravity, 0, 3);
    Arrays.fill(sum, 0);
    count = 0;
    sizes = 0;
    squares = 0;
    swings = 0;
    return true;
  }

  int walkingSeconds() {
    return walkingSeconds;
  }

  /** Whether gravity kept its direction from the second before. */
  boolean steady() {
    return steady;
  }

  /** The direction of gravity in the last whole second, in device axes. */
  double[] gravity() {
    return gravity;
  }

  @Override
  public void persist(StateIo io) {
    io.keep(sum);
    io.keep(gravity);
    count = io.keep(count);
    sizes = io.keep(sizes);
    squares = io.keep(squares);
    smoothed = io.keep(smoothed);
    level = io.keep(level);
    above = io.keep(above);
    swings = io.keep(swings);
    walkingSeconds = io.keep(walkingSeconds);
    steady = io.keep(steady);
  }
}
