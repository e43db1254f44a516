package org.plumbline.emg;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * The matrix logarithm of the channels' covariance. Neighbouring electrodes hear the same motor
 * units, so how they vary together tells which muscle works, which no single channel can. The
 * logarithm makes a change of overall force a plain shift that a linear model can ignore.
 */
final class LogCovariance {
  /** Added to each variance, as a share of their mean, so that a dead channel stays finite. */
  private static final double RIDGE = 1e-6;

  private LogCovariance() {}

  /** Writes the upper triangle, row by row, from {@code at}; returns the place after it. */
  static int write(double[][] signals, float[] out, int at) {
    int n = signals.length;
    double[][] covariance = new double[n][n];
    double scale = Double.MIN_NORMAL;
    for (int a = 0; a < n; a++) {
      for (int b = a; b < n; b++) {
        covariance[a][b] = meanProduct(signals[a], signals[b]);
      }
      scale += covariance[a][a] / n;
    }
    for (int a = 0; a < n; a++) {
      for (int b = a; b < n; b++) {
        covariance[a][b] = covariance[a][b] / scale + (a == b ? RIDGE : 0);
        covariance[b][a] = covariance[a][b];
      }
    }
    EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(covariance, false));
    double[][] vectors = eigen.getV().getData();
    double[] logs = eigen.getRealEigenvalues();
    for (int k = 0; k < n; k++) {
      logs[k] = Math.log(Math.max(RIDGE, logs[k])) + Math.log(Math.max(1e-24, scale));
    }
    int next = at;
    for (int a = 0; a < n; a++) {
      for (int b = a; b < n; b++) {
        double sum = 0;
        for (int k = 0; k < n; k++) {
          sum += vectors[a][k] * logs[k] * vectors[b][k];
        }
        out[next++] = (float) sum;
      }
    }
    return next;
  }

  private static double meanProduct(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * y[i];
    }
    return sum / x.length;
  }
}
