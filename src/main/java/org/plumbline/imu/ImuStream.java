package org.plumbline.imu;

import java.util.function.Consumer;
import org.plumbline.domain.Axes;
import org.plumbline.domain.Axis;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Mount;
import org.plumbline.signal.Resampler;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** Turns one device's ordered frames into {@link ImuSample}s, live and for training alike. */
public final class ImuStream implements Stateful {
  private static final long LONGEST_BRIDGE_US = 1_000_000;

  private final Resampler resampler = new Resampler(6, ImuSample.STEP_US, LONGEST_BRIDGE_US);
  private final double[] reading = new double[6];
  private final ImuSample sample = new ImuSample();
  private final Mount mount;
  private long nextIndex = -1;
  private double peakSquared;
  private boolean hasGyro;

  public ImuStream(Mount mount) {
    this.mount = mount;
  }

  /** Adds a frame that has acceleration. */
  public void accept(Frame frame, Consumer<ImuSample> out) {
    Resampler.Sink sink = (index, values, bridged) -> out.accept(step(index, values, bridged));
    float[] acc = frame.accMs2();
    float[] gyro = frame.gyroRads();
    hasGyro = frame.hasGyro();
    for (int i = 0; i < frame.size(); i++) {
      double squared = 0;
      for (int axis = 0; axis < 3; axis++) {
        reading[axis] = acc[3 * i + axis];
        reading[3 + axis] = hasGyro ? gyro[3 * i + axis] : 0;
        squared += reading[axis] * reading[axis];
      }
      // Some loggers write a lost reading as zeros. No real fall is that clean.
      if (squared > 0) {
        peakSquared = Math.max(peakSquared, squared);
        resampler.accept(frame.timesUs()[i], reading, sink);
      }
    }
  }

  /** Ends the stream. */
  public void flush(Consumer<ImuSample> out) {
    resampler.flush((index, values, bridged) -> out.accept(step(index, values, bridged)));
  }

  public Axes axes() {
    if (mount.up() == null) {
      return Axes.UP_UNKNOWN;
    }
    return mount.forward() == null ? Axes.FORWARD_ASSUMED : Axes.GIVEN;
  }

  private ImuSample step(long index, double[] values, boolean bridged) {
    Axis up = mount.up() == null ? Axis.PLUS_Y : mount.up();
    Axis forward = mount.forwardFor(up);
    project(values, up, ImuSample.UP);
    project(values, forward, ImuSample.FORWARD);
    project(values, up.rightOf(forward), ImuSample.RIGHT);
    double meanSquared = values[0] * values[0] + values[1] * values[1] + values[2] * values[2];
    sample.peakMs2 = Math.sqrt(Math.max(peakSquared, meanSquared));
    sample.index = index;
    sample.timeUs = resampler.timeUs(index);
    sample.hasGyro = hasGyro;
    sample.bridged = bridged;
    sample.restart = index != nextIndex;
    sample.upKnown = mount.up() != null;
    nextIndex = index + 1;
    peakSquared = 0;
    return sample;
  }

  private void project(double[] values, Axis axis, int direction) {
    sample.accMs2[direction] = axis.sign() * values[axis.index()];
    sample.gyroRads[direction] = axis.sign() * values[3 + axis.index()];
  }

  @Override
  public void persist(StateIo io) {
    resampler.persist(io);
    nextIndex = io.keep(nextIndex);
    peakSquared = io.keep(peakSquared);
    hasGyro = io.keep(hasGyro);
  }
}
