package org.plumbline.monitor;

import org.jspecify.annotations.Nullable;
import org.plumbline.alerting.Scope;
import org.plumbline.domain.Evidence;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Mount;
import org.plumbline.imu.ImuSample;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** One person's EMG, joined with their IMU. The scope of each call names the device. */
final class EmgStage implements Stateful {
  /** Adds an ordered frame that has EMG. */
  void accept(Frame frame, Scope scope) {}

  /** Adds a usable step of any IMU that the person wears. */
  void accept(ImuSample sample, Mount mount, Scope scope) {}

  /** The broker time at which {@link #advance} is due, or {@code Long.MAX_VALUE}. */
  long deadlineMs() {
    return Long.MAX_VALUE;
  }

  void advance(long brokerMs, Scope scope) {}

  /** The scope's device has ended its run of EMG frames. */
  void finishEmg(Scope scope) {}

  /** The scope's device has ended its run of IMU frames. */
  void finishImu(Scope scope) {}

  /** What is wrong with that device's electrodes, if anything. The monitor raises the alert. */
  @Nullable Evidence fault(String device) {
    return null;
  }

  @Override
  public void persist(StateIo io) {}
}
