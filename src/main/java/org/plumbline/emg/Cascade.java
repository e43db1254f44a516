package org.plumbline.emg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;
import org.plumbline.model.Part;

/**
 * A tree of classifiers with one level for each part of a label such as {@code reach/left/45}. A
 * movement's share is the product of the shares on its path, so doubt high in the tree is passed
 * down and not settled there. If there is a flat classifier too, the two are averaged.
 *
 * <p>Among a model's parts, the root of the cascade {@code emg} is {@code emg/}, a node below is
 * {@code emg/reach/left}, and the flat classifier is {@code emg flat}.
 */
public final class Cascade {
  /** A branch with a smaller share than this is not worth its nodes' time. */
  private static final double NEGLIGIBLE = 1e-3;

  /** For each of the part's labels there is a node below, or else a place among the movements. */
  private record Node(Part part, int[] columns, Map<Integer, Node> below, int[] places) {}

  private final List<String> movements;
  private final Node root;
  private final @Nullable Node flat;

  /** The cascade called {@code name}; refuses if its parts do not add up to one. */
  public Cascade(String name, List<Part> parts, List<String> inputs, List<String> movements) {
    this.movements = List.copyOf(movements);
    Map<String, Part> unused = new TreeMap<>();
    parts.forEach(part -> unused.put(part.name(), part));
    Part top = unused.remove(nodeName(name, ""));
    if (top == null) {
      throw new InputException("the model has no cascade '" + name + "'; train it again");
    }
    root = node(name, top, unused, inputs);
    Part whole = unused.get(flatName(name));
    flat = whole == null ? null : node(name, whole, new TreeMap<>(), inputs);
  }

  public static String nodeName(String cascade, String path) {
    return cascade + "/" + path;
  }

  public static String flatName(String cascade) {
    return cascade + " flat";
  }

  /** The movements that some parts can name between them, sorted. */
  public static List<String> movementsOf(List<Part> parts) {
    List<String> movements = new ArrayList<>();
    for (Part part : parts) {
      String cascade = part.name().split("[/ ]", 2)[0];
      for (String label : part.labels()) {
        String below = nodeName(cascade, label);
        if (below.equals(part.name()) || parts.stream().map(Part::name).noneMatch(below::equals)) {
          movements.add(label);
        }
      }
    }
    return movements.stream().distinct().sorted().toList();
  }

  private Node node(String name, Part part, Map<String, Part> unused, List<String> inputs) {
    Map<Integer, Node> below = new TreeMap<>();
    int[] places = part.labels().stream().mapToInt(movements::indexOf).toArray();
    for (int k = 0; k < places.length; k++) {
      Part next = unused.remove(nodeName(name, part.labels().get(k)));
      if (next != null) {
        below.put(k, node(name, next, unused, inputs));
      } else if (places[k] < 0) {
        throw new InputException("the model's cascade has a loose end; train it again");
      }
    }
    if (places.length == 0 || part.takesRawWindow()) {
      throw new InputException("the model's part '" + part.name() + "' names no movement");
    }
    return new Node(part, part.columnsIn(inputs), below, places);
  }

  /** A share for each movement, in the order they were given. They sum to 1, or a little less. */
  public double[] shares(float[] inputs) {
    double[] shares = new double[movements.size()];
    add(root, flat == null ? 1 : 0.5, inputs, shares);
    if (flat != null) {
      add(flat, 0.5, inputs, shares);
    }
    return shares;
  }

  /** The movement with the largest share. */
  public String movement(float[] inputs) {
    return movements.get(Part.best(shares(inputs)));
  }

  private static void add(Node node, double share, float[] inputs, double[] shares) {
    double[] x = new double[node.columns().length];
    Arrays.setAll(x, i -> inputs[node.columns()[i]]);
    double[] scores = node.part().scores(x);
    for (int k = 0; k < scores.length; k++) {
      Node next = node.below().get(k);
      if (next == null) {
        shares[node.places()[k]] += share * scores[k];
      } else if (share * scores[k] > NEGLIGIBLE) {
        add(next, share * scores[k], inputs, shares);
      }
    }
  }
}
