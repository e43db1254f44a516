package org.plumbline.jobs.trends;

import java.io.IOException;
import java.time.Duration;
import java.time.ZoneId;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.metrics.Counter;
import org.apache.flink.streaming.api.TimerService;
import org.apache.flink.streaming.api.functions.KeyedProcessFunction;
import org.apache.flink.util.Collector;
import org.plumbline.domain.Output;
import org.plumbline.jobs.StatefulCodec;
import org.plumbline.trends.Trends;

/**
 * Keeps one {@link Trends} a key, with one timer: for the next refresh while there is work, and
 * otherwise for the day when the state expires.
 */
@SuppressWarnings("NullAway.Init") // Flink calls open first.
abstract class TrendsFunction<I, T extends Trends> extends KeyedProcessFunction<String, I, Output> {
  private static final long serialVersionUID = 1L;

  /** Longer than the week that a fall counts for. */
  private static final Duration IDLE_LIFE = Duration.ofDays(8);

  final ZoneId zone;
  transient Counter late;

  private final int refreshMs;
  private final StatefulCodec<T> codec;
  private transient ValueState<T> state;
  private transient ValueState<Long> timer;

  TrendsFunction(TrendsSettings settings, StatefulCodec<T> codec) {
    zone = ZoneId.of(settings.timeZone());
    refreshMs = settings.refreshMs();
    this.codec = codec;
  }

  abstract void add(I input, T trends, Context context, Collector<Output> out);

  @Override
  public void open(OpenContext context) {
    state =
        getRuntimeContext().getState(new ValueStateDescriptor<>("trends", codec.typeInformation()));
    timer = getRuntimeContext().getState(new ValueStateDescriptor<>("timer", Types.LONG));
    late = getRuntimeContext().getMetricGroup().counter("lateResults");
  }

  @Override
  public void processElement(I input, Context context, Collector<Output> out) throws IOException {
    T stored = state.value();
    T trends = stored == null ? codec.blank() : stored;
    add(input, trends, context, out);
    keep(trends, context.timerService());
  }

  @Override
  public void onTimer(long timeMs, OnTimerContext context, Collector<Output> out)
      throws IOException {
    T trends = state.value();
    timer.clear();
    boolean expired = !trends.needsRefresh();
    trends.refresh(out::collect);
    if (expired || trends.isFinished()) {
      trends.close(out::collect);
      state.clear();
    } else {
      keep(trends, context.timerService());
    }
  }

  private void keep(T trends, TimerService timers) throws IOException {
    state.update(trends);
    long nowMs = timers.currentProcessingTime();
    Long setMs = timer.value();
    boolean refreshIsSet = setMs != null && setMs <= nowMs + refreshMs;
    boolean needsRefresh = trends.needsRefresh();
    if (refreshIsSet && needsRefresh) {
      return;
    }
    if (setMs != null) {
      timers.deleteProcessingTimeTimer(setMs);
    }
    long dueMs = nowMs + (needsRefresh ? refreshMs : IDLE_LIFE.toMillis());
    timers.registerProcessingTimeTimer(dueMs);
    timer.update(dueMs);
  }
}
