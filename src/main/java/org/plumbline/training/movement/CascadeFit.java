package org.plumbline.training.movement;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.emg.Cascade;
import org.plumbline.model.Part;
import org.plumbline.training.Request;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.data.Example;
import org.plumbline.training.data.Folds;
import org.plumbline.training.report.Assessment;
import org.plumbline.training.report.Outcome;

/** A cascade and a flat model on one set of inputs, with their scores on the folds left out. */
final class CascadeFit {
  /** Two models that err differently are better together, so the flat one must do harm to go. */
  private static final double TOLERATED_LOSS = 0.005;

  final Assessment cascade;
  final Assessment flat;
  final Assessment averaged;

  /** The nodes that go into the model: the cascade's, and the flat one if it is of use. */
  final List<Contest> kept;

  private final String name;
  private final Dataset data;
  private final Folds folds;

  CascadeFit(String name, Dataset data, Folds folds, Request request) {
    this.name = name;
    this.data = data;
    this.folds = folds;
    List<Contest> nodes = new ArrayList<>();
    for (Branch branch : Branch.treeOf(data.labels())) {
      Dataset own =
          data.filter(example -> branch.answers().containsKey(example.label()))
              .relabel(label -> branch.answers().getOrDefault(label, label));
      nodes.add(Contest.run(Cascade.nodeName(name, branch.path()), own, folds, request));
    }
    cascade = assess(nodes);
    if (nodes.size() == 1) {
      flat = cascade;
      averaged = cascade;
      kept = nodes;
      return;
    }
    Contest whole = Contest.run(Cascade.flatName(name), data, folds, request);
    List<Contest> all = Stream.concat(nodes.stream(), Stream.of(whole)).toList();
    flat = whole.winner().assess(data);
    averaged = assess(all);
    kept = averaged.merit() > cascade.merit() - TOLERATED_LOSS ? all : nodes;
  }

  boolean keepsFlat() {
    return kept.get(kept.size() - 1).name().equals(Cascade.flatName(name));
  }

  /** The scores of what goes into the model. */
  Assessment chosen() {
    return keepsFlat() ? averaged : cascade;
  }

  List<Part> parts() {
    return kept.stream().map(Contest::trained).toList();
  }

  private Assessment assess(List<Contest> nodes) {
    List<Outcome> outcomes = new ArrayList<>();
    for (int fold = 0; fold < folds.count(); fold++) {
      int left = fold;
      List<Part> parts = nodes.stream().map(node -> node.without(left)).toList();
      Cascade model = new Cascade(name, parts, data.inputs(), data.labels());
      for (Example example : folds.testing(data, fold).examples()) {
        String predicted = model.movement(example.inputs());
        outcomes.add(new Outcome.Named(example.person(), example.label(), predicted));
      }
    }
    return Assessment.of(outcomes);
  }
}
