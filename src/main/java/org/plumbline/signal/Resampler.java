package org.plumbline.signal;

import java.util.Arrays;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * Turns samples at any rate, even or not, into samples on a fixed grid that starts at the first
 * one. Each output is the mean over its grid cell of the straight lines between inputs, which both
 * interpolates a slow input and guards against aliasing from a fast one.
 */
public final class Resampler implements Stateful {
  /** Takes the output. */
  public interface Sink {
    /**
     * One grid cell.
     *
     * @param index counted from the first input; it jumps over a gap too long to bridge
     * @param values the cell's means, valid only during the call
     * @param bridged whether the cell lies in a gap between inputs
     */
    void accept(long index, double[] values, boolean bridged);
  }

  private static final double GAP_IN_STEPS = 2.5;

  private final long cellUs;
  private final long longestBridgeUs;
  private final double[] last;
  private final double[] sums;
  private final double[] means;
  private boolean started;
  private long originUs;
  private long lastUs;
  private long cell;
  private long filledUs;
  private double usualStepUs;

  public Resampler(int channels, long cellUs, long longestBridgeUs) {
    this.cellUs = cellUs;
    this.longestBridgeUs = longestBridgeUs;
    last = new double[channels];
    sums = new double[channels];
    means = new double[channels];
  }

  /** When a cell starts. */
  public long timeUs(long index) {
    return originUs + index * cellUs;
  }

  /** Adds a sample. One that is no later than the one before is passed over. */
  public void accept(long timeUs, double[] values, Sink sink) {
    long stepUs = timeUs - lastUs;
    if (!started) {
      started = true;
      originUs = timeUs;
    } else if (stepUs <= 0) {
      return;
    } else if (stepUs > longestBridgeUs) {
      cell = (timeUs - originUs) / cellUs;
      filledUs = 0;
      Arrays.fill(sums, 0);
    } else {
      boolean gap = usualStepUs > 0 && stepUs > Math.max(GAP_IN_STEPS * usualStepUs, 2.0 * cellUs);
      integrateTo(timeUs, values, gap, sink);
      usualStepUs += usualStepUs == 0 ? (double) stepUs : (stepUs - usualStepUs) / 32;
    }
    lastUs = timeUs;
    System.arraycopy(values, 0, last, 0, last.length);
  }

  /** Ends the input. The last sample stands for one step, and a cell that is half full is sent. */
  public void flush(Sink sink) {
    if (usualStepUs > 0) {
      long endUs = lastUs + Math.round(usualStepUs);
      integrateTo(endUs, last, false, sink);
      lastUs = endUs;
      if (2 * filledUs >= cellUs) {
        send(false, sink);
      }
    }
  }

  private void integrateTo(long timeUs, double[] values, boolean gap, Sink sink) {
    double perUs = 1.0 / (timeUs - lastUs);
    for (long fromUs = lastUs; fromUs < timeUs; ) {
      long cellEndUs = timeUs(cell + 1);
      long toUs = Math.min(timeUs, cellEndUs);
      double middle = ((fromUs - lastUs) + (toUs - lastUs)) * 0.5 * perUs;
      double weight = (double) (toUs - fromUs);
      for (int c = 0; c < sums.length; c++) {
        sums[c] += weight * (last[c] + middle * (values[c] - last[c]));
      }
      filledUs += toUs - fromUs;
      if (toUs == cellEndUs) {
        send(gap, sink);
      }
      fromUs = toUs;
    }
  }

  private void send(boolean bridged, Sink sink) {
    double perUs = 1.0 / filledUs;
    for (int c = 0; c < sums.length; c++) {
      means[c] = sums[c] * perUs;
      sums[c] = 0;
    }
    filledUs = 0;
    sink.accept(cell++, means, bridged);
  }

  @Override
  public void persist(StateIo io) {
    io.keep(last);
    io.keep(sums);
    started = io.keep(started);
    originUs = io.keep(originUs);
    lastUs = io.keep(lastUs);
    cell = io.keep(cell);
    filledUs = io.keep(filledUs);
    usualStepUs = io.keep(usualStepUs);
  }
}
