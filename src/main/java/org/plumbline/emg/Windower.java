package org.plumbline.emg;

import java.util.List;
import java.util.function.Consumer;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** Filters an unbroken run of samples at a known rate, and cuts it into windows. */
final class Windower implements Stateful {
  private static final int WINDOWS_PER_S = (int) (1_000_000 / EmgWindow.HOP_US);

  private final List<String> channels;
  private final List<Electrode> electrodes;
  private final double rateHz;
  private final EmgFilter[] filters;
  private final float[][] ringsMv;
  private final double[][] samplesMv;
  private final boolean[] flat;
  private final int length;
  private long samples;
  private long windows;

  Windower(List<String> channels, List<Electrode> electrodes, double rateHz) {
    this.channels = channels;
    this.electrodes = electrodes;
    this.rateHz = rateHz;
    length = (int) samplesBy(0);
    filters = new EmgFilter[channels.size()];
    for (int c = 0; c < filters.length; c++) {
      filters[c] = new EmgFilter(rateHz);
    }
    ringsMv = new float[filters.length][length];
    samplesMv = new double[filters.length][length];
    flat = new boolean[filters.length];
  }

  /** Whether a window completes a whole second of its run. */
  static boolean endsSecond(long index) {
    return (index + 2) % WINDOWS_PER_S == 0;
  }

  /** Adds the sample that starts at {@code offset} of {@code emgMv}. */
  void accept(long timeUs, float[] emgMv, int offset, Consumer<EmgWindow> out) {
    int slot = (int) (samples % length);
    for (int c = 0; c < filters.length; c++) {
      double rawMv = emgMv[offset + c];
      if (samples == 0) {
        filters[c].settleAt(rawMv);
      }
      double filteredMv = filters[c].apply(rawMv);
      ringsMv[c][slot] = (float) Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, filteredMv));
      electrodes.get(c).accept(rawMv, filters[c].withMainsMv(), filteredMv);
    }
    if (++samples == samplesBy(windows)) {
      out.accept(window(timeUs + Math.round(1e6 / rateHz), (slot + 1) % length));
    }
  }

  private long samplesBy(long window) {
    return Math.round((EmgWindow.LENGTH_US + window * EmgWindow.HOP_US) * 1e-6 * rateHz);
  }

  private EmgWindow window(long endUs, int oldest) {
    for (int c = 0; c < filters.length; c++) {
      for (int i = 0, slot = oldest; i < length; i++, slot = slot + 1 == length ? 0 : slot + 1) {
        samplesMv[c][i] = ringsMv[c][slot];
      }
      flat[c] = electrodes.get(c).unchanged() >= length / 2;
      if (endsSecond(windows)) {
        electrodes.get(c).endSecond();
      }
    }
    return new EmgWindow(windows++, endUs, rateHz, channels, samplesMv, flat);
  }

  @Override
  public void persist(StateIo io) {
    for (int c = 0; c < filters.length; c++) {
      filters[c].persist(io);
      io.keep(ringsMv[c]);
    }
    samples = io.keep(samples);
    windows = io.keep(windows);
  }
}
