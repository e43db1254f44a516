package org.plumbline.training.data;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded examples from six people, with a known answer. */
public final class Synthetic {
  public static final List<String> INPUTS = List.of("first", "second", "noise", "constant");

  private Synthetic() {}

  /** Three clouds in the first two inputs, which differ a thousandfold in scale. */
  public static Dataset clouds(int count, double spread, long seed) {
    Random random = new Random(seed);
    List<Example> examples =
        IntStream.range(0, count)
            .mapToObj(
                i -> {
                  int k = 2 - i % 3;
                  double[] x = {
                    (k == 1 ? 1 : 0) + spread * random.nextGaussian(),
                    1000 * ((k == 2 ? 1 : 0) + spread * random.nextGaussian()),
                    random.nextGaussian(),
                    7
                  };
                  return Example.labelled(person(i / 3), "r" + i / 30, x, "class " + k);
                })
            .toList();
    return Dataset.of(INPUTS, examples);
  }

  /** A curved surface over the first two inputs, with a standard deviation of about 11. */
  public static Dataset surface(int count, long seed) {
    Random random = new Random(seed);
    List<Example> examples =
        IntStream.range(0, count)
            .mapToObj(
                i -> {
                  double[] x = {
                    random.nextDouble(), 1000 * random.nextDouble(), random.nextDouble(), 7
                  };
                  return Example.measured(person(i), "r", x, 500 + 30 * x[0] * x[0] + x[1] / 50);
                })
            .toList();
    return Dataset.of(INPUTS, examples);
  }

  /**
   * Raw windows of two channels: a slow wave, a quick wave, or the slow one on the other channel.
   */
  public static Dataset waves(int count, long seed) {
    Random random = new Random(seed);
    List<Example> examples =
        IntStream.range(0, count)
            .mapToObj(
                i -> {
                  float[] window = new float[2 * 24];
                  double phase = 7 * random.nextDouble();
                  for (int at = 0; at < window.length; at++) {
                    double wave = Math.sin(phase + at / 2 * (i % 3 == 1 ? 1.5 : 0.4));
                    boolean carries = at % 2 == (i % 3 == 2 ? 1 : 0);
                    window[at] = (float) (9.8 + (carries ? wave : 0) + 0.2 * random.nextGaussian());
                  }
                  return Example.labelled(person(i / 3), "r", new double[1], "class " + i % 3)
                      .withWindow(window);
                })
            .toList();
    return Dataset.of(List.of("unused"), examples).withChannels(List.of("x", "y"));
  }

  private static String person(int number) {
    return "p" + number % 6;
  }
}
