package org.plumbline.simulator;

import java.util.List;
import java.util.SplittableRandom;
import org.plumbline.domain.Device;
import org.plumbline.domain.Frame;
import org.plumbline.signal.FilterDesign;
import org.plumbline.signal.IirFilter;

/**
 * Four electrodes on the erector spinae. Each reads band-limited noise that grows with the load on
 * its muscle, over amplifier noise, mains hum and the heartbeat. The loads are plausible, and were
 * not fitted to people.
 */
final class EmgSensor extends Sensor {
  static final List<String> CHANNELS =
      List.of("thoracic_left", "thoracic_right", "lumbar_left", "lumbar_right");
  private static final double LOW_HZ = 35;
  private static final double HIGH_HZ = 160;
  private static final double LOAD_STEPS_PER_S = 200;

  private final Body body;
  private final SplittableRandom noise;
  private final IirFilter[] muscles = new IirFilter[CHANNELS.size()];
  private final double[] contacts;
  private final double[] levelsMv = new double[CHANNELS.size()];
  private final Pose pose = new Pose();
  private long loadStep = -1;

  EmgSensor(Device device, Script script, double leverM, long startUs, double rateHz, long seed) {
    super(device.id(), script, startUs, rateHz);
    // The IMU builds its body from the same seed, so both devices see one motion.
    body = new Body(script, leverM, new SplittableRandom(seed));
    noise = new SplittableRandom(~seed);
    contacts = noise.doubles(CHANNELS.size(), 0.9, 1.1).toArray();
    FilterDesign band = FilterDesign.bandPass(2, LOW_HZ, HIGH_HZ, rateHz);
    for (int c = 0; c < muscles.length; c++) {
      muscles[c] = new IirFilter(band);
    }
  }

  @Override
  boolean sends(double timeS) {
    return true;
  }

  @Override
  Frame measure(Frame times, long first) {
    double toUnitRms = Math.sqrt(rateHz / 2 / (HIGH_HZ - LOW_HZ));
    float[] emgMv = new float[muscles.length * times.size()];
    for (int i = 0; i < times.size(); i++) {
      double timeS = (first + i) / rateHz;
      load(timeS);
      double beat = 1.15 * timeS % 1;
      double heart = 0.03 * Curves.bump(beat / 0.1) * Curves.sine(beat / 0.1);
      double shared = heart + 0.004 * Curves.sine(50 * timeS);
      for (int c = 0; c < muscles.length; c++) {
        double muscle = levelsMv[c] * toUnitRms * muscles[c].apply(noise.nextGaussian());
        emgMv[muscles.length * i + c] = (float) (muscle + shared + 0.002 * noise.nextGaussian());
      }
    }
    return times.withEmg(CHANNELS, emgMv);
  }

  /** Both sides hold a forward lean; the far side holds a sideways one, and a raised arm. */
  private void load(double timeS) {
    long step = (long) (timeS * LOAD_STEPS_PER_S);
    if (step == loadStep) {
      return;
    }
    loadStep = step;
    body.poseAt(step / LOAD_STEPS_PER_S, pose);
    Episode episode = body.episodeAt(timeS);
    double leanDeg = Math.min(40, Math.max(0, pose.pitchDeg - episode.to().pitchDeg));
    double forwardDeg = leanDeg + pose.armForwardDeg;
    double rightDeg = pose.rollDeg - episode.to().rollDeg + pose.armRightDeg;
    // A muscle works harder to lift a load than to lower it.
    boolean lifting =
        episode.act() instanceof Act.Reach reach && reach.stage() == Act.Reach.Stage.RETURN;
    for (int c = 0; c < muscles.length; c++) {
      boolean left = c % 2 == 0;
      boolean lumbar = c >= 2;
      double sideDeg = Math.max(0, left ? rightDeg : -rightDeg);
      double farArm = left ? pose.rightArm : pose.leftArm;
      double loadMv =
          lumbar
              ? (lifting ? 1.6 : 1) * (0.003 * forwardDeg + 0.004 * sideDeg)
              : 0.002 * forwardDeg + 0.001 * sideDeg + 0.04 * farArm;
      levelsMv[c] = contacts[c] * (0.008 + loadMv);
    }
  }
}
