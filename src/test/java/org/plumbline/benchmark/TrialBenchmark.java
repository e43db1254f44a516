package org.plumbline.benchmark;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.plumbline.domain.Frame;
import org.plumbline.posturography.TrialRecorder;
import org.plumbline.posturography.TrialResult;
import org.plumbline.posturography.TrialSettings;
import org.plumbline.simulator.Script;
import org.plumbline.simulator.SimulatedPerson;

/** The time to record a simulated 60 s trial at 100 Hz and work out all its descriptors. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class TrialBenchmark {
  private final SimulatedPerson wearer =
      SimulatedPerson.of("p", Script.standing(60), 1).withRateHz(100);
  private final Frame imu = wearer.frames(0, 60_000).get(0);
  private final Frame plate = Frame.of("plate", imu.timesUs()).withCop(wander(imu.size()));

  /** A random walk drawn back to its centre, about as large and as quick as quiet stance. */
  private static float[] wander(int samples) {
    Random random = new Random(1);
    float[] cm = new float[2 * samples];
    for (int i = 2; i < cm.length; i++) {
      cm[i] = (float) (0.998 * cm[i - 2] + 0.02 * random.nextGaussian());
    }
    return cm;
  }

  /** Quijoux's 72 descriptors, and those of Santos and Duarte. */
  @Benchmark
  public TrialResult forcePlate() {
    return describe(plate);
  }

  /** The same on the estimated path, and every measure of a worn sensor. */
  @Benchmark
  public TrialResult wornSensor() {
    return describe(imu);
  }

  private TrialResult describe(Frame frame) {
    TrialRecorder recorder = new TrialRecorder();
    recorder.accept(frame);
    return recorder.finish(wearer.person(), wearer.imu().mount(), TrialSettings.DEFAULT);
  }
}
