package org.plumbline.training;

import java.util.List;
import org.plumbline.model.Part;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.data.Example;

/** What a model costs to run. */
final class Cost {
  private static final int WINDOWS = 200;
  private static final long TIMING_NS = 40_000_000;

  private Cost() {}

  /** The time for one window, from the quickest pass over a sample: other work only adds time. */
  static double microseconds(Part part, Dataset data) {
    List<double[]> windows =
        data.atMost(WINDOWS, 0).shapedFor(part).examples().stream().map(Example::x).toList();
    double[] out = new double[part.predictor().outputs()];
    long quickestNs = Long.MAX_VALUE;
    long startNs = System.nanoTime();
    for (int pass = 0;
        pass < 3 || (pass < 100 && System.nanoTime() - startNs < TIMING_NS);
        pass++) {
      long passNs = System.nanoTime();
      windows.forEach(x -> part.scores(x, out));
      quickestNs = Math.min(quickestNs, System.nanoTime() - passNs);
    }
    return quickestNs / 1e3 / windows.size();
  }
}
