package org.plumbline.domain;

/**
 * One assessed window of sway.
 *
 * @param features a finite value for each {@link SwayFeature}, in its order
 * @param model the id of the model that chose the class, or {@code rule}
 */
public record SwayWindow(
    String subject,
    String ward,
    String device,
    long timeMs,
    long endMs,
    SwayClass swayClass,
    double[] features,
    Source source,
    Axes axes,
    String model)
    implements Result {

  /** What the displacement comes from. */
  public enum Source {
    /** Estimated from the tilt of a worn sensor. */
    IMU_ESTIMATE,
    /** Measured by a force plate. */
    COP,
    /** Sent as DAP and DML. */
    DISPLACEMENT
  }

  public double get(SwayFeature feature) {
    return features[feature.ordinal()];
  }
}
