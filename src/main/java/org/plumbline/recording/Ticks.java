package org.plumbline.recording;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How the first values of a column advance, in its own unit.
 *
 * @param step the usual advance from one row to the next
 * @param quantum the usual advance where there is one; far more than the step on a coarse clock
 * @param rising the share of rows that advance
 * @param falling the share of rows that go back
 * @param round how many counts a counter was seen to go through again and again; else 0
 */
record Ticks(double step, double quantum, double rising, double falling, double round) {
  private static final int STRIDE = 50;
  private static final double COARSE_BELOW = 0.4;

  static Ticks of(Column column) {
    return of(column.numbers());
  }

  static Ticks of(double[] stamps) {
    int steps = stamps.length - 1;
    double[] advances =
        IntStream.range(0, steps).mapToDouble(i -> stamps[i + 1] - stamps[i]).toArray();
    double[] rises = Arrays.stream(advances).filter(advance -> advance > 0).toArray();
    double quantum = Values.median(rises);
    double rising = rises.length / (double) steps;
    double falling =
        Arrays.stream(advances).filter(advance -> advance < 0).count() / (double) steps;
    double step;
    if (rising < COARSE_BELOW) {
      // The first and last stamps cover only a part of their tick.
      int[] ticks = IntStream.range(0, steps).filter(i -> advances[i] > 0).toArray();
      step =
          ticks.length > 1
              ? quantum * (ticks.length - 1) / (ticks[ticks.length - 1] - ticks[0])
              : Double.NaN;
    } else {
      // Over a stride, the bursts of a radio link even out. A short counter rolls over within it.
      int stride = falling > 0.5 / STRIDE ? 1 : Math.max(1, Math.min(STRIDE, steps / 8));
      double mean =
          Values.median(
              IntStream.rangeClosed(0, steps - stride)
                  .mapToDouble(i -> (stamps[i + stride] - stamps[i]) / stride)
                  .toArray());
      step =
          mean > 0.75 * quantum && mean < 1.5 * quantum && isExact(rises, quantum) ? quantum : mean;
    }
    return new Ticks(step, quantum, rising, falling, quantum == 1 ? round(stamps) : 0);
  }

  /** Rows that are counted, or a counter that is taken to go up by one. */
  static Ticks counting(double round) {
    return new Ticks(1, 1, 1, 0, round);
  }

  /** A counter need not start again at a power of two: a sub-frame's does so at 10 or 20. */
  private static double round(double[] counts) {
    double least = StatUtils.min(counts);
    double most = StatUtils.max(counts);
    long turns =
        IntStream.range(1, counts.length)
            .filter(i -> counts[i - 1] == most && counts[i] == least)
            .count();
    return turns > 1 ? most - least + 1 : 0;
  }

  /** Whether nearly every advance is a whole number of quanta, one or more, as on a crystal. */
  private static boolean isExact(double[] rises, double quantum) {
    return Arrays.stream(rises)
            .map(rise -> rise / quantum)
            .filter(n -> n < 0.9 || Math.abs(n - Math.rint(n)) > 0.02)
            .count()
        <= rises.length / 50;
  }

  boolean rise() {
    return step > 0 && Double.isFinite(step) && falling < 0.2 && rising > 2 * falling;
  }

  /** Sure enough to take a column with no title for a clock. */
  boolean riseSteadily() {
    return rise() && ((rising > 0.8 && falling < 0.02) || countByOne());
  }

  boolean countByOne() {
    return quantum == 1 && step == 1 && rising > 0.85;
  }

  boolean areCoarse() {
    return rising < COARSE_BELOW;
  }
}
