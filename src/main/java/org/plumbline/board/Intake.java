package org.plumbline.board;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.plumbline.board.store.Bookmarks;
import org.plumbline.board.web.Parts;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Heartbeat;
import org.plumbline.domain.Output;
import org.plumbline.domain.Result;
import org.plumbline.domain.Trial;
import org.plumbline.kafka.KafkaSettings;
import org.plumbline.kafka.RegistryStore;
import org.plumbline.kafka.Topic;
import org.plumbline.kafka.TopicReader;

/** What the board reads. Each topic has its own thread, so no alert waits behind results. */
final class Intake implements AutoCloseable {
  static final List<String> TOPICS =
      List.of(Topic.REGISTRY.id(), Topic.ALERTS.id(), Topic.RESULTS.id());

  /** Alerts are read again from a little before the bookmark, as the broker's clock may differ. */
  private static final long ALERTS_OVERLAP_MS = Duration.ofHours(1).toMillis();

  private static final long RESULTS_FOR_TRACES_MS = Duration.ofSeconds(30).toMillis();
  private static final long RESULTS_FOR_TRIALS_MS = Duration.ofMinutes(15).toMillis();

  private static final Duration REGISTRY_HEAD_START = Duration.ofSeconds(5);

  private final KafkaSettings kafka;
  private final Parts parts;
  private final List<Follower> followers = new ArrayList<>();
  private final List<Worker> workers = new ArrayList<>();

  /** Returns once the beds are known, so that no page goes out without one, or Kafka seems down. */
  Intake(KafkaSettings kafka, Parts parts, Bookmarks bookmarks) {
    this.kafka = kafka;
    this.parts = parts;
    String topic = Topic.ALERTS.id();
    Follower registry = follower(Topic.REGISTRY, () -> 0, this::takeRegistry);
    Follower alerts =
        follower(Topic.ALERTS, () -> bookmarks.of(topic) - ALERTS_OVERLAP_MS, this::takeAlerts);
    Follower results = follower(Topic.RESULTS, this::resultsSinceMs, this::takeResults);
    workers.add(new Worker("read the registry", Duration.ZERO, registry::round));
    workers.add(new Worker("read results", Duration.ZERO, results::round));
    registry.awaitFirstRound(REGISTRY_HEAD_START);
    workers.add(new Worker("read alerts", Duration.ZERO, alerts::round));
    workers.add(
        new Worker(
            "keep its place",
            Duration.ofMinutes(1),
            () -> bookmarks.move(topic, Math.max(bookmarks.of(topic), alerts.caughtUpMs()))));
  }

  private Follower follower(
      Topic topic, LongSupplier sinceMs, Consumer<List<ConsumerRecord<byte[], byte[]>>> taker) {
    Follower follower = new Follower(kafka, topic, sinceMs, taker, parts.pipeline(), parts.clock());
    followers.add(follower);
    return follower;
  }

  private long resultsSinceMs() {
    long nowMs = parts.clock().millis();
    long wantedMs =
        Math.min(nowMs - RESULTS_FOR_TRACES_MS, parts.trials().awaitedSinceMs().orElse(nowMs));
    return Math.max(wantedMs, nowMs - RESULTS_FOR_TRIALS_MS);
  }

  private void takeRegistry(List<ConsumerRecord<byte[], byte[]>> records) {
    records.forEach(RegistryStore.changes(parts.census()::accept));
  }

  private void takeAlerts(List<ConsumerRecord<byte[], byte[]>> records) {
    List<Output> outputs = new ArrayList<>();
    records.forEach(TopicReader.outputs(outputs::add));
    parts
        .alarms()
        .accept(outputs.stream().filter(Alert.class::isInstance).map(Alert.class::cast).toList());
  }

  private void takeResults(List<ConsumerRecord<byte[], byte[]>> records) {
    for (ConsumerRecord<byte[], byte[]> record : records) {
      TopicReader.outputs(output -> take(output, record.timestamp())).accept(record);
    }
  }

  private void take(Output output, long sentMs) {
    if (output instanceof Heartbeat heartbeat) {
      parts.pipeline().accept(heartbeat, sentMs);
    } else if (output instanceof Trial trial) {
      parts.trials().accept(trial);
    } else if (output instanceof Result result) {
      parts.live().accept(result, sentMs);
    }
  }

  @Override
  public void close() {
    workers.forEach(Worker::close);
    followers.forEach(Follower::close);
  }
}
