package org.plumbline.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntSupplier;
import org.plumbline.domain.Frame;

/** Readings of a sensor worn with +y up and +z forward, from plain geometry. */
final class Belt {
  static final String ID = "belt";
  static final long START_MS = 1_800_000_000_000L;
  static final DoubleUnaryOperator STILL = seconds -> 0;

  private Belt() {}

  static Frame quiet(double seconds) {
    return tilting(100, seconds, wave(0.4, 0.23), wave(0.2, 0.31));
  }

  /** Forward and right are positive, in degrees. The wearer's right is -x. */
  static Frame tilting(
      double rateHz, double seconds, DoubleUnaryOperator pitch, DoubleUnaryOperator roll) {
    int count = (int) Math.round(seconds * rateHz);
    float[] acc = new float[3 * count];
    Random noise = new Random(7);
    for (int i = 0; i < count; i++) {
      double forward = Math.sin(Math.toRadians(pitch.applyAsDouble(i / rateHz)));
      double right = Math.sin(Math.toRadians(roll.applyAsDouble(i / rateHz)));
      double[] gravity = {right, Math.sqrt(1 - forward * forward - right * right), -forward};
      for (int axis = 0; axis < 3; axis++) {
        acc[3 * i + axis] = (float) (9.81 * gravity[axis] + 0.01 * noise.nextGaussian());
      }
    }
    return Frame.of(ID, Frame.evenTimesUs(START_MS * 1000.0, rateHz, count)).withAcc(acc);
  }

  static DoubleUnaryOperator wave(double amplitudeDeg, double hz) {
    return seconds -> amplitudeDeg * Math.sin(2 * Math.PI * hz * seconds);
  }

  /** A movement that fades in and out over a second, between two times. */
  static DoubleUnaryOperator during(double fromS, double toS, DoubleUnaryOperator movement) {
    return seconds ->
        Math.max(0, Math.min(1, Math.min(seconds - fromS, toS - seconds)))
            * movement.applyAsDouble(seconds - fromS);
  }

  /** The same readings, each changed by a rule. */
  static Frame altered(Frame frame, Alteration alteration) {
    float[] acc = frame.accMs2().clone();
    for (int i = 0; i < frame.size(); i++) {
      float[] reading = alteration.apply(i, acc[3 * i], acc[3 * i + 1], acc[3 * i + 2]);
      System.arraycopy(reading, 0, acc, 3 * i, 3);
    }
    return frame.withAcc(acc);
  }

  static List<Frame> cut(Frame whole, IntSupplier sizes) {
    List<Frame> frames = new ArrayList<>();
    for (int from = 0; from < whole.size(); ) {
      int to = Math.min(whole.size(), from + sizes.getAsInt());
      frames.add(whole.slice(from, to));
      from = to;
    }
    return frames;
  }

  /** In frames of 25 samples. */
  static List<Frame> cut(Frame whole) {
    return cut(whole, () -> 25);
  }

  /** Gives the new x, y and z of one sample. */
  interface Alteration {
    float[] apply(int sample, float x, float y, float z);
  }
}
