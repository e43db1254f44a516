package org.plumbline.model;

import static org.plumbline.model.Shapes.require;

/** A weighted sum of radial basis functions: support-vector regression or a Gaussian process. */
public record KernelSum(Points points, double gamma, float[] weights, double offset)
    implements Predictor {
  public KernelSum {
    require(weights.length == points.count(), "a stored example has no weight");
    require(gamma > 0, "a kernel has no width");
  }

  @Override
  public int inputs() {
    return points.inputs();
  }

  @Override
  public int outputs() {
    return 1;
  }

  @Override
  public void predict(double[] x, double[] out) {
    float[] kernel = points.kernel(x, gamma);
    double sum = offset;
    for (int point = 0; point < kernel.length; point++) {
      sum += (double) weights[point] * kernel[point];
    }
    out[0] = sum;
  }
}
