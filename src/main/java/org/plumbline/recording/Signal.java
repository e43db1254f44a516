package org.plumbline.recording;

import java.util.List;

/** How one signal is got from a sensor's columns. */
record Signal(
    Modality type,
    Sensor sensor,
    int width,
    Conversion conversion,
    String unit,
    List<String> channels) {

  /** The signals that a frame can carry. */
  enum Modality {
    ACC("imu"),
    GYRO("imu"),
    COP("plate"),
    SWAY("sway"),
    EMG("emg");

    /** The end of the id of the device that sends it. */
    final String device;

    Modality(String device) {
      this.device = device;
    }
  }

  /** Turns a row's cells into standard units. */
  interface Conversion {
    /** Writes from {@code at} on. False if the row holds no sample, as when a plate is empty. */
    boolean apply(double[] cells, float[] out, int at);
  }

  Signal(Modality type, Sensor sensor, int width, Conversion conversion, String unit) {
    this(type, sensor, width, conversion, unit, List.of());
  }

  /** A signal whose values are its cells, each times a factor. */
  static Signal scaled(Modality type, Sensor sensor, double[] factors, String unit) {
    Conversion scaling =
        (cells, out, at) -> {
          for (int i = 0; i < factors.length; i++) {
            out[at + i] = (float) (cells[i] * factors[i]);
          }
          return true;
        };
    return new Signal(type, sensor, factors.length, scaling, unit);
  }

  Signal withChannels(List<String> names) {
    return new Signal(type, sensor, width, conversion, unit, names);
  }

  Preview source() {
    return sensor.source();
  }
}
