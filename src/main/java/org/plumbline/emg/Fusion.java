package org.plumbline.emg;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.plumbline.imu.ImuSample;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * Joins each EMG window to the IMU's means over the same time. Whichever comes first waits for the
 * other, so the order in which the two devices' frames are read changes nothing. The wait is timed
 * on the broker's clock, on which a partition that is merely read late has not fallen silent.
 */
public final class Fusion implements Stateful {
  /** How long a window waits before the IMU counts as stopped. */
  static final long WAIT_MS = 2000;

  /** Two minutes. */
  static final int MOST_WINDOWS = 2400;

  /** Five minutes: the lighter stream runs further ahead in a backlog. */
  static final int MOST_READINGS = 300 * ImuSample.RATE_HZ;

  /** One minute, while there is no sign that this person wears EMG at all. */
  private static final int MOST_READINGS_ALONE = 60 * ImuSample.RATE_HZ;

  /**
   * The means end one IMU step before the window does. That step is not complete until the IMU's
   * next frame, and waiting for it would delay every other decision by a whole frame.
   */
  private static final long LEAD_US = ImuSample.STEP_US;

  private static final int MEANS = MovementInputs.IMU.size();

  /**
   * A window on its way to a model.
   *
   * @param first whether it starts a run of windows
   * @param inputs as {@link MovementInputs} lays them out; none for a window not to be trusted
   */
  public record Window(long endUs, boolean first, float[] inputs, long arrivalMs) {
    public boolean hasImu() {
      return inputs.length > 0 && !Float.isNaN(inputs[inputs.length - 1]);
    }

    public long startUs() {
      return endUs - EmgWindow.LENGTH_US;
    }
  }

  private record Reading(long middleUs, float[] values, long arrivalMs) {}

  private final Deque<Window> windows = new ArrayDeque<>();
  private final Deque<Reading> readings = new ArrayDeque<>();
  private long imuReachedUs = Long.MIN_VALUE;
  private boolean imuStopped;
  private boolean hasEmg;

  /** Adds a window, which comes out when the IMU has passed it; at once if it need not wait. */
  public void accept(Window window, boolean wait, Consumer<Window> out) {
    hasEmg = true;
    windows.add(window);
    if (windows.size() > MOST_WINDOWS) {
      out.accept(join(windows.remove()));
    }
    release(!wait || imuStopped, out);
  }

  public void accept(ImuSample sample, long arrivalMs, Consumer<Window> out) {
    long middleUs = sample.timeUs + ImuSample.STEP_US / 2;
    if (middleUs <= imuReachedUs) {
      return;
    }
    imuReachedUs = middleUs;
    imuStopped = false;
    float[] values = new float[MEANS];
    for (int d = 0; d < 3; d++) {
      values[d] = (float) sample.accMs2[d];
      values[3 + d] = (float) sample.gyroRads[d];
    }
    readings.add(new Reading(middleUs, values, arrivalMs));
    if (readings.size() > (hasEmg ? MOST_READINGS : MOST_READINGS_ALONE)) {
      readings.remove();
    }
    release(false, out);
  }

  /** Gives up on whatever has waited too long for the other device. */
  void advance(long brokerMs, Consumer<Window> out) {
    if (!windows.isEmpty() && windows.element().arrivalMs() + WAIT_MS <= brokerMs) {
      imuStopped(out);
    }
    while (!readings.isEmpty() && readings.element().arrivalMs() + 2 * WAIT_MS <= brokerMs) {
      readings.remove();
    }
  }

  /** When {@link #advance} next has work; {@code Long.MAX_VALUE} for never. */
  long nextDeadlineMs() {
    // Readings are cleared late and many at once, to spare timers.
    long clearMs =
        readings.isEmpty() ? Long.MAX_VALUE : readings.element().arrivalMs() + 3 * WAIT_MS;
    return windows.isEmpty() ? clearMs : Math.min(clearMs, windows.element().arrivalMs() + WAIT_MS);
  }

  /** Lets every window go, and the later ones too until the IMU is heard again. */
  public void imuStopped(Consumer<Window> out) {
    imuStopped = true;
    release(true, out);
  }

  boolean waiting() {
    return !windows.isEmpty();
  }

  /** Drops the windows that wait, whose inputs were laid out for a model no longer in use. */
  void forgetWindows() {
    windows.clear();
  }

  private void release(boolean all, Consumer<Window> out) {
    while (!windows.isEmpty()
        && (all || imuReachedUs >= windows.element().endUs() - LEAD_US - ImuSample.STEP_US)) {
      out.accept(join(windows.remove()));
    }
  }

  private Window join(Window window) {
    while (!readings.isEmpty() && readings.element().middleUs() < window.startUs() - LEAD_US) {
      readings.remove();
    }
    double[] sums = new double[MEANS];
    int count = 0;
    for (Reading reading : readings) {
      if (reading.middleUs() >= window.endUs() - LEAD_US) {
        break;
      }
      Arrays.setAll(sums, i -> sums[i] + reading.values()[i]);
      count++;
    }
    boolean covered = 2L * count * ImuSample.STEP_US >= EmgWindow.LENGTH_US;
    float[] inputs = window.inputs();
    for (int i = 0; i < MEANS && inputs.length > 0; i++) {
      inputs[inputs.length - MEANS + i] = covered ? (float) (sums[i] / count) : Float.NaN;
    }
    return window;
  }

  @Override
  public void persist(StateIo io) {
    keep(
        io,
        windows,
        new Window(0, false, new float[0], 0),
        (w, each) ->
            new Window(
                each.keep(w.endUs()),
                each.keep(w.first()),
                each.keep(w.inputs()),
                each.keep(w.arrivalMs())));
    keep(
        io,
        readings,
        new Reading(0, new float[0], 0),
        (r, each) ->
            new Reading(each.keep(r.middleUs()), each.keep(r.values()), each.keep(r.arrivalMs())));
    imuReachedUs = io.keep(imuReachedUs);
    imuStopped = io.keep(imuStopped);
    hasEmg = io.keep(hasEmg);
  }

  private static <T> void keep(
      StateIo io, Deque<T> queue, T blank, BiFunction<T, StateIo, T> each) {
    List<T> items = new ArrayList<>(queue);
    io.keepAll(items, () -> blank, each);
    if (io.restoring()) {
      queue.clear();
      queue.addAll(items);
    }
  }
}
