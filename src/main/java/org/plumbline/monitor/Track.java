package org.plumbline.monitor;

import org.jspecify.annotations.Nullable;
import org.plumbline.alerting.Scope;
import org.plumbline.domain.Evidence;
import org.plumbline.domain.Frame;
import org.plumbline.state.Stateful;

/** The analysis of one kind of signal through one run of a device's ordered frames. */
sealed interface Track extends Stateful permits ImuTrack, PositionTrack, EmgTrack {
  /** Hears from a track about once a second of signal. */
  interface Listener {
    void status(StatusReport report);

    /** What is wrong with the signal at that time, or null if nothing is. */
    void checked(long timeUs, @Nullable Evidence fault);
  }

  void accept(Frame frame, Scope scope, Listener listener);

  /** Says that the device has gone silent. It may come back. */
  default void silent(Scope scope) {}

  void finish(Scope scope, Listener listener);
}
