package org.plumbline.model;

import static org.plumbline.model.Shapes.require;

import java.util.Arrays;

/** The vote of the {@code k} nearest points: k-NN, or k-means with its centres and one vote. */
public record Neighbours(Points points, int[] classes, int outputs, int k) implements Predictor {
  private static final int MAX_K = 1000;

  public Neighbours {
    Shapes.requireWidth(outputs, "the list of classes");
    require(classes.length == points.count(), "a stored example has no class");
    require(k >= 1 && k <= Math.min(classes.length, MAX_K), "k does not fit the stored examples");
    for (int label : classes) {
      require(label >= 0 && label < outputs, "a stored example's class does not exist");
    }
  }

  @Override
  public int inputs() {
    return points.inputs();
  }

  @Override
  public void predict(double[] x, double[] out) {
    float[] distances = points.squaredDistances(x);
    int[] nearest = new int[k];
    for (int point = 0; point < distances.length; point++) {
      int place = Math.min(point, k);
      while (place > 0 && distances[point] < distances[nearest[place - 1]]) {
        if (place < k) {
          nearest[place] = nearest[place - 1];
        }
        place--;
      }
      if (place < k) {
        nearest[place] = point;
      }
    }
    Arrays.fill(out, 0);
    for (int point : nearest) {
      out[classes[point]] += 1.0 / k;
    }
  }
}
