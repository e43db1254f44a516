package org.plumbline.jobs.archive;

import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.common.operators.ProcessingTimeService;
import org.apache.flink.api.connector.sink2.Sink;
import org.apache.flink.api.connector.sink2.SinkWriter;
import org.apache.flink.api.connector.sink2.WriterInitContext;
import org.plumbline.domain.Output;
import org.plumbline.influx.InfluxSettings;
import org.plumbline.influx.InfluxWriter;
import org.plumbline.influx.Points;

/**
 * Stores outputs at least once and in order, which is exactly once since a point overwrites itself.
 * It keeps no state: a checkpoint does not complete until all before it is stored.
 *
 * @param batchPoints a batch is sent when it has this many points
 * @param flushMs or when its first point has waited this long
 */
record InfluxSink(InfluxSettings influx, int batchPoints, long flushMs) implements Sink<Output> {
  @Override
  public SinkWriter<Output> createWriter(WriterInitContext context) {
    int task = context.getTaskInfo().getIndexOfThisSubtask();
    Delivery delivery = new Delivery(new InfluxWriter(influx), task, context.metricGroup());
    return new Writer(this, delivery, context.getProcessingTimeService());
  }

  /** Flink calls every method, and the timer, on the task's one thread. */
  private static final class Writer implements SinkWriter<Output> {
    private final InfluxSink sink;
    private final Delivery delivery;
    private final ProcessingTimeService clock;
    private final List<String> batch = new ArrayList<>();
    private boolean timerSet;

    Writer(InfluxSink sink, Delivery delivery, ProcessingTimeService clock) {
      this.sink = sink;
      this.delivery = delivery;
      this.clock = clock;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // A timer that throws fails the task.
    public void write(Output output, Context context) throws InterruptedException {
      Points.of(output).ifPresent(batch::add);
      if (batch.size() >= sink.batchPoints()) {
        flush(false);
      } else if (!timerSet) {
        timerSet = true;
        clock.registerTimer(
            clock.getCurrentProcessingTime() + sink.flushMs(),
            time -> {
              timerSet = false;
              flush(false);
            });
      }
    }

    @Override
    public void flush(boolean endOfInput) throws InterruptedException {
      if (!batch.isEmpty()) {
        delivery.deliver(batch);
        batch.clear();
      }
    }

    @Override
    public void close() {
      delivery.close();
    }
  }
}
