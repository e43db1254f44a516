package org.plumbline.activity;

import static org.plumbline.activity.MotionWindow.SAMPLES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The inputs that tell level walking from stairs and ramps: the shape of each channel, and above
 * all the timing between channels, which differs far less between people than their vigour does.
 * Nothing here changes when left and right are swapped.
 */
final class GaitFeatures {
  private static final int[] OWN_LAGS = {2, 4, 6, 9, 12};
  private static final int[] SAGITTAL_LAGS = {1, 2, 3, 5, 7};
  private static final int[] SIDEWAYS_LAGS = {2};
  private static final double FLOOR = 1e-4;
  private static final int ROOM = 128;

  /** Those that need no gyroscope come first, and are the same with one. */
  static final List<String> NAMES = names(true);

  static final List<String> NAMES_WITHOUT_GYRO = names(false);

  /** A channel scaled to a standard deviation of 1. */
  private record Channel(String name, double[] z) {}

  private final double[] values = new double[ROOM];
  private final @Nullable List<String> names;
  private int count;

  /** One piece of code gives both values and names, so that they cannot drift apart. */
  private GaitFeatures(GaitFrame frame, boolean withGyro, @Nullable List<String> names) {
    this.names = names;
    double[][] raw = frame.channels();
    add("all", "mean_ms2", frame.meanMs2());
    Channel up = shaped("up", raw[0]);
    Channel forward = shaped("forward", raw[1]);
    Channel side = sized("side", raw[2]);
    shaped("up_speed", GaitFrame.integral(raw[0]));
    shaped("forward_speed", GaitFrame.integral(raw[1]));
    rhythm(up);
    rhythm(forward);
    rhythm(side);
    sagittal(up, forward);
    if (withGyro) {
      Channel pitch = shaped("pitch", raw[3]);
      Channel yaw = sized("yaw", raw[4]);
      Channel roll = sized("roll", raw[5]);
      shaped("pitch_angle", GaitFrame.integral(raw[3]));
      rhythm(pitch);
      sagittal(up, pitch);
      sagittal(forward, pitch);
      timing(side, yaw, SIDEWAYS_LAGS);
      timing(side, roll, SIDEWAYS_LAGS);
      timing(yaw, roll, SIDEWAYS_LAGS);
    }
  }

  static double[] of(GaitFrame frame, boolean withGyro) {
    GaitFeatures features = new GaitFeatures(frame, withGyro, null);
    return Arrays.copyOf(features.values, features.count);
  }

  private static List<String> names(boolean withGyro) {
    GaitFrame blank = new GaitFrame(new double[MotionWindow.CHANNELS][SAMPLES], 0);
    List<String> names = new ArrayList<>();
    int count = new GaitFeatures(blank, withGyro, names).count;
    return List.copyOf(names.subList(0, count));
  }

  /** Adds what does not depend on a channel's sign. */
  private Channel sized(String name, double[] raw) {
    double sd = Math.sqrt(GaitFrame.product(raw, raw, 0)) + FLOOR;
    double scale = 1 / sd;
    double[] z = new double[SAMPLES];
    double absolute = 0;
    for (int i = 0; i < SAMPLES; i++) {
      z[i] = raw[i] * scale;
      absolute += Math.abs(z[i]);
    }
    double steps = 0;
    for (int i = 1; i < SAMPLES; i++) {
      steps += (z[i] - z[i - 1]) * (z[i] - z[i - 1]);
    }
    add(name, "log_sd", Math.log(sd));
    add(name, "log_roughness", Math.log(steps / SAMPLES + FLOOR) / 2);
    add(name, "mean_size", absolute / SAMPLES);
    return new Channel(name, z);
  }

  /** Adds that, and how lopsided the channel is. */
  private Channel shaped(String name, double[] raw) {
    Channel channel = sized(name, raw);
    double[] z = channel.z();
    double least = z[0];
    double most = z[0];
    double cubes = 0;
    double stepSquares = FLOOR;
    double stepCubes = 0;
    for (int i = 1; i < SAMPLES; i++) {
      double step = z[i] - z[i - 1];
      least = z[i] < least ? z[i] : least;
      most = z[i] > most ? z[i] : most;
      cubes += z[i] * z[i] * z[i];
      stepSquares += step * step;
      stepCubes += step * step * step;
    }
    add(name, "skew", cubes / SAMPLES);
    add(name, "least", least);
    add(name, "most", most);
    add(name, "step_skew", stepCubes / stepSquares / Math.sqrt(stepSquares / SAMPLES));
    return channel;
  }

  private void rhythm(Channel channel) {
    for (int lag : OWN_LAGS) {
      lagged(channel, channel, lag);
    }
  }

  private void sagittal(Channel a, Channel b) {
    timing(a, b, SAGITTAL_LAGS);
    double aPeaks = 0;
    double bPeaks = 0;
    for (int i = 0; i < SAMPLES; i++) {
      double both = a.z()[i] * b.z()[i];
      aPeaks += both * a.z()[i];
      bPeaks += both * b.z()[i];
    }
    add(b, "at_peaks_of", a, aPeaks / SAMPLES);
    add(a, "at_peaks_of", b, bPeaks / SAMPLES);
  }

  private void timing(Channel a, Channel b, int[] lags) {
    add(a, "with", b, GaitFrame.product(a.z(), b.z(), 0));
    for (int lag : lags) {
      lagged(a, b, lag);
      lagged(b, a, lag);
    }
  }

  private void lagged(Channel later, Channel earlier, int lag) {
    if (names != null) {
      names.add(
          later.name() + "_" + lag * 1000 / MotionWindow.RATE_HZ + "ms_after_" + earlier.name());
    }
    values[count++] = GaitFrame.product(later.z(), earlier.z(), lag);
  }

  private void add(Channel a, String relation, Channel b, double value) {
    if (names != null) {
      names.add(a.name() + "_" + relation + "_" + b.name());
    }
    values[count++] = value;
  }

  private void add(String channel, String measure, double value) {
    if (names != null) {
      names.add(channel + "_" + measure);
    }
    values[count++] = value;
  }
}
