package org.plumbline.training.movement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * One decision in a cascade. A level at which nothing is to be decided gets none.
 *
 * @param path what is known on reaching it, such as {@code reach/left}; empty at the root
 * @param answers for each movement that comes this way, the right answer here
 */
record Branch(String path, Map<String, String> answers) {
  /** The decisions that tell these movements apart, the root first. */
  static List<Branch> treeOf(List<String> movements) {
    List<Branch> tree = new ArrayList<>();
    grow("", movements, tree);
    return tree;
  }

  private static void grow(String path, List<String> movements, List<Branch> tree) {
    int level = sharedLevels(movements) + 1;
    Map<String, List<String>> groups =
        movements.stream()
            .collect(
                Collectors.groupingBy(m -> prefix(m, level), TreeMap::new, Collectors.toList()));
    Map<String, String> answers = new LinkedHashMap<>();
    tree.add(new Branch(path, answers));
    for (List<String> group : groups.values()) {
      String answer = prefix(group.get(0), sharedLevels(group));
      group.forEach(movement -> answers.put(movement, answer));
      if (group.size() > 1) {
        grow(answer, group, tree);
      }
    }
  }

  private static int sharedLevels(List<String> movements) {
    String[] first = levels(movements.get(0));
    return movements.stream()
        .mapToInt(movement -> Arrays.mismatch(first, levels(movement)))
        .filter(level -> level >= 0)
        .min()
        .orElse(first.length);
  }

  private static String prefix(String movement, int count) {
    return Arrays.stream(levels(movement)).limit(count).collect(Collectors.joining("/"));
  }

  private static String[] levels(String movement) {
    return movement.split("/", -1);
  }
}
