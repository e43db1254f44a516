package org.plumbline.posturography;

import static org.plumbline.posturography.Direction.AP;
import static org.plumbline.posturography.Direction.ML;
import static org.plumbline.posturography.Direction.PLANE;
import static org.plumbline.posturography.Direction.RADIUS;
import static org.plumbline.posturography.Direction.WHOLE;
import static org.plumbline.posturography.Family.DIFFUSION;
import static org.plumbline.posturography.Family.GYROSCOPE;
import static org.plumbline.posturography.Family.INERTIAL;
import static org.plumbline.posturography.Family.ISWAY;
import static org.plumbline.posturography.Family.MOTION;
import static org.plumbline.posturography.Family.POSITION;
import static org.plumbline.posturography.Family.SANTOS;
import static org.plumbline.posturography.Family.SPECTRUM;
import static org.plumbline.posturography.Family.TILT;
import static org.plumbline.posturography.Family.TIMING;

import java.util.List;
import org.plumbline.domain.Labels;

/** What is measured, in column order. Quijoux's measures keep the names of the authors' program. */
public enum Measure {
  DURATION(TIMING, Unit.S, "Duration", WHOLE),
  RAW_VELOCITY(SANTOS, Unit.CMS, "Mean velocity", WHOLE),
  RAW_AREA(SANTOS, Unit.CM2, "95% ellipse area", WHOLE),
  RAW_FREQUENCY(SANTOS, Unit.HZ, "Mean frequency", WHOLE),
  RAW_PATH(SANTOS, Unit.CM, "Path length", WHOLE),
  MEAN_VALUE(POSITION, Unit.CM, "Mean position", ML, AP),
  MEAN_DISTANCE(POSITION, Unit.CM, "Mean distance", ML, AP, RADIUS),
  MAXIMAL_DISTANCE(POSITION, Unit.CM, "Largest distance", ML, AP, RADIUS),
  RMS(POSITION, Unit.CM, "RMS distance", ML, AP, RADIUS),
  RANGE(POSITION, Unit.CM, "Range", ML, AP, PLANE),
  RANGE_RATIO(POSITION, Unit.NONE, "Range ratio ML/AP", PLANE),
  PLANAR_DEVIATION(POSITION, Unit.CM, "Planar deviation", PLANE),
  COEFFICIENT_SWAY_DIRECTION(POSITION, Unit.NONE, "Correlation of the axes", PLANE),
  CONFIDENCE_ELLIPSE_AREA(POSITION, Unit.CM2, "95% ellipse area", PLANE),
  PRINCIPAL_SWAY_DIRECTION(POSITION, Unit.DEG, "Principal direction", PLANE),
  MEAN_VELOCITY(MOTION, Unit.CMS, "Mean velocity", ML, AP, PLANE),
  SWAY_AREA_PER_SECOND(MOTION, Unit.CM2S, "Swept area", PLANE),
  PHASE_PLANE_PARAMETER(MOTION, Unit.NONE, "Phase plane parameter", ML, AP),
  LFS(MOTION, Unit.PER_CM, "Length over area", PLANE),
  FRACTAL_DIMENSION(MOTION, Unit.NONE, "Fractal dimension", PLANE),
  ZERO_CROSSING(MOTION, Unit.NONE, "Velocity zero crossings", ML, AP),
  PEAK_VELOCITY_POS(MOTION, Unit.CMS, "Positive peak velocity", ML, AP),
  PEAK_VELOCITY_NEG(MOTION, Unit.CMS, "Negative peak velocity", ML, AP),
  PEAK_VELOCITY_ALL(MOTION, Unit.CMS, "Peak velocity", ML, AP),
  MEAN_PEAK_SWAY_DENSITY(MOTION, Unit.S, "Sway density peak", WHOLE),
  MEAN_DISTANCE_PEAK_SWAY_DENSITY(MOTION, Unit.CM, "Sway density spacing", WHOLE),
  MEAN_FREQUENCY(MOTION, Unit.HZ, "Rotational frequency", ML, AP, PLANE),
  TOTAL_POWER(SPECTRUM, Unit.CM2, "Total power", ML, AP),
  POWER_FREQUENCY_50(SPECTRUM, Unit.HZ, "Median frequency", ML, AP),
  POWER_FREQUENCY_95(SPECTRUM, Unit.HZ, "95% power frequency", ML, AP),
  FREQUENCY_MODE(SPECTRUM, Unit.HZ, "Frequency mode", ML, AP),
  CENTROID_FREQUENCY(SPECTRUM, Unit.HZ, "Centroid frequency", ML, AP),
  FREQUENCY_DISPERSION(SPECTRUM, Unit.NONE, "Frequency dispersion", ML, AP),
  ENERGY_CONTENT_BELOW_05(SPECTRUM, Unit.CM2, "Power up to 0.5 Hz", ML, AP),
  ENERGY_CONTENT_05_2(SPECTRUM, Unit.CM2, "Power 0.5–2 Hz", ML, AP),
  ENERGY_CONTENT_ABOVE_2(SPECTRUM, Unit.CM2, "Power over 2 Hz", ML, AP),
  FREQUENCY_QUOTIENT(SPECTRUM, Unit.NONE, "Frequency quotient", ML, AP),
  SHORT_TIME_DIFFUSION(DIFFUSION, Unit.CM2, "Short-term diffusion", ML, AP),
  LONG_TIME_DIFFUSION(DIFFUSION, Unit.CM2, "Long-term diffusion", ML, AP),
  CRITICAL_TIME(DIFFUSION, Unit.S, "Critical time", ML, AP),
  CRITICAL_DISPLACEMENT(DIFFUSION, Unit.CM2, "Critical displacement", ML, AP),
  SHORT_TIME_SCALING(DIFFUSION, Unit.NONE, "Short-term scaling", ML, AP),
  LONG_TIME_SCALING(DIFFUSION, Unit.NONE, "Long-term scaling", ML, AP),
  ISWAY_JERK(ISWAY, Unit.M2S5, "Jerk", ML, AP, PLANE),
  ISWAY_RMS(ISWAY, Unit.MS2, "RMS acceleration", ML, AP, PLANE),
  ISWAY_PATH(ISWAY, Unit.MS2, "Acceleration path", ML, AP, PLANE),
  ISWAY_PATH_RATE(ISWAY, Unit.MS3, "Acceleration path per second", ML, AP, PLANE),
  ISWAY_RANGE(ISWAY, Unit.MS2, "Acceleration range", ML, AP, PLANE),
  ISWAY_MEAN_DISTANCE(ISWAY, Unit.MS2, "Mean acceleration", ML, AP, PLANE),
  ISWAY_TOTAL_POWER(ISWAY, Unit.M2S4, "Acceleration power", ML, AP, PLANE),
  ISWAY_FREQUENCY_50(ISWAY, Unit.HZ, "Acceleration median frequency", ML, AP, PLANE),
  ISWAY_FREQUENCY_95(ISWAY, Unit.HZ, "Acceleration 95% frequency", ML, AP, PLANE),
  ISWAY_CENTROID_FREQUENCY(ISWAY, Unit.HZ, "Acceleration centroid", ML, AP, PLANE),
  ISWAY_FREQUENCY_DISPERSION(ISWAY, Unit.NONE, "Acceleration dispersion", ML, AP, PLANE),
  TILT_FORWARD(TILT, Unit.DEG, "Largest lean forward", WHOLE),
  TILT_BACK(TILT, Unit.DEG, "Largest lean back", WHOLE),
  TILT_LEFT(TILT, Unit.DEG, "Largest lean left", WHOLE),
  TILT_RIGHT(TILT, Unit.DEG, "Largest lean right", WHOLE),
  TILT_RANGE(TILT, Unit.DEG, "Tilt range", ML, AP),
  ROBUST_TILT_FORWARD(TILT, Unit.DEG, "Spike-proof lean forward", WHOLE),
  ROBUST_TILT_BACK(TILT, Unit.DEG, "Spike-proof lean back", WHOLE),
  ROBUST_TILT_LEFT(TILT, Unit.DEG, "Spike-proof lean left", WHOLE),
  ROBUST_TILT_RIGHT(TILT, Unit.DEG, "Spike-proof lean right", WHOLE),
  ROBUST_TILT_RANGE(TILT, Unit.DEG, "Spike-proof tilt range", ML, AP),
  GYRO_RMS(GYROSCOPE, Unit.RADS, "RMS angular speed", WHOLE),
  GYRO_RANGE(GYROSCOPE, Unit.RADS, "Range of angular speed", WHOLE),
  GYRO_AREA(GYROSCOPE, Unit.RAD, "Integral of angular speed", WHOLE),
  GYRO_VARIATION(GYROSCOPE, Unit.RADS, "Variation of angular speed", WHOLE),
  INERTIAL_VELOCITY(INERTIAL, Unit.CMS, "Horizontal speed of the sensor", WHOLE),
  INERTIAL_ACCELERATION(INERTIAL, Unit.MS2, "Horizontal acceleration of the sensor", WHOLE);

  final Family family;
  final Unit unit;
  final String title;

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives an unmodifiable list.
  final List<Direction> directions;

  Measure(Family family, Unit unit, String title, Direction... directions) {
    this.family = family;
    this.unit = unit;
    this.title = title;
    this.directions = List.of(directions);
  }

  /** This measure in one of its directions. */
  public Descriptor in(Direction direction) {
    return new Descriptor(this, direction);
  }

  /** A measure that exists only once. */
  public Descriptor whole() {
    return in(WHOLE);
  }

  /** The start of the column's name. The measures of the raw signal have the plain names. */
  String stem() {
    return switch (this) {
      case RAW_VELOCITY -> "mean_velocity";
      case RAW_AREA -> "ellipse_area";
      case RAW_FREQUENCY -> "mean_frequency";
      case RAW_PATH -> "path";
      default -> Labels.of(this);
    };
  }
}
