package org.plumbline.training;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.plumbline.model.Part;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.data.Example;
import org.plumbline.training.report.Importance;

/**
 * Feature importance for any kind of model: how much worse it does when an input is swapped for
 * another example's. Squared error is the measure, because accuracy hardly moves when features
 * repeat each other.
 */
public final class Permutation {
  private static final int SAMPLE = 400;

  private Permutation() {}

  /** Each input's share of the harm, largest first; {@code partFor} picks who scores an example. */
  public static List<Importance> importance(Function<Example, Part> partFor, Dataset data) {
    if (data.size() == 0) {
      return List.of();
    }
    Dataset sample = data.atMost(SAMPLE, 0).shapedFor(partFor.apply(data.examples().get(0)));
    double intact = sample.examples().stream().mapToDouble(e -> loss(partFor, e, e.x())).sum();
    double[] harm =
        IntStream.range(0, sample.inputs().size())
            .parallel()
            .mapToDouble(input -> Math.max(0, swappedLoss(partFor, sample, input) - intact))
            .toArray();
    double total = Arrays.stream(harm).sum();
    return IntStream.range(0, harm.length)
        .mapToObj(i -> new Importance(sample.inputs().get(i), total > 0 ? harm[i] / total : 0))
        .sorted(Comparator.comparingDouble(Importance::share).reversed())
        .toList();
  }

  private static double swappedLoss(Function<Example, Part> partFor, Dataset sample, int input) {
    Random random = new Random(0);
    return sample.examples().stream()
        .mapToDouble(
            example -> {
              float[] other = sample.examples().get(random.nextInt(sample.size())).inputs();
              double[] x = example.x();
              for (int i = input; i < x.length; i += sample.inputs().size()) {
                x[i] = other[i];
              }
              return loss(partFor, example, x);
            })
        .sum();
  }

  private static double loss(Function<Example, Part> partFor, Example example, double[] x) {
    Part part = partFor.apply(example);
    double[] scores = part.scores(x);
    int truth = part.labels().indexOf(example.label());
    double error =
        part.labels().isEmpty()
            ? example.target() - scores[0]
            : 1 - (truth < 0 ? 0 : scores[truth]);
    return error * error;
  }
}
