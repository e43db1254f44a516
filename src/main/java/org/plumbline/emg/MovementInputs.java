package org.plumbline.emg;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.domain.Labels;

/**
 * The vector that a movement model takes: features of each channel, then their covariances if it
 * uses them, then the IMU's six means. Five features of four channels and the means are Rao's 26.
 *
 * @param covariances whether it has the log covariances of the signals and of their steps
 */
public record MovementInputs(
    List<String> channels, List<EmgFeature> features, boolean covariances) {
  /** The names of the last six inputs, which are NaN in a window without the IMU. */
  public static final List<String> IMU =
      List.of("acc_up", "acc_forward", "acc_right", "gyro_up", "gyro_forward", "gyro_right");

  public MovementInputs {
    channels = List.copyOf(channels);
    features = List.copyOf(features);
  }

  /** The names of the inputs that come from EMG. */
  public List<String> emgNames() {
    List<String> names = new ArrayList<>();
    for (EmgFeature feature : features) {
      String name = (feature.isAmplitude() ? "log_" : "") + Labels.of(feature);
      channels.forEach(channel -> names.add(name + ":" + channel));
    }
    for (String kind : covariances ? List.of("log_cov", "log_step_cov") : List.<String>of()) {
      for (int a = 0; a < channels.size(); a++) {
        for (int b = a; b < channels.size(); b++) {
          names.add(kind + ":" + channels.get(a) + ":" + channels.get(b));
        }
      }
    }
    return names;
  }

  /** The names of all the inputs. */
  public List<String> names() {
    List<String> names = emgNames();
    names.addAll(IMU);
    return names;
  }

  /** The vector of a window that has these channels in any order. {@link Fusion} adds the IMU. */
  public float[] of(EmgWindow window) {
    int n = channels.size();
    double[][] signals = new double[n][];
    for (int c = 0; c < n; c++) {
      signals[c] = window.samplesMv()[window.channels().indexOf(channels.get(c))];
    }
    float[] inputs = new float[n * features.size() + (covariances ? n * (n + 1) : 0) + IMU.size()];
    int at = 0;
    for (EmgFeature feature : features) {
      for (double[] signal : signals) {
        inputs[at++] = (float) feature.asInput(signal);
      }
    }
    if (covariances) {
      LogCovariance.write(steps(signals), inputs, LogCovariance.write(signals, inputs, at));
    }
    return inputs;
  }

  private static double[][] steps(double[][] signals) {
    double[][] steps = new double[signals.length][signals[0].length - 1];
    for (int c = 0; c < steps.length; c++) {
      for (int i = 0; i < steps[c].length; i++) {
        steps[c][i] = signals[c][i + 1] - signals[c][i];
      }
    }
    return steps;
  }
}
