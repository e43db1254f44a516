package org.plumbline.jobs.monitor;

import org.apache.flink.api.common.eventtime.Watermark;
import org.apache.flink.api.common.eventtime.WatermarkGenerator;
import org.apache.flink.api.common.eventtime.WatermarkOutput;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;

/**
 * Makes the watermark mean: every frame that reached the broker up to this time has been seen.
 * Flink keeps one of these for each partition and takes the least. It moves in small steps however
 * fast a backlog is read, so a large step shows that nothing was arriving.
 */
final class BrokerClock<T> implements WatermarkGenerator<T> {
  private static final long STEP_MS = 100;

  private long announcedMs;

  static <T> WatermarkStrategy<T> strategy() {
    return WatermarkStrategy.forGenerator(context -> new BrokerClock<>());
  }

  /** For a stream that must never hold the watermark back. */
  static <T> WatermarkStrategy<T> none() {
    return WatermarkStrategy.forGenerator(context -> new Absent<>());
  }

  @Override
  public void onEvent(T event, long brokerMs, WatermarkOutput output) {
    if (brokerMs >= announcedMs + STEP_MS) {
      announcedMs = brokerMs;
      // More may come within the same millisecond.
      output.emitWatermark(new Watermark(brokerMs - 1));
    }
  }

  @Override
  public void onPeriodicEmit(WatermarkOutput output) {}

  private static final class Absent<T> implements WatermarkGenerator<T> {
    @Override
    public void onEvent(T event, long brokerMs, WatermarkOutput output) {}

    @Override
    public void onPeriodicEmit(WatermarkOutput output) {
      output.emitWatermark(Watermark.MAX_WATERMARK);
    }
  }
}
