package org.plumbline.simulator;

import java.util.Objects;
import java.util.SplittableRandom;
import org.plumbline.domain.Axis;
import org.plumbline.domain.Device;
import org.plumbline.domain.Frame;

/**
 * An accelerometer and gyroscope on the trunk, a little askew, with noise and bias. Both read one
 * motion: turning rates and the pendulum's acceleration are differences of neighbouring poses.
 * Vectors are forward, up, right, which is right-handed in that order.
 */
final class ImuSensor extends Sensor {
  private static final double ACC_NOISE_MS2 = 0.02;
  private static final double GYRO_NOISE_RADS = 0.004;
  private static final double LARGEST_BIAS_RADS = 0.015;

  private final Body body;
  private final SplittableRandom noise;
  private final Axis[] axes;
  private final Tilt mount = new Tilt();
  private final Tilt trunk = new Tilt();
  private final double[] biasRads;
  private final double[] acc = new double[3];
  private final double[] gyro = new double[3];
  private Pose before = new Pose();
  private Pose now = new Pose();
  private Pose after = new Pose();
  private long posed = -2;

  ImuSensor(Device device, Script script, double leverM, long startUs, double rateHz, long seed) {
    super(device.id(), script, startUs, rateHz);
    SplittableRandom random = new SplittableRandom(seed);
    body = new Body(script, leverM, random);
    mount.set(random.nextDouble(-8, 8), random.nextDouble(-4, 4));
    biasRads = random.doubles(3, -LARGEST_BIAS_RADS, LARGEST_BIAS_RADS).toArray();
    noise = random.split();
    Axis up = Objects.requireNonNullElse(device.mount().up(), Axis.PLUS_Y);
    Axis forward = device.mount().forwardFor(up);
    axes = new Axis[] {forward, up, up.rightOf(forward)};
  }

  @Override
  boolean sends(double timeS) {
    return !has(Fault.SILENT, body.episodeAt(timeS));
  }

  @Override
  Frame measure(Frame times, long first) {
    float[] accMs2 = new float[3 * times.size()];
    float[] gyroRads = new float[3 * times.size()];
    for (int i = 0; i < times.size(); i++) {
      Episode episode = body.episodeAt((first + i) / rateHz);
      if (!has(Fault.FROZEN, episode)) {
        read(first + i);
      }
      double unit = has(Fault.WRONG_UNITS, episode) ? 1 / Frame.GRAVITY_MS2 : 1;
      for (int d = 0; d < 3; d++) {
        int sign = d > 0 && has(Fault.UPSIDE_DOWN, episode) ? -axes[d].sign() : axes[d].sign();
        accMs2[3 * i + axes[d].index()] = (float) (sign * unit * acc[d]);
        gyroRads[3 * i + axes[d].index()] = (float) (sign * gyro[d]);
      }
    }
    return times.withAcc(accMs2).withGyro(gyroRads);
  }

  private static boolean has(Fault fault, Episode episode) {
    return episode.act() instanceof Act.Faulty faulty && faulty.fault() == fault;
  }

  private void read(long sample) {
    moveTo(sample);
    double perS2 = rateHz * rateHz;
    acc[0] = now.forwardMs2 + (after.forwardM - 2 * now.forwardM + before.forwardM) * perS2;
    acc[1] = now.upMs2 + Frame.GRAVITY_MS2;
    acc[2] = now.rightMs2 + (after.rightM - 2 * now.rightM + before.rightM) * perS2;
    trunk.set(now.pitchDeg, now.rollDeg);
    trunk.apply(acc);
    mount.apply(acc);

    double toRads = Math.toRadians(rateHz / 2);
    gyro[0] = 0;
    gyro[1] = (after.yawDeg - before.yawDeg) * toRads;
    gyro[2] = (before.pitchDeg - after.pitchDeg) * toRads;
    trunk.apply(gyro);
    gyro[0] += (after.rollDeg - before.rollDeg) * toRads;
    mount.apply(gyro);

    for (int d = 0; d < 3; d++) {
      acc[d] += ACC_NOISE_MS2 * noise.nextGaussian();
      gyro[d] += biasRads[d] + GYRO_NOISE_RADS * noise.nextGaussian();
    }
  }

  private void moveTo(long sample) {
    if (sample != posed + 1) {
      body.poseAt((sample - 1) / rateHz, now);
      body.poseAt(sample / rateHz, after);
    }
    Pose spare = before;
    before = now;
    now = after;
    after = spare;
    body.poseAt((sample + 1) / rateHz, after);
    posed = sample;
  }

  /** A pitch and then a roll. */
  private static final class Tilt {
    private double sinPitch;
    private double cosPitch;
    private double sinRoll;
    private double cosRoll;

    void set(double pitchDeg, double rollDeg) {
      sinPitch = Curves.sine(pitchDeg * (1.0 / 360));
      cosPitch = Curves.cosine(pitchDeg * (1.0 / 360));
      sinRoll = Curves.sine(rollDeg * (1.0 / 360));
      cosRoll = Curves.cosine(rollDeg * (1.0 / 360));
    }

    /** Rewrites a vector as the tilted axes see it. */
    void apply(double[] vector) {
      double up = sinPitch * vector[0] + cosPitch * vector[1];
      vector[0] = cosPitch * vector[0] - sinPitch * vector[1];
      vector[1] = cosRoll * up + sinRoll * vector[2];
      vector[2] = cosRoll * vector[2] - sinRoll * up;
    }
  }
}
