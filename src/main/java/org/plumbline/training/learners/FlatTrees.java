package org.plumbline.training.learners;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.plumbline.model.Link;
import org.plumbline.model.Trees;
import org.plumbline.training.data.Example;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.classification.Label;
import org.tribuo.common.tree.LeafNode;
import org.tribuo.common.tree.Node;
import org.tribuo.common.tree.SplitNode;
import org.tribuo.common.tree.TreeModel;
import org.tribuo.regression.Regressor;

/** Copies Tribuo's trees, grown on {@link Bins}, into the arrays of {@link Trees}. */
final class FlatTrees {
  private final int inputs;
  private final List<Integer> roots = new ArrayList<>();
  private final List<Long> nodes = new ArrayList<>();
  private final Map<FloatBuffer, Integer> leafRows = new LinkedHashMap<>();

  FlatTrees(int inputs) {
    this.inputs = inputs;
  }

  FlatTrees addClassifier(Grown<Label> grown, List<String> labels) {
    return add(grown, leaf -> shares(leaf.getDistribution(), labels));
  }

  FlatTrees addRegressor(Grown<Regressor> grown) {
    return add(grown, leaf -> Example.narrow(leaf.getOutput().getValues()));
  }

  /** Each tree counts the same, and together they count as one. */
  Trees average(int outputs) {
    return build(new float[outputs], 1.0 / roots.size(), Link.IDENTITY);
  }

  Trees build(float[] base, double scale, Link link) {
    FloatBuffer leaves = FloatBuffer.allocate(leafRows.size() * base.length);
    leafRows.keySet().forEach(row -> leaves.put(row.array()));
    return new Trees(
        inputs,
        roots.stream().mapToInt(Integer::intValue).toArray(),
        nodes.stream().mapToLong(Long::longValue).toArray(),
        leaves.array(),
        base,
        scale,
        link);
  }

  private <T extends Output<T>> FlatTrees add(
      Grown<T> grown, Function<LeafNode<T>, float[]> values) {
    for (Model<T> tree : grown.trees().toList()) {
      roots.add(nodes.size());
      copy(((TreeModel<T>) tree).getRoot(), grown.bins(), values);
    }
    return this;
  }

  private <T extends Output<T>> void copy(
      Node<T> node, Bins bins, Function<LeafNode<T>, float[]> values) {
    if (node instanceof SplitNode<T> split) {
      int at = nodes.size();
      nodes.add(0L);
      copy(split.getLessThanOrEqual(), bins, values);
      int input = bins.input(split.getFeatureID());
      nodes.set(
          at, Trees.split(input, bins.threshold(input, split.splitValue()), nodes.size() - at));
      copy(split.getGreaterThan(), bins, values);
    } else {
      FloatBuffer row = FloatBuffer.wrap(values.apply((LeafNode<T>) node));
      nodes.add(Trees.leaf(leafRows.computeIfAbsent(row, unseen -> leafRows.size())));
    }
  }

  private static float[] shares(Map<String, Label> distribution, List<String> labels) {
    float[] shares = new float[labels.size()];
    distribution.forEach((name, label) -> shares[labels.indexOf(name)] = (float) label.getScore());
    return shares;
  }
}
