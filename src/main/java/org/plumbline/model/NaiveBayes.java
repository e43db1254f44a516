package org.plumbline.model;

import static org.plumbline.model.Shapes.require;

/**
 * Gaussian naive Bayes. The arrays have a row for each class.
 *
 * @param precisions one over each input's variance
 * @param offsets the logarithm of the class's prior times its densities' constant factors
 */
public record NaiveBayes(float[][] means, float[][] precisions, float[] offsets)
    implements Predictor {
  public NaiveBayes {
    Shapes.requireWidth(offsets.length, "the list of classes");
    require(
        means.length == offsets.length && precisions.length == offsets.length,
        "a class has no distribution");
    for (int k = 0; k < offsets.length; k++) {
      require(
          means[k].length == means[0].length && precisions[k].length == means[0].length,
          "the classes' distributions differ in size");
    }
  }

  @Override
  public int inputs() {
    return means[0].length;
  }

  @Override
  public int outputs() {
    return offsets.length;
  }

  @Override
  public void predict(double[] x, double[] out) {
    for (int k = 0; k < offsets.length; k++) {
      double squares = 0;
      for (int i = 0; i < means[k].length; i++) {
        double gap = x[i] - means[k][i];
        squares += gap * gap * precisions[k][i];
      }
      out[k] = offsets[k] - squares / 2;
    }
    Link.SOFTMAX.apply(out);
  }
}
