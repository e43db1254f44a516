package org.plumbline.monitor;

import org.jspecify.annotations.Nullable;
import org.plumbline.alerting.Scope;
import org.plumbline.domain.Command;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Mount;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** One person's timed trial, while one is under way. Unless cancelled, it ends in one result. */
final class TrialStage implements Stateful {
  private @Nullable LiveTrial trial;

  /** The last trial to be started or cancelled, so that a repeated command changes nothing. */
  private String knownId = "";

  /** Starts or cancels a trial, and passes over other commands. */
  void apply(Command command, Scope scope) {
    if (command instanceof Command.StartTrial start && !start.trialId().equals(knownId)) {
      end("ended early by the next trial", scope);
      knownId = start.trialId();
      trial = new LiveTrial(start, scope.arrivalMs());
      trial.refusal().ifPresent(reason -> end(reason, scope));
    } else if (command instanceof Command.CancelTrial cancel) {
      if (trial == null || cancel.trialId().equals(knownId)) {
        knownId = cancel.trialId();
        trial = null;
      }
    }
  }

  /** Adds an ordered frame of any of the person's devices. */
  void accept(Frame frame, Mount mount, Scope scope) {
    // Whether the timer or a late frame came first must not change the outcome.
    advance(scope.arrivalMs(), scope);
    if (trial != null && trial.accept(frame, mount, scope.arrivalMs())) {
      end("", scope);
    }
  }

  /** The broker time at which {@link #advance} is due, or {@code Long.MAX_VALUE} with no trial. */
  long deadlineMs() {
    return trial == null ? Long.MAX_VALUE : trial.deadlineMs();
  }

  void advance(long brokerMs, Scope scope) {
    if (brokerMs >= deadlineMs()) {
      end("", scope);
    }
  }

  private void end(String reason, Scope scope) {
    if (trial != null) {
      scope.emit(trial.result(scope.person(), reason));
      trial = null;
    }
  }

  @Override
  public void persist(StateIo io) {
    knownId = io.keep(knownId);
    trial = io.keepOptional(trial, LiveTrial::new);
  }
}
