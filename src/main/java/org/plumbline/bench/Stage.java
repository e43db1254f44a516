package org.plumbline.bench;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.file.PathUtils;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.plumbline.embedded.EmbeddedKafka;
import org.plumbline.embedded.LocalFlink;
import org.plumbline.embedded.Ports;
import org.plumbline.jobs.FlinkSettings;
import org.plumbline.jobs.Job;
import org.plumbline.jobs.monitor.MonitorJob;
import org.plumbline.jobs.monitor.MonitorJobSettings;
import org.plumbline.kafka.KafkaSettings;
import org.plumbline.kafka.Topic;
import org.plumbline.kafka.TopicReader;
import org.plumbline.kafka.TopicSettings;
import org.plumbline.kafka.Topics;

/** What every run shares: one broker, the same topics, and the same Flink settings. */
final class Stage implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(4);

  private final int cores = Runtime.getRuntime().availableProcessors();
  private final TopicSettings topics = new TopicSettings(2 * cores, 24, 24, 24);
  private final Path folder;
  private final EmbeddedKafka broker;
  private final Admin admin;

  Stage() throws IOException {
    folder = Files.createTempDirectory("plumbline-bench");
    broker = EmbeddedKafka.start(folder.resolve("kafka"), Ports.free());
    Topics.ensure(kafka(), topics);
    admin =
        Admin.create(
            Map.of("bootstrap.servers", kafka().bootstrap(), "enable.metrics.push", "false"));
  }

  KafkaSettings kafka() {
    return broker.settings();
  }

  FlinkSettings flink() {
    return new FlinkSettings(
        cores, MonitorJobSettings.DEFAULT.flink().checkpointSeconds(), Map.of());
  }

  Job monitor() {
    MonitorJobSettings usual = MonitorJobSettings.DEFAULT;
    return new MonitorJob(
        new MonitorJobSettings(
            kafka(),
            topics,
            flink(),
            usual.reorderMs(),
            usual.silenceMs(),
            usual.maxUnregistered()));
  }

  void empty(Topic... emptied) throws IOException {
    for (Topic topic : emptied) {
      Map<TopicPartition, RecordsToDelete> all =
          partitions(topic)
              .collect(
                  Collectors.toMap(Function.identity(), each -> RecordsToDelete.beforeOffset(-1)));
      await(admin.deleteRecords(all).all());
    }
  }

  /** Starts a job with no state, and none of an earlier job's outputs. */
  LocalFlink start(Job job) throws IOException {
    empty(Topic.RESULTS, Topic.ALERTS, Topic.CUES);
    Path checkpoints = Files.createDirectories(folder.resolve("flink"));
    PathUtils.cleanDirectory(checkpoints);
    return LocalFlink.start(checkpoints, List.of(job));
  }

  /** The size of the last checkpoint of the job that ran last. */
  long checkpointBytes() throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("flink"))) {
      return files
          .filter(file -> file.endsWith("_metadata"))
          .map(Path::getParent)
          .mapToLong(chk -> FileUtils.sizeOfDirectory(chk.toFile()))
          .max()
          .orElse(0);
    }
  }

  /** Waits for results to dry up. Reading them now would slow the job. */
  void awaitLull() throws IOException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    long heartbeats = 4L * cores;
    for (long before = resultsEnd(); System.nanoTime() < deadline; ) {
      sleep(700);
      long now = resultsEnd();
      if (now - before <= heartbeats) {
        return;
      }
      before = now;
    }
  }

  /** Reads results and alerts until {@code complete} holds, and says whether it came to that. */
  boolean read(Consumer<ConsumerRecord<byte[], byte[]>> each, BooleanSupplier complete) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    try (TopicReader reader = new TopicReader(kafka(), Topic.RESULTS, Topic.ALERTS)) {
      reader.catchUp(each);
      while (!complete.getAsBoolean() && System.nanoTime() < deadline) {
        sleep(1000);
        reader.catchUp(each);
      }
    }
    return complete.getAsBoolean();
  }

  static void sleep(long millis) {
    LockSupport.parkNanos(millis * 1_000_000);
  }

  private long resultsEnd() throws IOException {
    Map<TopicPartition, OffsetSpec> latest =
        partitions(Topic.RESULTS)
            .collect(Collectors.toMap(Function.identity(), each -> OffsetSpec.latest()));
    return await(admin.listOffsets(latest).all()).values().stream()
        .mapToLong(end -> end.offset())
        .sum();
  }

  private Stream<TopicPartition> partitions(Topic topic) {
    return IntStream.range(0, topics.partitions())
        .mapToObj(number -> new TopicPartition(topic.id(), number));
  }

  private static <T> T await(Future<T> answer) throws IOException {
    try {
      return answer.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the benchmark was stopped");
    } catch (ExecutionException e) {
      throw new IOException("the benchmark's broker failed: " + e.getMessage(), e);
    }
  }

  @Override
  public void close() throws IOException {
    admin.close();
    broker.close();
    PathUtils.deleteDirectory(folder);
  }
}
