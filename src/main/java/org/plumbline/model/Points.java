package org.plumbline.model;

import static org.plumbline.model.Shapes.require;

/**
 * Stored examples that a prediction measures its distance to.
 *
 * @param columns for each input, its value at every point: in that order the distances to all the
 *     points are worked out with vector instructions
 */
public record Points(float[][] columns) {
  public Points {
    Shapes.requireWidth(columns.length, "a stored example");
    for (float[] column : columns) {
      require(column.length > 0 && column.length == columns[0].length, "stored examples differ");
    }
  }

  public static Points ofRows(float[][] rows) {
    float[][] columns = new float[rows[0].length][rows.length];
    for (int point = 0; point < rows.length; point++) {
      for (int input = 0; input < columns.length; input++) {
        columns[input][point] = rows[point][input];
      }
    }
    return new Points(columns);
  }

  int inputs() {
    return columns.length;
  }

  int count() {
    return columns[0].length;
  }

  float[] squaredDistances(double[] x) {
    float[] sums = new float[count()];
    for (int input = 0; input < columns.length; input++) {
      float value = (float) x[input];
      float[] column = columns[input];
      for (int point = 0; point < sums.length; point++) {
        float gap = column[point] - value;
        sums[point] += gap * gap;
      }
    }
    return sums;
  }

  /** The radial basis function {@code exp(-gamma * distance²)} of each point. */
  float[] kernel(double[] x, double gamma) {
    float[] values = squaredDistances(x);
    for (int point = 0; point < values.length; point++) {
      values[point] = (float) Math.exp(-gamma * values[point]);
    }
    return values;
  }
}
