package org.plumbline.model;

import static org.plumbline.model.Shapes.require;

import java.util.Arrays;

/**
 * A decision tree, a forest or boosted trees: {@code link(base + scale * sum of one leaf a tree)}.
 *
 * <p>A node is one {@code long}, so that a step down a tree is one read. A split's lower child
 * follows it, and its upper child lies a positive distance ahead: no walk can go round in a circle.
 *
 * @param roots where each tree starts in {@code nodes}
 * @param nodes made by {@link #split} and {@link #leaf}
 * @param leaves rows of one value an output; leaves with equal values share a row
 */
public record Trees(
    int inputs, int[] roots, long[] nodes, float[] leaves, float[] base, double scale, Link link)
    implements Predictor {

  private static final int JUMP_BITS = 20;
  private static final int JUMP_MASK = (1 << JUMP_BITS) - 1;

  /** The most inputs that a node has room to name. */
  public static final int MAX_INPUTS = 1 << (Integer.SIZE - JUMP_BITS);

  public Trees {
    require(inputs >= 1 && inputs <= MAX_INPUTS, "trees have an impossible number of inputs");
    Shapes.requireWidth(base.length, "a leaf");
    require(roots.length > 0 && roots.length <= nodes.length, "there are no trees, or too many");
    for (int root : roots) {
      require(root >= 0 && root < nodes.length, "a tree starts outside the nodes");
    }
    for (int at = 0; at < nodes.length; at++) {
      long node = nodes[at];
      if (jump(node) == 0) {
        require(
            payload(node) >= 0 && payload(node) < leaves.length / base.length,
            "a leaf has no values");
      } else {
        require(jump(node) < nodes.length - at, "a branch leads outside the nodes");
        require(input(node) < inputs, "a split names an input that does not exist");
      }
    }
  }

  /** A node that goes {@code jump} nodes ahead if the input is over the threshold, else one. */
  public static long split(int input, float threshold, int jump) {
    require(jump > 0 && jump <= JUMP_MASK, "a tree is too large");
    return (long) Float.floatToIntBits(threshold) << Integer.SIZE
        | (long) input << JUMP_BITS
        | jump;
  }

  /** A node that ends the walk at a row of {@code leaves}. */
  public static long leaf(int row) {
    return (long) row << Integer.SIZE;
  }

  @Override
  public int outputs() {
    return base.length;
  }

  @Override
  public void predict(double[] x, double[] out) {
    int width = base.length;
    Arrays.fill(out, 0);
    for (int root : roots) {
      int at = root;
      long node = nodes[at];
      while (jump(node) != 0) {
        at += (float) x[input(node)] > Float.intBitsToFloat(payload(node)) ? jump(node) : 1;
        node = nodes[at];
      }
      int row = payload(node) * width;
      for (int k = 0; k < width; k++) {
        out[k] += leaves[row + k];
      }
    }
    for (int k = 0; k < width; k++) {
      out[k] = base[k] + scale * out[k];
    }
    link.apply(out);
  }

  private static int jump(long node) {
    return (int) node & JUMP_MASK;
  }

  private static int input(long node) {
    return (int) node >>> JUMP_BITS;
  }

  private static int payload(long node) {
    return (int) (node >>> Integer.SIZE);
  }
}
