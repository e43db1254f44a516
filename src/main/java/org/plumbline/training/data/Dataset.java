package org.plumbline.training.data;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingDouble;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.plumbline.domain.InputException;
import org.plumbline.model.Part;

/**
 * Examples with names for their inputs. Each method gives a new set that shares the arrays.
 *
 * @param inputs the features' names, or the channels' names in a set of {@link #windows}
 * @param steps 1, except in a set of {@link #windows}
 * @param channels the names of the channels in the examples' raw windows; none if they have none
 * @param labels the classes, sorted; none for a regression
 */
public record Dataset(
    List<String> inputs,
    int steps,
    List<String> channels,
    List<String> labels,
    List<Example> examples) {

  /** Examples of classes, or of a regression if they have no labels. */
  public static Dataset of(List<String> inputs, List<Example> examples) {
    for (Example example : examples) {
      if (example.inputs().length != inputs.size()) {
        throw new IllegalArgumentException("an example does not match the input names");
      }
      for (int i = 0; i < inputs.size(); i++) {
        if (!Float.isFinite(example.inputs()[i])) {
          throw new InputException(
              "%s: %s is not a number; check the recording's units, or leave it out"
                  .formatted(example.recording(), inputs.get(i)));
        }
      }
    }
    return new Dataset(
        List.copyOf(inputs), 1, List.of(), labelsOf(examples), List.copyOf(examples));
  }

  /** Names the channels of the raw windows, which lets the networks take part. */
  public Dataset withChannels(List<String> names) {
    return new Dataset(inputs, steps, List.copyOf(names), labels, examples);
  }

  public int size() {
    return examples.size();
  }

  /** The number of values in an example. */
  public int width() {
    return inputs.size() * steps;
  }

  public boolean isRegression() {
    return labels.isEmpty();
  }

  /** The number of classes, or 1 for a regression. */
  public int outputs() {
    return Math.max(1, labels.size());
  }

  /** The place of the example's label among {@link #labels}. */
  public int classOf(Example example) {
    return labels.indexOf(example.label());
  }

  /** Keeps the list of labels, so that models of different subsets have the same outputs. */
  public Dataset filter(Predicate<Example> keep) {
    return with(examples.stream().filter(keep).toList());
  }

  /** Other examples, with the same inputs and list of labels. */
  public Dataset with(List<Example> others) {
    return new Dataset(inputs, steps, channels, labels, others);
  }

  /** Renames the classes, which may merge some, and forgets those that have no example. */
  public Dataset relabel(UnaryOperator<String> rename) {
    List<Example> renamed = map(example -> example.withLabel(rename.apply(example.label())));
    return new Dataset(inputs, steps, channels, labelsOf(renamed), renamed);
  }

  /** Only these features, in this order. */
  public Dataset select(List<String> names) {
    int[] columns = names.stream().mapToInt(inputs::indexOf).toArray();
    List<Example> narrowed =
        map(example -> example.withInputs(Example.narrow(Part.pick(example.x(), columns))));
    return new Dataset(List.copyOf(names), 1, channels, labels, narrowed);
  }

  /** The same examples, with their raw windows as the inputs. */
  public Dataset windows() {
    int length = examples.isEmpty() ? 1 : examples.get(0).window().length / channels.size();
    return new Dataset(channels, length, channels, labels, map(e -> e.withInputs(e.window())));
  }

  /** The examples in the form that a part takes; refuses a part whose inputs are not here. */
  public Dataset shapedFor(Part part) {
    part.columnsIn(part.takesRawWindow() ? channels : inputs);
    if (part.takesRawWindow()) {
      return windows();
    }
    return part.inputs().equals(inputs) ? this : select(part.inputs());
  }

  /** Weights the examples so that each class counts the same. */
  public Dataset balanced() {
    Map<String, Double> totals =
        examples.stream().collect(groupingBy(Example::label, summingDouble(Example::weight)));
    double each = (double) size() / totals.size();
    return with(map(e -> e.withWeight(e.weight() * each / totals.getOrDefault(e.label(), each))));
  }

  /** A seeded sample in which each class keeps its share, and no class vanishes. */
  public Dataset atMost(int count, long seed) {
    if (size() <= count) {
      return this;
    }
    Random random = new Random(seed);
    List<Example> kept = new ArrayList<>();
    for (List<Example> group :
        examples.stream().collect(groupingBy(Example::label, TreeMap::new, toList())).values()) {
      List<Example> shuffled = new ArrayList<>(group);
      Collections.shuffle(shuffled, random);
      kept.addAll(shuffled.subList(0, (int) Math.max(1, (long) group.size() * count / size())));
    }
    return with(kept);
  }

  /** One input's value in every example. */
  public double[] column(int input) {
    return examples.stream().mapToDouble(example -> example.inputs()[input]).toArray();
  }

  private List<Example> map(UnaryOperator<Example> change) {
    return examples.stream().map(change).toList();
  }

  private static List<String> labelsOf(List<Example> examples) {
    return examples.stream()
        .map(Example::label)
        .filter(label -> !label.isEmpty())
        .distinct()
        .sorted()
        .toList();
  }
}
