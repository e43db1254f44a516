package org.plumbline.monitor;

import org.jspecify.annotations.Nullable;
import org.plumbline.alerting.Scope;
import org.plumbline.domain.Activity;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Mount;
import org.plumbline.domain.SwayWindow.Source;
import org.plumbline.imu.ImuSample;
import org.plumbline.imu.ImuStream;
import org.plumbline.imu.SensorFault;
import org.plumbline.state.StateIo;
import org.plumbline.sway.Stance;
import org.plumbline.sway.SwayAnalysis;
import org.plumbline.sway.SwayStep;

/** A worn sensor: activity and falls from the raw steps, then sway while the person is upright. */
final class ImuTrack implements Track {
  private final Mount mount;
  private final ImuStream stream;
  private final MotionStage motion;
  private final EmgStage emg;
  private final @Nullable SwayAnalysis sway;
  private final SwayStep step = new SwayStep();
  private double peakMs2;

  /** With {@code withSway} false, a better source of sway comes in the same frames. */
  ImuTrack(Mount mount, EmgStage emg, boolean withSway) {
    this.mount = mount;
    this.emg = emg;
    stream = new ImuStream(mount);
    motion = new MotionStage(mount.placement());
    sway =
        withSway && mount.placement().onTrunk()
            ? new SwayAnalysis(Source.IMU_ESTIMATE, mount.placement())
            : null;
  }

  @Override
  public void accept(Frame frame, Scope scope, Listener listener) {
    stream.accept(
        frame,
        new ImuStream.Listener() {
          @Override
          public void accept(ImuSample sample) {
            step(sample, scope, listener);
          }

          @Override
          public void checked(long timeUs) {
            listener.checked(
                timeUs, stream.fault() == SensorFault.NONE ? null : stream.faultEvidence());
          }
        });
  }

  @Override
  public void silent(Scope scope) {
    motion.silent(scope);
  }

  @Override
  public void finish(Scope scope, Listener listener) {
    stream.flush(sample -> step(sample, scope, listener));
    motion.finish(scope);
    emg.finishImu(scope);
    if (sway != null) {
      sway.finish(scope);
    }
  }

  private void step(ImuSample sample, Scope scope, Listener listener) {
    boolean faulty = stream.fault() != SensorFault.NONE;
    if (sample.usable) {
      motion.accept(sample, scope);
      emg.accept(sample, mount, scope);
    }
    if (sway != null && sample.usable) {
      System.arraycopy(sample.accMs2, 0, step.values, 0, 3);
      step.index = sample.index;
      step.timeUs = sample.timeUs;
      step.lostShare = sample.lostShare;
      step.restart = sample.restart;
      step.faulty = faulty;
      step.stance = stance(sample);
      step.axes = stream.axes();
      sway.accept(step, scope);
    }
    peakMs2 = sample.peakMs2 > peakMs2 ? sample.peakMs2 : peakMs2;
    if ((sample.index + 1) % ImuSample.RATE_HZ == 0) {
      long secondUs = sample.timeUs + ImuSample.STEP_US - 1_000_000;
      listener.status(
          sample.usable
              ? new StatusReport(secondUs, motion.activity(), stream.axes(), sway, faulty, peakMs2)
              : new StatusReport(secondUs, Activity.UNKNOWN, stream.axes(), null, true, peakMs2));
      peakMs2 = 0;
    }
  }

  private Stance stance(ImuSample sample) {
    if (sample.upKnown) {
      return motion.stance();
    }
    return stream.mayBeStanding() ? Stance.UNSURE : Stance.NOT_UPRIGHT;
  }

  @Override
  public void persist(StateIo io) {
    stream.persist(io);
    motion.persist(io);
    if (sway != null) {
      sway.persist(io);
    }
    peakMs2 = io.keep(peakMs2);
  }
}
