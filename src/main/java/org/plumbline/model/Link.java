package org.plumbline.model;

/** How raw sums become outputs. */
public enum Link {
  IDENTITY,
  SOFTMAX;

  /** Works in place. */
  public void apply(double[] sums) {
    if (this == IDENTITY) {
      return;
    }
    double largest = Double.NEGATIVE_INFINITY;
    for (double sum : sums) {
      largest = Math.max(largest, sum);
    }
    double total = 0;
    for (int i = 0; i < sums.length; i++) {
      sums[i] = Math.exp(sums[i] - largest);
      total += sums[i];
    }
    for (int i = 0; i < sums.length; i++) {
      sums[i] /= total;
    }
  }
}
