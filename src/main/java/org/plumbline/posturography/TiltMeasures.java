package org.plumbline.posturography;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.plumbline.domain.Person;
import org.plumbline.domain.Placement;

/** Lean from the direction of gravity: its extremes (Khoo 2016) and the path (Lee 2025). */
final class TiltMeasures {
  private static final double MEDIAN_SECONDS = 0.5;
  private static final double SPIKE_IN_MADS = 3.5;

  /** Without a floor, a still or coarse sensor is all spikes. */
  private static final double LEAST_MAD_MS2 = 0.05;

  private static final double SWAY_CUT_OFF_HZ = 0.6;

  /** The tangent grows without bound, and nobody stands at this lean. */
  private static final double STEEPEST_DEG = 60;

  private TiltMeasures() {}

  static void describe(Triaxial accMs2, Descriptors out) {
    Trace lean = leanDeg(accMs2);
    out.put(Measure.TILT_FORWARD, Math.max(0, lean.ap().max()));
    out.put(Measure.TILT_BACK, Math.max(0, -lean.ap().min()));
    out.put(Measure.TILT_RIGHT, Math.max(0, lean.ml().max()));
    out.put(Measure.TILT_LEFT, Math.max(0, -lean.ml().min()));
    Trace robust = lean.map(axis -> axis.movingMedian(MEDIAN_SECONDS));
    out.put(Measure.ROBUST_TILT_FORWARD, Math.max(0, robust.ap().max()));
    out.put(Measure.ROBUST_TILT_BACK, Math.max(0, -robust.ap().min()));
    out.put(Measure.ROBUST_TILT_RIGHT, Math.max(0, robust.ml().max()));
    out.put(Measure.ROBUST_TILT_LEFT, Math.max(0, -robust.ml().min()));
    for (Direction direction : Trace.AXES) {
      out.put(Measure.TILT_RANGE, direction, lean.axis(direction).range());
      out.put(Measure.ROBUST_TILT_RANGE, direction, robust.axis(direction).range());
    }
  }

  /** DAP and DML: an estimate of the centre of pressure. */
  static Trace displacementCm(Triaxial accMs2, Person person, Placement placement) {
    Trace lean = leanDeg(accMs2.map(axis -> despiked(axis).smoothed(2, SWAY_CUT_OFF_HZ)));
    return new Trace(
        lever(lean.ap(), person.apLeverCm(placement)),
        lever(lean.ml(), person.mlLeverCm(placement)));
  }

  private static Series lever(Series leanDeg, double leverCm) {
    DoubleUnaryOperator bounded = deg -> Math.max(-STEEPEST_DEG, Math.min(STEEPEST_DEG, deg));
    return new Series(
        Arrays.stream(leanDeg.values())
            .map(bounded.andThen(deg -> leverCm * Math.tan(Math.toRadians(deg))))
            .toArray(),
        leanDeg.rateHz());
  }

  private static Trace leanDeg(Triaxial acc) {
    return new Trace(angleDeg(acc.y(), acc.x(), acc.z()), angleDeg(acc.x(), acc.y(), acc.z()));
  }

  /** Leaning towards an axis dips it, so that it reads less than zero. */
  private static Series angleDeg(Series towards, Series across, Series up) {
    double[] rest = new Trace(across, up).radius().values();
    double[] degrees = new double[rest.length];
    Arrays.setAll(degrees, i -> Math.toDegrees(Math.atan2(-towards.values()[i], rest[i])));
    return new Series(degrees, towards.rateHz());
  }

  private static Series despiked(Series axis) {
    double[] values = axis.values();
    double[] medians = axis.movingMedian(MEDIAN_SECONDS).values();
    double[] deviations = new double[values.length];
    Arrays.setAll(deviations, i -> Math.abs(values[i] - medians[i]));
    double limit = SPIKE_IN_MADS * Math.max(LEAST_MAD_MS2, new Median().evaluate(deviations));
    double[] cleaned = new double[values.length];
    Arrays.setAll(cleaned, i -> deviations[i] > limit ? medians[i] : values[i]);
    return new Series(cleaned, axis.rateHz());
  }
}
