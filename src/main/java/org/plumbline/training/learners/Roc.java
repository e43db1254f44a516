package org.plumbline.training.learners;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.training.data.Dataset;

/**
 * How well one feature tells one class from the rest, and the threshold that does it best.
 *
 * @param above whether the class lies over the threshold rather than under it
 * @param auc the area under the ROC curve, in that direction
 * @param youden sensitivity + specificity - 1 at the threshold, which is where it is largest
 * @param ri Lee's reliability index: 100 (1 - mean distance to the threshold / largest distance)
 */
public record Roc(
    String label,
    String feature,
    boolean above,
    float threshold,
    double auc,
    double youden,
    double ri) {

  /** Every feature against every class that has examples on both sides, best first. */
  public static List<Roc> of(Dataset data) {
    int[] classes = data.examples().stream().mapToInt(data::classOf).toArray();
    List<Roc> curves = new ArrayList<>();
    for (int input = 0; input < data.inputs().size(); input++) {
      double[] values = data.column(input);
      int[] order =
          IntStream.range(0, values.length)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> values[i]))
              .mapToInt(i -> i)
              .toArray();
      double[] sorted = Arrays.stream(order).mapToDouble(i -> values[i]).toArray();
      for (int k : Arrays.stream(classes).distinct().sorted().toArray()) {
        int[] members = Arrays.stream(order).map(i -> classes[i] == k ? 1 : 0).toArray();
        if (Arrays.stream(members).sum() < members.length) {
          curves.add(sweep(data.labels().get(k), data.inputs().get(input), sorted, members));
        }
      }
    }
    curves.sort(Comparator.comparingDouble(Roc::youden).thenComparingDouble(Roc::auc).reversed());
    return curves;
  }

  private static Roc sweep(String label, String feature, double[] sorted, int[] members) {
    int positives = Arrays.stream(members).sum();
    int positivesPassed = 0;
    double lastMissed = 0;
    double lastCleared = 0;
    double auc = 0;
    double best = 0;
    float threshold = (float) sorted[0];
    for (int i = 0; i < sorted.length; i++) {
      positivesPassed += members[i];
      if (i + 1 == sorted.length || sorted[i + 1] > sorted[i]) {
        double missed = (double) positivesPassed / positives;
        double cleared = (i + 1.0 - positivesPassed) / (sorted.length - positives);
        auc += (missed - lastMissed) * (cleared + lastCleared) / 2;
        if (Math.abs(cleared - missed) > Math.abs(best)) {
          best = cleared - missed;
          threshold = Bins.between(sorted[i], sorted[i + 1]);
        }
        lastMissed = missed;
        lastCleared = cleared;
      }
    }
    boolean above = best >= 0;
    return new Roc(
        label,
        feature,
        above,
        threshold,
        above ? auc : 1 - auc,
        Math.abs(best),
        ri(sorted, threshold));
  }

  private static double ri(double[] values, double threshold) {
    var distances = Arrays.stream(values).map(x -> Math.abs(x - threshold)).summaryStatistics();
    return distances.getMax() == 0 ? 0 : 100 * (1 - distances.getAverage() / distances.getMax());
  }
}
