package org.plumbline.training.data;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.plumbline.domain.InputException;

/**
 * Which examples are left out together. Windows of one person resemble each other, so a fold that
 * split a person would flatter every model.
 */
public final class Folds {
  private final String unit;
  private final Function<Example, String> groupOf;
  private final Map<String, Integer> foldOfGroup = new HashMap<>();
  private final int count;

  /** Up to {@code count} folds of whole people. */
  public static Folds byPerson(Dataset data, int count) {
    return new Folds(data, count, "person", Example::person);
  }

  /** Up to {@code count} folds of whole recordings, for a model of one wearer. */
  public static Folds byRecording(Dataset data, int count) {
    return new Folds(data, count, "recording", Example::recording);
  }

  private Folds(Dataset data, int wanted, String unit, Function<Example, String> groupOf) {
    this.unit = unit;
    this.groupOf = groupOf;
    requireSomethingToLearn(data);
    Map<String, List<Example>> groups = data.examples().stream().collect(groupingBy(groupOf));
    if (groups.size() < 2) {
      throw new InputException(
          "all the examples come from one %s (%s), so nothing can be left out to test on; list at least two"
              .formatted(unit, groups.keySet().iterator().next()));
    }
    count = Math.min(wanted, groups.size());
    int[][] held = new int[count][data.outputs()];
    groups.entrySet().stream()
        .sorted(
            comparing((Map.Entry<String, List<Example>> group) -> -group.getValue().size())
                .thenComparing(Map.Entry::getKey))
        .forEachOrdered(group -> place(group.getKey(), classCounts(data, group.getValue()), held));
  }

  private static void requireSomethingToLearn(Dataset data) {
    if (data.size() == 0) {
      throw new InputException(
          "the recordings gave no labelled example; check the label column and the signals");
    }
    if (data.labels().size() == 1) {
      throw new InputException(
          "every example has the one class '%s'; list recordings of at least two classes"
              .formatted(data.labels().get(0)));
    }
  }

  private static int[] classCounts(Dataset data, List<Example> examples) {
    int[] counts = new int[data.outputs()];
    examples.forEach(example -> counts[Math.max(0, data.classOf(example))]++);
    return counts;
  }

  /** A group goes to the fold with least of its classes, so that each class is spread out. */
  private void place(String group, int[] counts, int[][] held) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int fold = 0; fold < count; fold++) {
      double overlap = 0;
      for (int k = 0; k < counts.length; k++) {
        overlap += held[fold][k] * (counts[k] + 1e-3);
      }
      if (overlap < least) {
        least = overlap;
        best = fold;
      }
    }
    for (int k = 0; k < counts.length; k++) {
      held[best][k] += counts[k];
    }
    foldOfGroup.put(group, best);
  }

  public int count() {
    return count;
  }

  /** The fold in which an example is left out; -1 for someone these folds were not made for. */
  public int of(Example example) {
    return foldOfGroup.getOrDefault(groupOf.apply(example), -1);
  }

  public Dataset training(Dataset data, int fold) {
    return data.filter(example -> of(example) != fold);
  }

  /** The real examples that are left out in a fold. */
  public Dataset testing(Dataset data, int fold) {
    return data.filter(example -> of(example) == fold && !example.augmented());
  }

  @Override
  public String toString() {
    return count + " folds by " + unit;
  }
}
