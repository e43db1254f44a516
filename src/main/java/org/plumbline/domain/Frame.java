package org.plumbline.domain;

import java.util.Arrays;
import java.util.List;

/**
 * Consecutive samples from one device, in standard units and device axes. Each signal is flat,
 * sample after sample, and empty where the device does not send it. Nobody changes the arrays.
 *
 * @param timesUs each sample's time on the device's own clock, in rising order
 * @param accMs2 x, y, z, gravity included
 * @param gyroRads x, y, z
 * @param emgMv a value for each of {@code emgChannels}
 * @param copCm centre of pressure: AP, ML
 * @param swayCm displacement: DAP, DML
 * @param end whether this is the device's last frame; such a frame may have no samples
 */
public record Frame(
    String device,
    long[] timesUs,
    float[] accMs2,
    float[] gyroRads,
    List<String> emgChannels,
    float[] emgMv,
    float[] copCm,
    float[] swayCm,
    boolean end) {

  /** Standard gravity. */
  public static final double GRAVITY_MS2 = 9.80665;

  private static final float[] NONE = new float[0];

  /** A frame with times and no signal yet; add signals with the {@code with} methods. */
  public static Frame of(String device, long[] timesUs) {
    return new Frame(device, timesUs, NONE, NONE, List.of(), NONE, NONE, NONE, false);
  }

  /** The times of {@code count} evenly spaced samples. */
  public static long[] evenTimesUs(double firstUs, double rateHz, int count) {
    long[] times = new long[count];
    for (int i = 0; i < count; i++) {
      times[i] = Math.round(firstUs + i * 1e6 / rateHz);
    }
    return times;
  }

  public Frame withDevice(String id) {
    return new Frame(id, timesUs, accMs2, gyroRads, emgChannels, emgMv, copCm, swayCm, end);
  }

  public Frame withAcc(float[] values) {
    return new Frame(device, timesUs, values, gyroRads, emgChannels, emgMv, copCm, swayCm, end);
  }

  public Frame withGyro(float[] values) {
    return new Frame(device, timesUs, accMs2, values, emgChannels, emgMv, copCm, swayCm, end);
  }

  public Frame withEmg(List<String> channels, float[] values) {
    return new Frame(device, timesUs, accMs2, gyroRads, channels, values, copCm, swayCm, end);
  }

  public Frame withCop(float[] values) {
    return new Frame(device, timesUs, accMs2, gyroRads, emgChannels, emgMv, values, swayCm, end);
  }

  public Frame withSway(float[] values) {
    return new Frame(device, timesUs, accMs2, gyroRads, emgChannels, emgMv, copCm, values, end);
  }

  public Frame withEnd(boolean last) {
    return new Frame(device, timesUs, accMs2, gyroRads, emgChannels, emgMv, copCm, swayCm, last);
  }

  /** The same samples, later by {@code offsetUs}. */
  public Frame shifted(long offsetUs) {
    if (offsetUs == 0) {
      return this;
    }
    long[] times = new long[size()];
    Arrays.setAll(times, i -> timesUs[i] + offsetUs);
    return new Frame(device, times, accMs2, gyroRads, emgChannels, emgMv, copCm, swayCm, end);
  }

  /** Samples {@code from} up to but not including {@code to}. Only the tail keeps the end mark. */
  public Frame slice(int from, int to) {
    return new Frame(
        device,
        Arrays.copyOfRange(timesUs, from, to),
        slice(accMs2, from, to),
        slice(gyroRads, from, to),
        emgChannels,
        slice(emgMv, from, to),
        slice(copCm, from, to),
        slice(swayCm, from, to),
        end && to == size());
  }

  private float[] slice(float[] values, int from, int to) {
    if (values.length == 0) {
      return NONE;
    }
    int width = values.length / size();
    return Arrays.copyOfRange(values, from * width, to * width);
  }

  public int size() {
    return timesUs.length;
  }

  public long firstUs() {
    return timesUs[0];
  }

  public long lastUs() {
    return timesUs[timesUs.length - 1];
  }

  public boolean hasAcc() {
    return accMs2.length > 0;
  }

  public boolean hasGyro() {
    return gyroRads.length > 0;
  }

  public boolean hasEmg() {
    return emgMv.length > 0;
  }

  public boolean hasCop() {
    return copCm.length > 0;
  }

  public boolean hasSway() {
    return swayCm.length > 0;
  }
}
