package org.plumbline.bench;

import org.apache.flink.api.common.functions.AggregateFunction;
import org.plumbline.stats.PredictionEllipse;

/**
 * The running sums of one window of the lean plain job. Flink needs such a class to be all public.
 */
public final class PlainSums {
  private static final double LEVER_CM = 88;

  public int count;
  public double ap;
  public double ml;
  public double apSum;
  public double mlSum;
  public double apSquares;
  public double mlSquares;
  public double products;
  public double path;
  public double apLeast = Double.POSITIVE_INFINITY;
  public double apMost = Double.NEGATIVE_INFINITY;
  public double mlLeast = Double.POSITIVE_INFINITY;
  public double mlMost = Double.NEGATIVE_INFINITY;

  PlainSums add(PlainJob.Sample sample) {
    double x = sample.ax();
    double y = sample.ay();
    double z = sample.az();
    double nextAp = -LEVER_CM * z / Math.sqrt(x * x + y * y + 1e-9);
    double nextMl = LEVER_CM * x / Math.sqrt(y * y + z * z + 1e-9);
    if (count++ > 0) {
      path += Math.sqrt((nextAp - ap) * (nextAp - ap) + (nextMl - ml) * (nextMl - ml));
    }
    ap = nextAp;
    ml = nextMl;
    apSum += ap;
    mlSum += ml;
    apSquares += ap * ap;
    mlSquares += ml * ml;
    products += ap * ml;
    apLeast = Math.min(apLeast, ap);
    apMost = Math.max(apMost, ap);
    mlLeast = Math.min(mlLeast, ml);
    mlMost = Math.max(mlMost, ml);
    return this;
  }

  PlainJob.Features features(String device, long startMs) {
    double apVariance = Math.max(0, apSquares - apSum * apSum / count) / count;
    double mlVariance = Math.max(0, mlSquares - mlSum * mlSum / count) / count;
    double covariance = (products - apSum * mlSum / count) / count;
    return new PlainJob.Features(
        device,
        startMs,
        count,
        apMost - apLeast,
        mlMost - mlLeast,
        Math.sqrt(apVariance + mlVariance),
        path,
        PredictionEllipse.area(count, apVariance, mlVariance, covariance));
  }

  static final class Adding implements AggregateFunction<PlainJob.Sample, PlainSums, PlainSums> {
    private static final long serialVersionUID = 1L;

    @Override
    public PlainSums createAccumulator() {
      return new PlainSums();
    }

    @Override
    public PlainSums add(PlainJob.Sample sample, PlainSums sums) {
      return sums.add(sample);
    }

    @Override
    public PlainSums getResult(PlainSums sums) {
      return sums;
    }

    @Override
    public PlainSums merge(PlainSums a, PlainSums b) {
      throw new UnsupportedOperationException("sliding windows never merge");
    }
  }
}
