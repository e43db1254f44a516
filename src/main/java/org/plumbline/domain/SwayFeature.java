package org.plumbline.domain;

/** What is measured in each sway window. A label is a column's name, with its unit. */
public enum SwayFeature {
  DAP_MAX_CM,
  DAP_MIN_CM,
  DML_MAX_CM,
  DML_MIN_CM,
  AP_RANGE_CM,
  ML_RANGE_CM,
  RADIAL_RANGE_CM,
  RECTANGLE_AREA_CM2,
  RMS_CM,
  AP_SD_CM,
  ML_SD_CM,
  PATH_CM,
  MEAN_VELOCITY_CMS,
  AP_VELOCITY_CMS,
  ML_VELOCITY_CMS,
  RADIAL_SPEED_MEAN_CMS,
  RADIAL_SPEED_MAX_CMS,
  STEP_MEAN_CM,
  STEP_MAX_CM,
  ELLIPSE_AREA_CM2,
  ELLIPSE_AREA_LEE_CM2,
  TILT_FORWARD_DEG,
  TILT_BACK_DEG,
  TILT_LEFT_DEG,
  TILT_RIGHT_DEG,
  AP_RANGE_DEG,
  ML_RANGE_DEG,
  ROBUST_TILT_FORWARD_DEG,
  ROBUST_TILT_BACK_DEG,
  ROBUST_TILT_LEFT_DEG,
  ROBUST_TILT_RIGHT_DEG,
  ROBUST_AP_RANGE_DEG,
  ROBUST_ML_RANGE_DEG,
  AP_LEAN_DEG,
  ML_LEAN_DEG,
  REPAIRED_SHARE;

  private final String label = Labels.of(this);

  public String label() {
    return label;
  }
}
