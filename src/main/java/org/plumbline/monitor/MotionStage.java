package org.plumbline.monitor;

import org.plumbline.alerting.Scope;
import org.plumbline.domain.Activity;
import org.plumbline.domain.Placement;
import org.plumbline.imu.ImuSample;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;
import org.plumbline.sway.Stance;

/** What the wearer of one IMU is doing: activity, falls, and whether sway can be assessed. */
final class MotionStage implements Stateful {
  private final Placement placement;
  private boolean upright;

  MotionStage(Placement placement) {
    this.placement = placement;
  }

  /** Adds a usable step. */
  void accept(ImuSample sample, Scope scope) {
    upright = placement.onTrunk() && sample.accMs2[ImuSample.UP] > 5;
  }

  /** Ends the stream. */
  void finish(Scope scope) {}

  Activity activity() {
    return Activity.UNKNOWN;
  }

  /** Asked after each step for which up is known. A window is assessed if all its steps are. */
  Stance stance() {
    return upright ? Stance.UNSURE : Stance.NOT_UPRIGHT;
  }

  @Override
  public void persist(StateIo io) {
    upright = io.keep(upright);
  }
}
