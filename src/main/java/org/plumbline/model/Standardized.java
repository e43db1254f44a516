package org.plumbline.model;

import static org.plumbline.model.Shapes.require;

/** Gives {@code inner} each input as {@code (x - mean) * gain}. */
public record Standardized(float[] mean, float[] gain, Predictor inner) implements Predictor {
  public Standardized {
    require(
        mean.length == inner.inputs() && gain.length == inner.inputs(),
        "the scaling does not match the inputs");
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
    double[] scaled = new double[mean.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = ((float) x[i] - mean[i]) * gain[i];
    }
    inner.predict(scaled, out);
  }
}
