package org.plumbline.posturography;

import static org.plumbline.posturography.Direction.PLANE;

import org.plumbline.stats.PredictionEllipse;

/** Quijoux's positional descriptors. Variances divide by N. */
final class PositionMeasures {
  private PositionMeasures() {}

  static void describe(Trace centred, Descriptors out) {
    for (Direction direction : Trace.AXES) {
      distances(centred.axis(direction), direction, out);
      out.put(Measure.RANGE, direction, centred.axis(direction).range());
    }
    distances(centred.radius(), Direction.RADIUS, out);
    out.put(Measure.RANGE, PLANE, centred.diameter());
    out.put(Measure.RANGE_RATIO, PLANE, centred.ml().range() / centred.ap().range());

    double varianceAp = centred.ap().meanProduct(centred.ap());
    double varianceMl = centred.ml().meanProduct(centred.ml());
    double covariance = centred.ap().meanProduct(centred.ml());
    double deviation = Math.sqrt(varianceAp + varianceMl);
    double angle = Math.atan2(2 * covariance, varianceAp - varianceMl) / 2;
    out.put(Measure.PLANAR_DEVIATION, PLANE, deviation);
    out.put(
        Measure.COEFFICIENT_SWAY_DIRECTION, PLANE, covariance / Math.sqrt(varianceAp * varianceMl));
    out.put(Measure.CONFIDENCE_ELLIPSE_AREA, PLANE, ellipseArea(centred));
    out.put(
        Measure.PRINCIPAL_SWAY_DIRECTION,
        PLANE,
        deviation > 0 ? Math.abs(Math.toDegrees(angle)) : Double.NaN);
  }

  static double ellipseArea(Trace centred) {
    Series ap = centred.ap();
    Series ml = centred.ml();
    return PredictionEllipse.area(
        centred.size(), ap.meanProduct(ap), ml.meanProduct(ml), ap.meanProduct(ml));
  }

  private static void distances(Series series, Direction direction, Descriptors out) {
    out.put(Measure.MEAN_DISTANCE, direction, series.meanAbsolute());
    out.put(Measure.MAXIMAL_DISTANCE, direction, Math.max(series.max(), -series.min()));
    out.put(Measure.RMS, direction, series.rms());
  }
}
