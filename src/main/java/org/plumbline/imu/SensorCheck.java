package org.plumbline.imu;

import java.util.Arrays;
import org.plumbline.domain.Frame;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** Judges the raw readings a second at a time. A verdict changes after three alike in a row. */
final class SensorCheck implements Stateful {
  private static final long BLOCK_US = 1_000_000;
  private static final int BLOCKS_TO_CONFIRM = 3;

  /** No sensor's range ends below 1 g, so only readings above this can be clipped. */
  private static final double LEAST_RAIL_MS2 = 1.1 * Frame.GRAVITY_MS2;

  private final double[] previous = new double[3];
  private final double[] rails = new double[3];
  private long blockStartUs = Long.MIN_VALUE;
  private long changedUs;
  private int readings;
  private int onRail;
  private double accSum;
  private double gyroSquares;
  private SensorFault suspect = SensorFault.NONE;
  private int suspectBlocks;
  private SensorFault fault = SensorFault.NONE;
  private double value;

  SensorFault fault() {
    return fault;
  }

  /** The measurement behind the fault. */
  double value() {
    return value;
  }

  /** Adds acceleration and rotation, and says whether a second was judged. */
  boolean accept(long timeUs, double[] reading, double magnitude) {
    boolean due = blockStartUs != Long.MIN_VALUE && timeUs - blockStartUs >= BLOCK_US;
    if (blockStartUs == Long.MIN_VALUE) {
      blockStartUs = timeUs;
      changedUs = timeUs;
    } else if (due) {
      closeBlock(timeUs);
    }
    if (magnitude > 0) {
      add(timeUs, reading, magnitude);
    }
    return due;
  }

  private void add(long timeUs, double[] reading, double magnitude) {
    readings++;
    accSum += magnitude;
    boolean clipped = false;
    for (int axis = 0; axis < 3; axis++) {
      double size = Math.abs(reading[axis]);
      if (reading[axis] != previous[axis]) {
        changedUs = timeUs;
        previous[axis] = reading[axis];
      } else {
        clipped |= size >= rails[axis] && size > LEAST_RAIL_MS2;
      }
      if (size > rails[axis]) {
        rails[axis] = size;
      }
      gyroSquares += reading[3 + axis] * reading[3 + axis];
    }
    onRail += clipped ? 1 : 0;
  }

  private void closeBlock(long endUs) {
    double unchangedS = (endUs - changedUs) / 1e6;
    double rateHz = readings * 1e6 / (endUs - blockStartUs);
    double meanG = readings == 0 ? 1 : accSum / readings / Frame.GRAVITY_MS2;
    double gyroRads = Math.sqrt(gyroSquares / Math.max(1, readings));
    double clippedPercent = 100.0 * onRail / Math.max(1, readings);
    if (rateHz < SensorFault.SLOW.limit()) {
      judge(SensorFault.SLOW, rateHz);
    } else if (meanG < SensorFault.WEAK_GRAVITY.limit()) {
      judge(SensorFault.WEAK_GRAVITY, meanG);
    } else if (meanG > SensorFault.STRONG_GRAVITY.limit()) {
      judge(SensorFault.STRONG_GRAVITY, meanG);
    } else if (unchangedS > SensorFault.FROZEN.limit() - BLOCKS_TO_CONFIRM + 0.5) {
      judge(SensorFault.FROZEN, unchangedS);
    } else if (gyroRads > SensorFault.FAST_ROTATION.limit()) {
      judge(SensorFault.FAST_ROTATION, gyroRads);
    } else if (clippedPercent > SensorFault.CLIPPED.limit()) {
      judge(SensorFault.CLIPPED, clippedPercent);
    } else {
      judge(SensorFault.NONE, 0);
    }
    blockStartUs = endUs;
    readings = 0;
    onRail = 0;
    accSum = 0;
    gyroSquares = 0;
    Arrays.fill(rails, 0);
  }

  private void judge(SensorFault seen, double measured) {
    suspectBlocks = seen == suspect ? Math.min(suspectBlocks + 1, BLOCKS_TO_CONFIRM) : 1;
    suspect = seen;
    // A sensor that moves again is no longer frozen, and what it shows may be a fall.
    if (seen != fault && (suspectBlocks == BLOCKS_TO_CONFIRM || fault == SensorFault.FROZEN)) {
      fault = seen;
      value = measured;
    }
  }

  @Override
  public void persist(StateIo io) {
    io.keep(previous);
    io.keep(rails);
    blockStartUs = io.keep(blockStartUs);
    changedUs = io.keep(changedUs);
    readings = io.keep(readings);
    onRail = io.keep(onRail);
    accSum = io.keep(accSum);
    gyroSquares = io.keep(gyroSquares);
    suspect = io.keep(suspect);
    suspectBlocks = io.keep(suspectBlocks);
    fault = io.keep(fault);
    value = io.keep(value);
  }
}
