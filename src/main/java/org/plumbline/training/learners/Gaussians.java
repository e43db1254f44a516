package org.plumbline.training.learners;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.plumbline.model.KernelSum;
import org.plumbline.model.NaiveBayes;
import org.plumbline.model.Network;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.data.Example;

/** The models that have a closed form, from Commons Math. Their inputs are standardized. */
final class Gaussians {
  /** Added to each variance, so that an input that is constant in a class cannot veto the rest. */
  static final double VARIANCE_FLOOR = 1e-4;

  private Gaussians() {}

  static NaiveBayes naiveBayes(Dataset data) {
    float[][] means = new float[data.outputs()][data.width()];
    float[][] precisions = new float[data.outputs()][data.width()];
    float[] offsets = new float[data.outputs()];
    for (int k = 0; k < offsets.length; k++) {
      Dataset members = members(data, k);
      double offset = logPrior(members, data);
      for (int i = 0; i < data.width() && members.size() > 0; i++) {
        double[] column = members.column(i);
        double variance = StatUtils.populationVariance(column) + VARIANCE_FLOOR;
        means[k][i] = (float) StatUtils.mean(column);
        precisions[k][i] = (float) (1 / variance);
        offset -= Math.log(variance) / 2;
      }
      offsets[k] = (float) offset;
    }
    return new NaiveBayes(means, precisions, offsets);
  }

  static Network lda(Dataset data, double shrinkage) {
    List<RealVector> means =
        IntStream.range(0, data.outputs()).mapToObj(k -> mean(members(data, k))).toList();
    double[][] centred =
        data.examples().stream()
            .map(e -> MathArrays.ebeSubtract(e.x(), means.get(data.classOf(e)).toArray()))
            .toArray(double[][]::new);
    RealMatrix rows = MatrixUtils.createRealMatrix(centred);
    RealMatrix pooled = rows.transpose().multiply(rows).scalarMultiply(1.0 / data.size());
    double sphere = Math.max(VARIANCE_FLOOR, pooled.getTrace() / data.width());
    DecompositionSolver solver = solver(pooled.scalarMultiply(1 - shrinkage), shrinkage * sphere);
    float[][] weights = new float[data.width()][data.outputs()];
    float[] bias = new float[data.outputs()];
    for (int k = 0; k < bias.length; k++) {
      RealVector direction = solver.solve(means.get(k));
      for (int i = 0; i < weights.length; i++) {
        weights[i][k] = (float) direction.getEntry(i);
      }
      bias[k] = (float) (logPrior(members(data, k), data) - direction.dotProduct(means.get(k)) / 2);
    }
    return Logistic.linear(weights, bias);
  }

  /** The posterior mean of a Gaussian process with a squared-exponential kernel. */
  static KernelSum process(Dataset data, double gamma, double noise) {
    double[][] x = data.examples().stream().map(Example::x).toArray(double[][]::new);
    RealMatrix kernel = MatrixUtils.createRealMatrix(x.length, x.length);
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < x.length; j++) {
        double distance = MathArrays.distance(x[i], x[j]);
        kernel.setEntry(i, j, Math.exp(-gamma * distance * distance));
      }
    }
    double mean = Scaling.ofTargets(data).mean();
    double[] targets = data.examples().stream().mapToDouble(e -> e.target() - mean).toArray();
    double[] weights = solver(kernel, noise).solve(new ArrayRealVector(targets)).toArray();
    return new KernelSum(Prototypes.points(data.examples()), gamma, Example.narrow(weights), mean);
  }

  private static DecompositionSolver solver(RealMatrix matrix, double ridge) {
    for (int i = 0; i < matrix.getRowDimension(); i++) {
      matrix.addToEntry(i, i, ridge);
    }
    return new CholeskyDecomposition(matrix, 1e-9, 1e-12).getSolver();
  }

  private static Dataset members(Dataset data, int k) {
    return data.filter(example -> example.label().equals(data.labels().get(k)));
  }

  private static RealVector mean(Dataset members) {
    double[] mean = new double[members.width()];
    Arrays.setAll(mean, i -> members.size() == 0 ? 0 : StatUtils.mean(members.column(i)));
    return new ArrayRealVector(mean);
  }

  private static double logPrior(Dataset members, Dataset all) {
    return Math.max(Logistic.NEVER, Math.log(weight(members) / weight(all)));
  }

  private static double weight(Dataset data) {
    return data.examples().stream().mapToDouble(Example::weight).sum();
  }
}
