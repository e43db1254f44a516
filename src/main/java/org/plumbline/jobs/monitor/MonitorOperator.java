package org.plumbline.jobs.monitor;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.apache.flink.api.common.TaskInfo;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.metrics.Counter;
import org.apache.flink.runtime.state.StateInitializationContext;
import org.apache.flink.runtime.state.VoidNamespace;
import org.apache.flink.runtime.state.VoidNamespaceSerializer;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.InternalTimer;
import org.apache.flink.streaming.api.operators.InternalTimerService;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.api.operators.Triggerable;
import org.apache.flink.streaming.api.watermark.Watermark;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.util.IOUtils;
import org.plumbline.domain.Heartbeat;
import org.plumbline.domain.Output;
import org.plumbline.domain.Reject;
import org.plumbline.kafka.Follower;
import org.plumbline.kafka.ModelStore;
import org.plumbline.kafka.Topic;

/**
 * Holds a {@link Watch} and one timer for each subject. It is an operator, not a process function,
 * because heartbeats and outages follow the watermark even when there is no key at all.
 */
@SuppressWarnings("NullAway.Init") // Flink calls open before anything else.
final class MonitorOperator extends AbstractStreamOperator<Output>
    implements OneInputStreamOperator<Delivery, Output>, Triggerable<String, VoidNamespace> {
  private static final long serialVersionUID = 1L;
  private static final long HEARTBEAT_MS = 1_000;

  /** How long past the watermark old registry entries are kept, to see a discharge through. */
  private static final long HINDSIGHT_MS = 3_600_000;

  private final MonitorJobSettings settings;
  private transient ValueState<Watch> watches;
  private transient InternalTimerService<VoidNamespace> timers;
  private transient Registry registry;
  private transient Follower models;
  private transient Driver driver;
  private transient Outages outages;
  private transient RejectLog rejects;
  private transient Counter lateFrames;

  /** The driver's output waits here, so that a sink's failure is never taken for the analysis's. */
  private transient List<Output> produced;

  /** Registry entries and models that were refused, on the threads that follow their topics. */
  private transient Queue<Reject> refused;

  private transient long brokerMs;
  private transient long excusedUntilMs;
  private transient long heartbeatMs;

  MonitorOperator(MonitorJobSettings settings) {
    this.settings = settings;
  }

  @Override
  public void initializeState(StateInitializationContext context) {
    outages = new Outages(context.isRestored());
  }

  @Override
  public void open() throws Exception {
    watches =
        getPartitionedState(
            new ValueStateDescriptor<>("watch", new Watch.Stored().typeInformation()));
    timers = getInternalTimerService("deadlines", VoidNamespaceSerializer.INSTANCE, this);
    rejects = new RejectLog(getMetricGroup());
    lateFrames = getMetricGroup().counter("lateFrames");
    getMetricGroup()
        .gauge("lagMs", () -> brokerMs == 0 ? 0 : System.currentTimeMillis() - brokerMs);
    produced = new ArrayList<>();
    refused = new ConcurrentLinkedQueue<>();
    // Every task refuses the same records, and one report is enough.
    Consumer<Reject> refusals = task().getIndexOfThisSubtask() == 0 ? refused::add : reject -> {};
    registry = new Registry(settings.kafka(), refusals);
    ModelStore store = new ModelStore(refusals);
    models = new Follower(settings.kafka(), Topic.MODELS, store::accept);
    driver = new Driver(settings.analysis(), registry, store::inUse, produced::add);
  }

  @Override
  public void processElement(StreamRecord<Delivery> record) throws Exception {
    Delivery delivery = record.getValue();
    if (delivery instanceof Delivery.OfReject refusal) {
      send(refusal.reject());
      return;
    }
    Watch watch = watches.value();
    if (watch == null) {
      watch = new Watch();
    }
    if (delivery instanceof Delivery.OfFrame frame) {
      registry.reach(frame.registryEnd());
      driver.accept(watch, frame);
    } else {
      driver.command(watch, (Delivery.OfCommand) delivery);
    }
    keep(watch);
    sendProduced();
  }

  @Override
  public void onEventTime(InternalTimer<String, VoidNamespace> timer) throws IOException {
    Watch watch = watches.value();
    watch.timerMs = Watch.NO_TIMER;
    if (driver.advance(watch, timer.getKey(), brokerMs, excusedUntilMs)) {
      watches.clear();
    } else {
      keep(watch);
    }
    sendProduced();
  }

  @Override
  public void onProcessingTime(InternalTimer<String, VoidNamespace> timer) {}

  @Override
  public void processWatermark(Watermark mark) throws Exception {
    // The end of time only says that the job is being drained. Nobody has gone silent.
    if (mark.getTimestamp() == Long.MAX_VALUE) {
      return;
    }
    brokerMs = mark.getTimestamp();
    excusedUntilMs = outages.advance(brokerMs);
    super.processWatermark(mark);
    registry.advance(brokerMs - HINDSIGHT_MS);
    for (Reject reject = refused.poll(); reject != null; reject = refused.poll()) {
      rejects.add(reject, this::send);
    }
    rejects.advance(brokerMs, this::send);
    long nowMs = System.currentTimeMillis();
    if (nowMs / HEARTBEAT_MS != heartbeatMs / HEARTBEAT_MS) {
      heartbeatMs = nowMs;
      TaskInfo task = task();
      send(
          new Heartbeat(
              brokerMs,
              task.getIndexOfThisSubtask(),
              task.getNumberOfParallelSubtasks(),
              Math.max(0, nowMs - brokerMs)));
    }
  }

  /** A timer that is early does no harm, so it is moved only when it would be late. */
  private void keep(Watch watch) throws IOException {
    long dueMs = driver.dueMs(watch, brokerMs);
    if (dueMs < watch.timerMs) {
      timers.deleteEventTimeTimer(VoidNamespace.INSTANCE, watch.timerMs);
      timers.registerEventTimeTimer(VoidNamespace.INSTANCE, dueMs);
      watch.timerMs = dueMs;
    }
    watches.update(watch);
  }

  private void sendProduced() {
    for (Output each : produced) {
      if (each instanceof Reject reject) {
        lateFrames.inc(reject.reason() == Reject.Reason.LATE ? 1 : 0);
        rejects.add(reject, this::send);
      } else {
        send(each);
      }
    }
    produced.clear();
  }

  private void send(Output each) {
    output.collect(new StreamRecord<>(each));
  }

  private TaskInfo task() {
    return getRuntimeContext().getTaskInfo();
  }

  @Override
  public void close() throws Exception {
    IOUtils.closeAllQuietly(registry, models);
    super.close();
  }
}
