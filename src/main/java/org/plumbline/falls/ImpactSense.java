package org.plumbline.falls;

import static org.plumbline.falls.ImpactHistory.BLOCK_US;

import org.jspecify.annotations.Nullable;
import org.plumbline.imu.ImuSample;
import org.plumbline.signal.Vectors;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * Finds the jolts that are worth judging: the largest of their moment, and either followed by a
 * turn or well above the steps before. It uses no model, so training sees the same ones.
 */
public final class ImpactSense implements Stateful {
  /** A jolt is judged 2.2 s later: time enough to come to rest, and within the 3 s allowed. */
  private static final int WAIT_BLOCKS = 22;

  private static final int LEAD_BLOCKS = 10;

  /** When the signal ends sooner, this much of the aftermath will do. */
  private static final int LEAST_WAIT_BLOCKS = 8;

  private static final double LEAST_PEAK_G = 1.4;
  private static final double TURNED = Vectors.cosineOf(25);
  private static final double LEAST_STUMBLE_G = 1.8;
  private static final double ABOVE_USUAL = 1.2;

  /** A blow can knock a radio out for a moment, and the fall must not be lost with it. */
  private static final long LONGEST_GAP_US = 5_000_000;

  private final ImpactHistory history = new ImpactHistory();
  private long nowUs;
  private boolean upKnown;

  /** Adds a step of the grid, and gives the jolt that is now due, if any. */
  public @Nullable Impact accept(ImuSample step) {
    long gapUs = step.timeUs - nowUs;
    boolean newAxes = step.restart && gapUs == 0;
    Impact due = newAxes || gapUs < 0 || gapUs > LONGEST_GAP_US ? flush() : null;
    nowUs = step.timeUs + ImuSample.STEP_US;
    upKnown = step.upKnown;
    return history.accept(step) ? at(WAIT_BLOCKS) : due;
  }

  /** Ends the signal, and gives the jolt that was still waiting, if any. */
  public @Nullable Impact flush() {
    Impact waiting = null;
    for (int age = WAIT_BLOCKS - 1; age >= LEAST_WAIT_BLOCKS && waiting == null; age--) {
      waiting = at(age);
    }
    history.clear();
    return waiting;
  }

  /** When the latest step ended. */
  public long nowUs() {
    return nowUs;
  }

  private @Nullable Impact at(int age) {
    double peakG = history.peakG(age);
    if (peakG < LEAST_PEAK_G
        || history.count() <= age + LEAD_BLOCKS / 2
        || history.peakG(0, age) > peakG
        || history.peakG(age + 1, age + 1 + LEAD_BLOCKS) >= peakG) {
      return null;
    }
    boolean turned =
        Vectors.cosine(Impact.before(history, age), Impact.after(history, age)) < TURNED;
    boolean standsOut =
        peakG >= LEAST_STUMBLE_G && peakG >= ABOVE_USUAL * Impact.usualPeakG(history, age);
    long timeUs = nowUs - age * BLOCK_US - BLOCK_US / 2;
    return turned || standsOut ? Impact.measure(history, age, timeUs, upKnown) : null;
  }

  @Override
  public void persist(StateIo io) {
    history.persist(io);
    nowUs = io.keep(nowUs);
    upKnown = io.keep(upKnown);
  }
}
