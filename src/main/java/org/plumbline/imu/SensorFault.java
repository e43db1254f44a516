package org.plumbline.imu;

import java.util.Locale;
import org.plumbline.domain.Evidence;

/** What can be wrong with a worn sensor. */
public enum SensorFault {
  NONE("", "", 0, ""),
  FROZEN("frozen", "unchanged_s", 10, "The sensor has sent the same reading for %.0f s"),
  WEAK_GRAVITY(
      "wrong_units",
      "mean_acc_g",
      0.6,
      "Acceleration averages %.2f g where gravity alone gives 1: check the units, and that gravity is included"),
  STRONG_GRAVITY(
      "wrong_units",
      "mean_acc_g",
      2.5,
      "Acceleration averages %.1f g where gravity alone gives 1: check the units"),
  FAST_ROTATION(
      "wrong_units",
      "mean_gyro_rads",
      15,
      "Rotation averages %.0f rad/s, more than a body can turn: check the gyroscope's units"),
  CLIPPED(
      "clipped", "clipped_percent", 25, "%.0f%% of readings are at the end of the sensor's range"),
  SLOW("wrong_rate", "rate_hz", 8, "Readings come at %.1f Hz, too slowly to judge balance"),
  MISWORN(
      "misworn",
      "off_upright_deg",
      70,
      "During walking the sensor is %.0f° from its registered up axis: check how it is worn");

  private final String rule;
  private final String valueName;
  private final double limit;
  private final String sentence;

  SensorFault(String rule, String valueName, double limit, String sentence) {
    this.rule = rule;
    this.valueName = valueName;
    this.limit = limit;
    this.sentence = sentence;
  }

  double limit() {
    return limit;
  }

  /** Whether the readings say nothing at all about the body, not even about a fall. */
  boolean blinds() {
    return this == FROZEN || this == WEAK_GRAVITY || this == STRONG_GRAVITY;
  }

  Evidence evidence(double value) {
    return Evidence.of(rule, String.format(Locale.ROOT, sentence, value), valueName, value, limit);
  }
}
