package org.plumbline.monitor;

import org.plumbline.alerting.Scope;
import org.plumbline.domain.Activity;
import org.plumbline.domain.Axes;
import org.plumbline.domain.Evidence;
import org.plumbline.domain.Frame;
import org.plumbline.state.StateIo;

/** Feeds one device's EMG to the person's {@link EmgStage}, and looks in on it each second. */
final class EmgTrack implements Track {
  private static final long SECOND_US = 1_000_000;

  private final EmgStage emg;
  private boolean started;
  private long secondStartUs;

  EmgTrack(EmgStage emg) {
    this.emg = emg;
  }

  @Override
  public void accept(Frame frame, Scope scope, Listener listener) {
    if (!started) {
      started = true;
      secondStartUs = frame.firstUs();
    }
    // Cutting the frame at each second makes an alert's time independent of the frame's size.
    int from = 0;
    for (int i = 0; frame.lastUs() >= secondStartUs + SECOND_US; i++) {
      long timeUs = frame.timesUs()[i];
      if (timeUs >= secondStartUs + SECOND_US) {
        if (i > from) {
          emg.accept(frame.slice(from, i), scope);
        }
        from = i;
        Evidence fault = emg.fault(scope.device());
        listener.checked(secondStartUs + SECOND_US, fault);
        listener.status(
            new StatusReport(secondStartUs, Activity.UNKNOWN, Axes.GIVEN, null, fault != null, 0));
        secondStartUs = timeUs - (timeUs - secondStartUs) % SECOND_US;
      }
    }
    emg.accept(from == 0 ? frame : frame.slice(from, frame.size()), scope);
  }

  @Override
  public void finish(Scope scope, Listener listener) {
    emg.finishEmg(scope);
  }

  @Override
  public void persist(StateIo io) {
    started = io.keep(started);
    secondStartUs = io.keep(secondStartUs);
  }
}
