package org.plumbline.simulator;

import static org.plumbline.simulator.Curves.sine;

import java.util.random.RandomGenerator;

/**
 * One person's walk, as harmonics of the stride. Up and forward repeat with each step, so they have
 * the even harmonics; sideways motion repeats with each stride, and has the odd ones.
 */
final class Gait {
  private final double strideHz;
  private final double vigour;
  private final Wave unevenness;

  Gait(RandomGenerator random) {
    strideHz = random.nextDouble(0.84, 0.96);
    vigour = random.nextDouble(0.85, 1.1);
    unevenness = new Wave(random, 2, 0.1, 0.5, hz -> 1);
  }

  /** Adds the walk to a pose; {@code share} fades it in and out. */
  void add(double timeS, double share, Pose pose) {
    double uneven = unevenness.at(timeS);
    double p = strideHz * timeS + 0.012 * uneven;
    double size = share * vigour * (1 + 0.05 * uneven);
    pose.upMs2 +=
        size
            * (2.3 * sine(2 * p)
                + 0.9 * sine(4 * p + 0.05)
                + 0.8 * sine(6 * p + 0.85)
                + 0.5 * sine(8 * p + 0.8)
                + 0.3 * sine(10 * p + 0.7)
                + 0.25 * sine(p));
    pose.forwardMs2 +=
        size
            * (1.7 * sine(2 * p + 0.25)
                + 0.8 * sine(4 * p + 0.45)
                + 0.5 * sine(6 * p + 0.45)
                + 0.3 * sine(8 * p + 0.4));
    pose.rightMs2 +=
        size
            * (0.5 * sine(p + 0.4)
                + 0.9 * sine(3 * p + 0.2)
                + 0.8 * sine(5 * p + 0.3)
                + 0.5 * sine(7 * p + 0.2));
    pose.pitchDeg += size * (2 + 1.1 * sine(2 * p + 0.1) + 0.5 * sine(4 * p) + 0.2 * sine(6 * p));
    pose.rollDeg += size * (1.8 * sine(p + 0.1) + 0.7 * sine(3 * p) + 0.2 * sine(5 * p));
    pose.yawDeg += size * (4.5 * sine(p + 0.3) + 0.8 * sine(3 * p + 0.2) + 0.3 * sine(5 * p));
  }
}
