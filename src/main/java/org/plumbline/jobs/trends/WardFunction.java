package org.plumbline.jobs.trends;

import org.apache.flink.util.Collector;
import org.plumbline.domain.Output;
import org.plumbline.jobs.StatefulCodec;
import org.plumbline.trends.Observation;
import org.plumbline.trends.WardTrends;

/** Each ward's trends. */
final class WardFunction extends TrendsFunction<Observation, WardTrends> {
  private static final long serialVersionUID = 1L;

  WardFunction(TrendsSettings settings) {
    super(settings, new State());
  }

  @Override
  void add(Observation observation, WardTrends trends, Context context, Collector<Output> out) {
    if (!trends.add(observation, zone, out::collect)) {
      late.inc();
    }
  }

  /** Savepoints hold this class's name. */
  static final class State implements StatefulCodec<WardTrends> {
    private static final long serialVersionUID = 1L;

    @Override
    public Class<WardTrends> type() {
      return WardTrends.class;
    }

    @Override
    public WardTrends blank() {
      return new WardTrends();
    }
  }
}
