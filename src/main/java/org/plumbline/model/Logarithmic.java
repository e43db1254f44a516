package org.plumbline.model;

import static org.plumbline.model.Shapes.require;

/**
 * Gives {@code inner} each input on a logarithmic scale, where a ratio of two inputs is a straight
 * line. The scale keeps the sign, and is linear below {@code knee}, so that it has a zero.
 */
public record Logarithmic(double knee, Predictor inner) implements Predictor {
  public Logarithmic {
    require(knee > 0, "a logarithmic scale has no knee");
  }

  public static double[] scale(double[] x, double knee) {
    double[] scaled = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      scaled[i] = Math.copySign(Math.log(1 + Math.abs((float) x[i]) / knee), x[i]);
    }
    return scaled;
  }

  @Override
  public int inputs() {
    return inner.inputs();
  }

  @Override
  public int outputs() {
    return inner.outputs();
  }

  @Override
  public void predict(double[] x, double[] out) {
    inner.predict(scale(x, knee), out);
  }
}
