package org.plumbline.monitor;

import org.plumbline.alerting.Scope;
import org.plumbline.domain.Command;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Mount;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** One person's timed trial, while one is under way. */
final class TrialStage implements Stateful {
  /** Starts or cancels a trial, and passes over other commands. */
  void apply(Command command, Scope scope) {}

  /** Adds an ordered frame of any of the person's devices. */
  void accept(Frame frame, Mount mount, Scope scope) {}

  /** The broker time at which {@link #advance} is due, or {@code Long.MAX_VALUE} with no trial. */
  long deadlineMs() {
    return Long.MAX_VALUE;
  }

  void advance(long brokerMs, Scope scope) {}

  @Override
  public void persist(StateIo io) {}
}
