package org.plumbline.training.learners;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import libsvm.svm;
import libsvm.svm_model;
import libsvm.svm_node;
import libsvm.svm_parameter;
import libsvm.svm_problem;
import org.plumbline.model.KernelSum;
import org.plumbline.model.PairwiseSvm;
import org.plumbline.model.Points;
import org.plumbline.model.Predictor;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.data.Example;

/** Support-vector machines. LIBSVM is called directly: Tribuo's wrapper trains one at a time. */
final class SupportVectors {
  /** Errors smaller than this many standard deviations of the target cost nothing. */
  private static final double TUBE = 0.1;

  static {
    svm.svm_set_print_string_function(text -> {});
  }

  private SupportVectors() {}

  static Predictor fit(Dataset data, double cost, double gamma) {
    svm_model model = train(data, cost, gamma);
    Scaling targets = Scaling.ofTargets(data);
    if (model.l == 0) {
      // Every target lies inside the tube, so the best that can be said is their mean.
      Points any = Prototypes.points(data.examples().subList(0, 1));
      return new KernelSum(any, gamma, new float[1], targets.mean());
    }
    List<Example> vectors =
        Arrays.stream(model.sv_indices).mapToObj(row -> data.examples().get(row - 1)).toList();
    Points points = Prototypes.points(vectors);
    if (data.isRegression()) {
      double[] weights = Arrays.stream(model.sv_coef[0]).map(w -> w * targets.spread()).toArray();
      double offset = targets.mean() - model.rho[0] * targets.spread();
      return new KernelSum(points, gamma, Example.narrow(weights), offset);
    }
    float[][] weights = Arrays.stream(model.sv_coef).map(Example::narrow).toArray(float[][]::new);
    return new PairwiseSvm(
        points, gamma, data.outputs(), model.label, model.nSV, weights, Example.narrow(model.rho));
  }

  static svm_model train(Dataset data, double cost, double gamma) {
    Scaling targets = Scaling.ofTargets(data);
    svm_problem problem = new svm_problem();
    problem.l = data.size();
    problem.x = data.examples().stream().map(SupportVectors::nodes).toArray(svm_node[][]::new);
    problem.y =
        data.examples().stream()
            .mapToDouble(e -> data.isRegression() ? targets.apply(e.target()) : data.classOf(e))
            .toArray();
    svm_parameter settings = new svm_parameter();
    settings.svm_type = data.isRegression() ? svm_parameter.EPSILON_SVR : svm_parameter.C_SVC;
    settings.kernel_type = svm_parameter.RBF;
    settings.gamma = gamma;
    settings.C = cost;
    settings.p = TUBE;
    settings.eps = 1e-3;
    settings.shrinking = 1;
    settings.cache_size = 64;
    if (!data.isRegression()) {
      // LIBSVM weights classes, not examples.
      int[] present = data.examples().stream().mapToInt(data::classOf).distinct().toArray();
      settings.nr_weight = present.length;
      settings.weight_label = present;
      settings.weight = Arrays.stream(present).mapToDouble(k -> meanWeight(data, k)).toArray();
    }
    return svm.svm_train(problem, settings);
  }

  private static double meanWeight(Dataset data, int k) {
    return data.examples().stream()
        .filter(example -> data.classOf(example) == k)
        .mapToDouble(Example::weight)
        .average()
        .orElse(1);
  }

  static svm_node[] nodes(Example example) {
    return IntStream.range(0, example.inputs().length)
        .mapToObj(
            i -> {
              svm_node node = new svm_node();
              node.index = i + 1;
              node.value = example.inputs()[i];
              return node;
            })
        .toArray(svm_node[]::new);
  }
}
