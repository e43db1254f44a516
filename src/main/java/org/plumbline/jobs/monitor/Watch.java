package org.plumbline.jobs.monitor;

import org.jspecify.annotations.Nullable;
import org.plumbline.jobs.StatefulCodec;
import org.plumbline.monitor.MonitorSettings;
import org.plumbline.monitor.PersonMonitor;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** All that the job keeps for one subject: their monitor, and what it takes to drive it. */
final class Watch implements Stateful {
  static final long NO_TIMER = Long.MAX_VALUE;
  private static final byte[] NOTHING = new byte[0];

  /** The broker time of the latest frame or command. */
  long heardMs;

  /** The time of this subject's one timer. */
  long timerMs = NO_TIMER;

  /** Whether the registry has had this person, so that their absence means a discharge. */
  boolean admitted;

  /** How many frames in a row the analysis has failed on. */
  int failures;

  /** The latest look-up in the registry. It is not saved. */
  Registry.@Nullable Entries entries;

  /** The monitor stays in bytes until it is needed, since only the operator has its settings. */
  private byte[] saved = NOTHING;

  private @Nullable PersonMonitor monitor;

  PersonMonitor monitor(MonitorSettings settings) {
    if (monitor == null) {
      PersonMonitor blank = new PersonMonitor(settings);
      monitor = saved.length == 0 ? blank : StateIo.restore(saved, blank);
      saved = NOTHING;
    }
    return monitor;
  }

  /**
   * Flink copies a watch that a checkpoint is still writing, and goes on with the copy. So the copy
   * gets the live monitor and this one keeps its bytes, which spares building a monitor anew.
   */
  private synchronized Watch handOver() {
    Watch copy = new Watch();
    copy.heardMs = heardMs;
    copy.timerMs = timerMs;
    copy.admitted = admitted;
    copy.failures = failures;
    copy.saved = saved;
    copy.monitor = monitor;
    saved = monitor == null ? saved : StateIo.save(monitor);
    monitor = null;
    return copy;
  }

  /** Gives up the monitor's memory. */
  void reset() {
    monitor = null;
    saved = NOTHING;
    failures = 0;
  }

  @Override
  public synchronized void persist(StateIo io) {
    heardMs = io.keep(heardMs);
    timerMs = io.keep(timerMs);
    admitted = io.keep(admitted);
    failures = io.keep(failures);
    if (monitor == null) {
      saved = io.keep(saved);
    } else {
      io.keep(StateIo.save(monitor));
    }
  }

  /** How Flink stores a watch. */
  static final class Stored implements StatefulCodec<Watch> {
    private static final long serialVersionUID = 1L;

    @Override
    public Class<Watch> type() {
      return Watch.class;
    }

    @Override
    public Watch blank() {
      return new Watch();
    }

    @Override
    public Watch copy(Watch value) {
      return value.handOver();
    }
  }
}
