package org.plumbline.posturography;

import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Quijoux's stabilogram diffusion analysis: two straight lines through the mean squared
 * displacement against the lag, both as logarithms.
 */
final class DiffusionMeasures {
  private static final double EARLIEST_BOUNDARY_S = 0.3;
  private static final double LATEST_BOUNDARY_S = 2.5;

  private DiffusionMeasures() {}

  private record Line(double intercept, double slope) {}

  /** The series must last 10 s, so that lags reach well past the latest boundary. */
  static void describe(Series axis, Direction direction, Descriptors out) {
    int lags = axis.size() / 3;
    double[] logLag = new double[lags + 1];
    double[] logSquare = new double[lags + 1];
    for (int lag = 1; lag <= lags; lag++) {
      logLag[lag] = Math.log(lag / axis.rateHz());
      logSquare[lag] = Math.log(meanSquaredDisplacement(axis.values(), lag));
    }
    Line early = bestLine(logLag, logSquare, 1, 1, axis.rateHz());
    Line late = bestLine(logLag, logSquare, lags, -1, axis.rateHz());
    double crossing =
        Math.min(logLag[lags], (late.intercept - early.intercept) / (early.slope - late.slope));
    out.put(Measure.SHORT_TIME_DIFFUSION, direction, Math.exp(early.intercept));
    out.put(Measure.LONG_TIME_DIFFUSION, direction, Math.exp(late.intercept));
    out.put(Measure.CRITICAL_TIME, direction, Math.exp(crossing));
    out.put(
        Measure.CRITICAL_DISPLACEMENT,
        direction,
        Math.exp(early.intercept + early.slope * crossing));
    out.put(Measure.SHORT_TIME_SCALING, direction, early.slope / 2);
    out.put(Measure.LONG_TIME_SCALING, direction, late.slope / 2);
  }

  private static double meanSquaredDisplacement(double[] x, int lag) {
    double sum = 0;
    for (int i = lag; i < x.length; i++) {
      double step = x[i] - x[i - lag];
      sum += step * step;
    }
    return sum / (x.length - lag);
  }

  /** Grows a fit from one end of the curve, and keeps the one that leaves the least residual. */
  private static Line bestLine(double[] x, double[] y, int from, int step, double rateHz) {
    SimpleRegression fit = new SimpleRegression();
    Line best = new Line(Double.NaN, Double.NaN);
    double least = Double.POSITIVE_INFINITY;
    for (int lag = from; lag >= 1 && lag < x.length; lag += step) {
      fit.addData(x[lag], y[lag]);
      if (lag > EARLIEST_BOUNDARY_S * rateHz && lag <= LATEST_BOUNDARY_S * rateHz) {
        double residual = fit.getSumSquaredErrors() / (double) fit.getN();
        if (residual < least) {
          least = residual;
          best = new Line(fit.getIntercept(), fit.getSlope());
        }
      }
    }
    return best;
  }
}
