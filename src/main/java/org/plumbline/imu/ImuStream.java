package org.plumbline.imu;

import java.util.function.Consumer;
import org.plumbline.domain.Axes;
import org.plumbline.domain.Axis;
import org.plumbline.domain.Evidence;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Mount;
import org.plumbline.signal.Resampler;
import org.plumbline.signal.Vectors;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** Turns one device's ordered frames into {@link ImuSample}s, live and for training alike. */
public final class ImuStream implements Stateful {
  /** The longest gap that is interpolated. After a longer one the stream starts afresh. */
  public static final long LONGEST_BRIDGE_US = 1_000_000;

  /** Takes the steps, and hears of faults in time with them. */
  public interface Listener extends Consumer<ImuSample> {
    /** Called once a second of readings; {@link #fault} may have changed. */
    default void checked(long timeUs) {}
  }

  private final Resampler resampler = new Resampler(6, ImuSample.STEP_US, LONGEST_BRIDGE_US);
  private final SensorCheck check = new SensorCheck();
  private final Orientation orientation;
  private final double[] reading = new double[6];
  private final ImuSample sample = new ImuSample();
  private final Mount mount;
  private final Axis[] directions = new Axis[3];
  private long nextIndex = -1;
  private double peakMs2;
  private int goodReadings;
  private int lostReadings;
  private boolean hasGyro;

  public ImuStream(Mount mount) {
    this.mount = mount;
    orientation = new Orientation(mount);
    pointAxes();
  }

  /** Adds a frame that has acceleration. */
  public void accept(Frame frame, Consumer<ImuSample> out) {
    Resampler.Sink sink = (index, values, bridged) -> out.accept(step(index, values, bridged));
    float[] acc = frame.accMs2();
    float[] gyro = frame.gyroRads();
    hasGyro = frame.hasGyro();
    for (int i = 0; i < frame.size(); i++) {
      for (int axis = 0; axis < 3; axis++) {
        reading[axis] = acc[3 * i + axis];
        reading[3 + axis] = hasGyro ? gyro[3 * i + axis] : 0;
      }
      long timeUs = frame.timesUs()[i];
      double size = Vectors.length(reading);
      if (check.accept(timeUs, reading, size) && out instanceof Listener listener) {
        listener.checked(timeUs);
      }
      // Some loggers write a lost reading as zeros. No real fall is that clean.
      if (size == 0) {
        lostReadings++;
      } else {
        goodReadings++;
        peakMs2 = size > peakMs2 ? size : peakMs2;
        resampler.accept(timeUs, reading, sink);
      }
    }
  }

  /** Ends the stream. */
  public void flush(Consumer<ImuSample> out) {
    resampler.flush((index, values, bridged) -> out.accept(step(index, values, bridged)));
  }

  public Axes axes() {
    return orientation.axes();
  }

  /** The best that can be said of the posture while up is not known. */
  public boolean mayBeStanding() {
    return orientation.mayBeStanding();
  }

  public SensorFault fault() {
    return check.fault() == SensorFault.NONE && orientation.miswornDeg() > 0
        ? SensorFault.MISWORN
        : check.fault();
  }

  /** The present fault, in words and figures. */
  public Evidence faultEvidence() {
    return fault()
        .evidence(fault() == SensorFault.MISWORN ? orientation.miswornDeg() : check.value());
  }

  private ImuSample step(long index, double[] values, boolean bridged) {
    double size = Vectors.length(values);
    sample.usable = !check.fault().blinds();
    boolean turned = sample.usable && orientation.accept(values, size);
    if (turned) {
      pointAxes();
    }
    for (int direction = 0; direction < 3; direction++) {
      Axis axis = directions[direction];
      sample.accMs2[direction] = axis.sign() * values[axis.index()];
      sample.gyroRads[direction] = axis.sign() * values[3 + axis.index()];
    }
    sample.peakMs2 = Math.max(peakMs2, size);
    sample.index = index;
    sample.timeUs = resampler.timeUs(index);
    sample.hasGyro = hasGyro;
    sample.bridged = bridged;
    sample.lostShare = bridged ? 1 : lostReadings / Math.max(1.0, goodReadings + lostReadings);
    sample.restart = turned || index != nextIndex;
    sample.upKnown = orientation.known();
    nextIndex = sample.usable ? index + 1 : -1;
    peakMs2 = 0;
    goodReadings = 0;
    lostReadings = 0;
    return sample;
  }

  private void pointAxes() {
    Axis up = orientation.up();
    Axis forward = mount.forwardFor(up);
    directions[ImuSample.UP] = up;
    directions[ImuSample.FORWARD] = forward;
    directions[ImuSample.RIGHT] = up.rightOf(forward);
  }

  @Override
  public void persist(StateIo io) {
    resampler.persist(io);
    check.persist(io);
    orientation.persist(io);
    nextIndex = io.keep(nextIndex);
    peakMs2 = io.keep(peakMs2);
    goodReadings = io.keep(goodReadings);
    lostReadings = io.keep(lostReadings);
    hasGyro = io.keep(hasGyro);
    pointAxes();
  }
}
