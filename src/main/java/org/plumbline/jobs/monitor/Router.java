package org.plumbline.jobs.monitor;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.flink.api.common.TaskInfo;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.functions.RichFlatMapFunction;
import org.apache.flink.metrics.Counter;
import org.apache.flink.metrics.MetricGroup;
import org.apache.flink.runtime.state.FunctionInitializationContext;
import org.apache.flink.runtime.state.FunctionSnapshotContext;
import org.apache.flink.streaming.api.checkpoint.CheckpointedFunction;
import org.apache.flink.util.Collector;
import org.apache.flink.util.IOUtils;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Reject;
import org.plumbline.kafka.Pulse;
import org.plumbline.monitor.PersonMonitor;
import org.plumbline.wire.Frames;
import org.plumbline.wire.WireException;

/** Reads each record of the samples topic, and addresses the frame to whoever wears the device. */
@SuppressWarnings("NullAway.Init") // Flink calls open before anything else.
final class Router extends RichFlatMapFunction<Arrival, Delivery> implements CheckpointedFunction {
  private static final long serialVersionUID = 1L;

  /** Far more than the partitions of one reader drift apart while it works off a backlog. */
  private static final long DRIFT_MS = 7 * 86_400_000L;

  private final MonitorJobSettings settings;
  private transient Registry registry;
  private transient Strangers strangers;
  private transient Map<Integer, Outages> partitions;
  private transient RejectLog rejects;
  private transient Counter samples;
  private transient boolean restored;
  private transient @Nullable Heart heart;

  Router(MonitorJobSettings settings) {
    this.settings = settings;
  }

  @Override
  public void initializeState(FunctionInitializationContext context) {
    restored = context.isRestored();
  }

  /** Everything here is rebuilt from the topics. */
  @Override
  public void snapshotState(FunctionSnapshotContext context) {}

  @Override
  public void open(OpenContext context) {
    TaskInfo task = getRuntimeContext().getTaskInfo();
    int tasks = task.getNumberOfParallelSubtasks();
    strangers = new Strangers((int) Math.ceil((double) settings.maxUnregistered() / tasks));
    partitions = new HashMap<>();
    MetricGroup metrics = getRuntimeContext().getMetricGroup();
    rejects = new RejectLog(metrics);
    samples = metrics.counter("samples");
    metrics.gauge("unregisteredDevices", strangers::size);
    // The operator after the shuffle reports bad registry entries.
    registry = new Registry(settings.kafka(), reject -> {});
    heart = task.getIndexOfThisSubtask() == 0 ? new Heart(settings.kafka()) : null;
  }

  @Override
  public void flatMap(Arrival arrival, Collector<Delivery> out) throws InterruptedException {
    Consumer<Reject> refuse = reject -> out.collect(new Delivery.OfReject(reject));
    rejects.advance(arrival.timeMs(), refuse);
    long excusedUntilMs =
        partitions
            .computeIfAbsent(arrival.partition(), first -> new Outages(restored))
            .advance(arrival.timeMs());
    Pulse pulse = Pulse.of(arrival.key(), arrival.value());
    if (pulse != null) {
      registry.reach(pulse.registryEnd());
      registry.advance(arrival.timeMs() - DRIFT_MS);
      return;
    }
    Reject reject = route(arrival, excusedUntilMs, out);
    if (reject != null) {
      rejects.add(reject, refuse);
    }
  }

  /** Sends the frame on, or says why not. */
  private @Nullable Reject route(Arrival arrival, long excusedUntilMs, Collector<Delivery> out) {
    long timeMs = arrival.timeMs();
    String flooder = rejects.flooder();
    if (flooder != null && flooder.equals(new String(arrival.key(), StandardCharsets.UTF_8))) {
      return new Reject(flooder, timeMs, Reject.Reason.FLOOD, "not read: too much was unusable");
    }
    Frame frame;
    try {
      frame = Frames.decode(arrival.key(), arrival.value());
    } catch (WireException e) {
      return e.toReject(timeMs);
    }
    String subject =
        PersonMonitor.wearerOf(frame.device(), registry.device(frame.device(), timeMs));
    if (registry.person(subject, timeMs) != null) {
      strangers.leave(frame.device());
    } else if (!strangers.admit(frame.device(), timeMs)) {
      return new Reject(
          frame.device(),
          timeMs,
          Reject.Reason.TOO_MANY_DEVICES,
          "too many devices are not registered; register this one, or raise max_unregistered");
    }
    samples.inc(frame.size());
    out.collect(new Delivery.OfFrame(subject, timeMs, registry.end(), excusedUntilMs, frame));
    return null;
  }

  @Override
  public void close() {
    IOUtils.closeAllQuietly(heart, registry);
  }
}
