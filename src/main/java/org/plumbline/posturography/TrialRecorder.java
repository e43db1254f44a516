package org.plumbline.posturography;

import org.plumbline.domain.Frame;
import org.plumbline.domain.Mount;
import org.plumbline.domain.Person;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * Collects the samples of one trial, live or from a file. Each kind of signal is taken from the
 * first device that sends it. The path comes from a force plate if there is one, else from
 * displacement, else from the IMU.
 */
public final class TrialRecorder implements Stateful {
  /** Samples after this are left out, with a note. */
  public static final int LONGEST_SECONDS = 300;

  private final Track copCm = new Track(2);
  private final Track swayCm = new Track(2);
  private final Track accMs2 = new Track(3);
  private final Track gyroRads = new Track(3);

  /** Adds a frame. Each device's frames must come in order. */
  public void accept(Frame frame) {
    String device = frame.device();
    for (int i = 0; i < frame.size(); i++) {
      long timeUs = frame.timesUs()[i];
      if (frame.hasCop()) {
        copCm.add(device, timeUs, frame.copCm(), i);
      }
      if (frame.hasSway()) {
        swayCm.add(device, timeUs, frame.swayCm(), i);
      }
      if (frame.hasAcc() && isLostReading(frame.accMs2(), i)) {
        continue;
      }
      if (frame.hasAcc()) {
        accMs2.add(device, timeUs, frame.accMs2(), i);
      }
      if (frame.hasGyro()) {
        gyroRads.add(device, timeUs, frame.gyroRads(), i);
      }
    }
  }

  private static boolean isLostReading(float[] acc, int sample) {
    return acc[3 * sample] == 0 && acc[3 * sample + 1] == 0 && acc[3 * sample + 2] == 0;
  }

  /** Whether nothing has come that a trial can use. */
  public boolean isEmpty() {
    return copCm.size() + swayCm.size() + accMs2.size() + gyroRads.size() == 0;
  }

  /** Whether samples were left out for coming after {@link #LONGEST_SECONDS}. */
  public boolean isTooLong() {
    return copCm.overflowed() || swayCm.overflowed() || accMs2.overflowed();
  }

  /** Analyses what was recorded. Odd signals give notes, never exceptions. */
  public TrialResult finish(Person person, Mount mount, TrialSettings settings) {
    return new TrialAnalysis(person, mount, settings).run(copCm, swayCm, accMs2, gyroRads);
  }

  @Override
  public void persist(StateIo io) {
    copCm.persist(io);
    swayCm.persist(io);
    accMs2.persist(io);
    gyroRads.persist(io);
  }
}
