package org.plumbline.monitor;

import org.jspecify.annotations.Nullable;
import org.plumbline.alerting.Scope;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Mount;
import org.plumbline.domain.Reject;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** One stream of frames from a device, put in order and analysed. */
final class Lane implements Stateful {
  private final Sequencer sequencer;
  private final EmgStage emg;
  private final TrialStage trial;
  private @Nullable Tracks tracks;

  Lane(MonitorSettings settings, EmgStage emg, TrialStage trial) {
    sequencer = new Sequencer(settings.reorderMs());
    this.emg = emg;
    this.trial = trial;
  }

  Sequencer sequencer() {
    return sequencer;
  }

  void silent(Scope scope) {
    if (tracks != null) {
      tracks.silent(scope);
    }
  }

  boolean isFaulty() {
    return tracks != null && tracks.anyFaulty();
  }

  /** What the sequencer's frames go to. A changed mount starts the analysis afresh. */
  Sequencer.Listener analysis(Mount mount, Tracks.Report report) {
    return new Sequencer.Listener() {
      @Override
      public void frame(Frame frame, long arrivalMs) {
        if (tracks != null && !tracks.mount().equals(mount)) {
          runEnded();
        }
        if (tracks == null) {
          tracks = new Tracks(mount, emg);
        }
        tracks.accept(frame, report);
        trial.accept(frame, mount, report.scope());
      }

      @Override
      public void runEnded() {
        if (tracks != null) {
          tracks.finish(report);
          tracks = null;
        }
      }

      @Override
      public void reject(Reject reject) {
        report.scope().emit(reject);
      }
    };
  }

  @Override
  public void persist(StateIo io) {
    sequencer.persist(io);
    tracks = io.keepOptional(tracks, () -> new Tracks(Mount.UNKNOWN, emg));
  }
}
