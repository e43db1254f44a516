package org.plumbline.model;

/** The arithmetic of one trained model: numbers in, numbers out. Nobody changes its arrays. */
public sealed interface Predictor
    permits Trees,
        Network,
        Logarithmic,
        Standardized,
        Neighbours,
        NaiveBayes,
        KernelSum,
        PairwiseSvm {
  int inputs();

  /** The number of classes, or 1 for a regression. */
  int outputs();

  /** Fills {@code out} with a share for each class, summing to 1, or with the predicted value. */
  void predict(double[] x, double[] out);
}
