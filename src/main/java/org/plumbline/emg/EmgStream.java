package org.plumbline.emg;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Evidence;
import org.plumbline.domain.Frame;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * Turns one device's ordered frames into {@link EmgWindow}s, live and for training alike. It starts
 * afresh after a gap, and when the channels or the rate change.
 */
public final class EmgStream implements Stateful {
  private static final double SLOWEST_HZ = 500;
  private static final double FASTEST_HZ = 4000;

  /** How far a rate may be from another and count as the same. */
  static final double RATE_TOLERANCE = 0.05;

  /** A window may bridge a loss this long. */
  private static final long LONGEST_STEP_US = 25_000;

  private static final int SAMPLES_BETWEEN_RATE_CHECKS = 2048;

  private final List<Electrode> electrodes = new ArrayList<>();
  private List<String> channels = List.of();
  private RateProbe probe = new RateProbe();
  private @Nullable Windower windower;
  private double rateHz;
  private long lastUs = Long.MIN_VALUE;
  private long checkedUs;
  private int sinceCheck;

  /** Adds a frame that has EMG. A sample dated before the one before it is passed over. */
  public void accept(Frame frame, Consumer<EmgWindow> out) {
    if (!frame.emgChannels().equals(channels)) {
      channels = List.copyOf(frame.emgChannels());
      electrodes.clear();
      channels.forEach(channel -> electrodes.add(new Electrode()));
      restart();
    }
    for (int i = 0; i < frame.size(); i++) {
      long timeUs = frame.timesUs()[i];
      if (timeUs >= lastUs) {
        accept(timeUs, frame.emgMv(), i * channels.size(), out);
      }
    }
  }

  private void accept(long timeUs, float[] emgMv, int offset, Consumer<EmgWindow> out) {
    // Before a run has begun, long steps may be a slow device's own, which the probe has to see.
    long longestUs = windower == null ? 1_000_000 : LONGEST_STEP_US;
    if (timeUs > lastUs + longestUs || (windower != null && rateHasChanged(timeUs))) {
      restart();
    }
    lastUs = timeUs;
    if (windower != null) {
      windower.accept(timeUs, emgMv, offset, out);
      return;
    }
    probe.add(timeUs, emgMv, offset, channels.size());
    if (probe.size() == RateProbe.SAMPLES) {
      begin(out);
    }
  }

  private void begin(Consumer<EmgWindow> out) {
    RateProbe held = probe;
    restart();
    rateHz = held.rateHz();
    if (usable(rateHz)) {
      for (int i = 0; i < held.size(); i++) {
        if (windower == null || held.timeUs(i) - held.timeUs(i - 1) > LONGEST_STEP_US) {
          windower = new Windower(channels, electrodes, rateHz);
        }
        windower.accept(held.timeUs(i), held.valuesMv(), i * channels.size(), out);
      }
      checkedUs = lastUs;
      sinceCheck = 0;
    }
  }

  private boolean rateHasChanged(long timeUs) {
    if (++sinceCheck < SAMPLES_BETWEEN_RATE_CHECKS) {
      return false;
    }
    double measuredHz = 1e6 * sinceCheck / (timeUs - checkedUs);
    checkedUs = timeUs;
    sinceCheck = 0;
    return Math.abs(measuredHz / rateHz - 1) > RATE_TOLERANCE;
  }

  private void restart() {
    windower = null;
    probe = new RateProbe();
  }

  private static boolean usable(double hz) {
    return hz >= SLOWEST_HZ * (1 - RATE_TOLERANCE) && hz <= FASTEST_HZ * (1 + RATE_TOLERANCE);
  }

  /** What is wrong with the rate, or with the first bad electrode; null if nothing is. */
  public @Nullable Evidence fault() {
    if (rateHz > 0 && !usable(rateHz)) {
      String reason =
          String.format(Locale.ROOT, "EMG comes at %.0f Hz: send 500 to 4,000 Hz", rateHz);
      double limitHz = rateHz < SLOWEST_HZ ? SLOWEST_HZ : FASTEST_HZ;
      return Evidence.of("emg_rate", reason, "rate_hz", rateHz, limitHz);
    }
    for (int c = 0; c < channels.size(); c++) {
      Evidence fault = electrodes.get(c).fault(channels.get(c));
      if (fault != null) {
        return fault;
      }
    }
    return null;
  }

  /** Whether the last whole second of a channel shows its muscle's amplitude. */
  boolean measurable(int channel) {
    return electrodes.get(channel).measurable();
  }

  @Override
  public void persist(StateIo io) {
    List<String> names = new ArrayList<>(channels);
    io.keepAll(names, () -> "", (name, each) -> each.keep(name));
    channels = List.copyOf(names);
    io.keepAll(electrodes, Electrode::new);
    probe.persist(io);
    rateHz = io.keep(rateHz);
    windower = io.keepOptional(windower, () -> new Windower(channels, electrodes, rateHz));
    lastUs = io.keep(lastUs);
    checkedUs = io.keep(checkedUs);
    sinceCheck = io.keep(sinceCheck);
  }
}
