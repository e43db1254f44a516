package org.plumbline.training.learners;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.model.Link;
import org.plumbline.model.Trees;
import org.plumbline.training.data.Dataset;

/**
 * A list of one-feature rules. The class that a single threshold sets apart best is tested first,
 * then the best of the rest among themselves, and so on; the last class is what remains.
 */
final class Thresholds {
  private Thresholds() {}

  static Trees fit(Dataset data) {
    int classes = data.outputs();
    float[] certain = new float[classes * classes];
    for (int k = 0; k < classes; k++) {
      certain[k * classes + k] = 1;
    }
    long[] nodes = rules(data).stream().mapToLong(Long::longValue).toArray();
    return new Trees(
        data.width(), new int[1], nodes, certain, new float[classes], 1, Link.IDENTITY);
  }

  private static List<Long> rules(Dataset data) {
    List<Roc> curves = Roc.of(data);
    if (curves.isEmpty()) {
      return List.of(Trees.leaf(data.classOf(data.examples().get(0))));
    }
    Roc rule = curves.get(0);
    List<Long> match = List.of(Trees.leaf(data.labels().indexOf(rule.label())));
    List<Long> rest = rules(data.filter(example -> !example.label().equals(rule.label())));
    List<Long> lower = rule.above() ? rest : match;
    List<Long> nodes = new ArrayList<>();
    nodes.add(
        Trees.split(data.inputs().indexOf(rule.feature()), rule.threshold(), 1 + lower.size()));
    nodes.addAll(lower);
    nodes.addAll(rule.above() ? match : rest);
    return nodes;
  }
}
