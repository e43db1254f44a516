package org.plumbline.trends;

import java.math.BigInteger;
import java.util.Map;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * The mean, SD and percentiles of one measure, the same to the last bit in whatever order its
 * values come. Sums are whole millionths. Percentiles come from bins that each are 4% wider than
 * the last, so they are within 2% of the true value.
 */
final class Distribution implements Stateful {
  private static final double UNITS = 1e6;
  private static final double LARGEST = 1e9;
  private static final double SMALLEST_BINNED = 1e-3;
  private static final double LOG_GROWTH = StrictMath.log(1.04);
  private static final int[] PERCENTILES = {5, 25, 50, 75, 95};

  private long count;
  private BigInteger sum = BigInteger.ZERO;
  private BigInteger squares = BigInteger.ZERO;
  private double least = Double.POSITIVE_INFINITY;
  private double most;
  private int firstBin;
  private int[] bins = new int[0];

  /** Every measure is a size, so what is negative, absurd or NaN is passed over. */
  void add(double value) {
    if (!(value >= 0 && value <= LARGEST)) {
      return;
    }
    BigInteger units = BigInteger.valueOf(Math.round(value * UNITS));
    count++;
    sum = sum.add(units);
    squares = squares.add(units.multiply(units));
    least = Math.min(least, value);
    most = Math.max(most, value);
    int bin = (int) Math.round(StrictMath.log(Math.max(value, SMALLEST_BINNED)) / LOG_GROWTH);
    reach(bin);
    bins[bin - firstBin]++;
  }

  private void reach(int bin) {
    if (bins.length == 0) {
      firstBin = bin;
    }
    int first = Math.min(firstBin, bin);
    int length = Math.max(firstBin + bins.length, bin + 1) - first;
    if (length > bins.length) {
      int[] wider = new int[length];
      System.arraycopy(bins, 0, wider, firstBin - first, bins.length);
      bins = wider;
      firstBin = first;
    }
  }

  /** Adds what can be said, under names that start with {@code name}. The SD divides by n − 1. */
  void describe(String name, Map<String, Double> statistics) {
    if (count == 0) {
      return;
    }
    statistics.put(name + "_mean", sum.doubleValue() / count / UNITS);
    if (count > 1) {
      BigInteger spread = squares.multiply(BigInteger.valueOf(count)).subtract(sum.multiply(sum));
      statistics.put(name + "_sd", Math.sqrt(spread.doubleValue() / count / (count - 1)) / UNITS);
    }
    for (int percent : PERCENTILES) {
      statistics.put(name + (percent < 10 ? "_p0" : "_p") + percent, percentile(percent));
    }
  }

  /** By nearest rank. */
  private double percentile(int percent) {
    long rank = (count * percent + 99) / 100;
    int index = 0;
    for (long seen = bins[0]; seen < rank; seen += bins[index]) {
      index++;
    }
    return Math.max(least, Math.min(most, StrictMath.exp((firstBin + index) * LOG_GROWTH)));
  }

  @Override
  public void persist(StateIo io) {
    count = io.keep(count);
    sum = new BigInteger(io.keep(sum.toByteArray()));
    squares = new BigInteger(io.keep(squares.toByteArray()));
    least = io.keep(least);
    most = io.keep(most);
    firstBin = io.keep(firstBin);
    keepBins(io);
  }

  /** Nearly every count fits in a byte, and bins are most of a person's state. */
  private void keepBins(StateIo io) {
    byte[] small = new byte[bins.length];
    for (int i = 0; i < bins.length; i++) {
      small[i] = (byte) Math.min(bins[i], Byte.MAX_VALUE);
    }
    small = io.keep(small);
    if (io.restoring()) {
      bins = new int[small.length];
    }
    for (int i = 0; i < bins.length; i++) {
      bins[i] = small[i] < Byte.MAX_VALUE ? small[i] : io.keep(bins[i]);
    }
  }
}
