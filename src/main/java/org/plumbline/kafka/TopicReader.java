package org.plumbline.kafka;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.plumbline.domain.Output;
import org.plumbline.wire.Messages;
import org.plumbline.wire.WireException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads every partition of some topics, in no consumer group. It belongs to one thread. */
public final class TopicReader implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(TopicReader.class);
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final KafkaConsumer<byte[], byte[]> consumer;
  private final List<TopicPartition> partitions;

  /** Starts at the oldest record. The topics must exist: see {@link Topics#ensure}. */
  public TopicReader(KafkaSettings kafka, Topic... topics) {
    Properties properties = kafka.consumer();
    // A question about offsets queues behind the fetch that is waiting.
    properties.putIfAbsent(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, "100");
    consumer =
        new KafkaConsumer<>(properties, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    try {
      partitions = Arrays.stream(topics).flatMap(topic -> partitionsOf(topic).stream()).toList();
      consumer.assign(partitions);
      consumer.seekToBeginning(partitions);
    } catch (RuntimeException e) {
      consumer.close();
      throw e;
    }
  }

  /** A topic that was made a moment ago may not have reached this broker's metadata yet. */
  private List<TopicPartition> partitionsOf(Topic topic) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (System.nanoTime() < deadline) {
      var found = consumer.partitionsFor(topic.id(), PATIENCE);
      if (!found.isEmpty()) {
        return found.stream().map(p -> new TopicPartition(p.topic(), p.partition())).toList();
      }
      LockSupport.parkNanos(100_000_000);
    }
    throw new TimeoutException("the topic " + topic.id() + " does not exist");
  }

  /** Moves to the first record that reached the broker at or after {@code timeMs}. */
  public TopicReader since(long timeMs) {
    Map<TopicPartition, Long> ends = consumer.endOffsets(partitions, PATIENCE);
    Map<TopicPartition, Long> times = new HashMap<>();
    partitions.forEach(partition -> times.put(partition, timeMs));
    var found = consumer.offsetsForTimes(times, PATIENCE);
    ends.forEach(
        (partition, end) -> {
          var first = found.get(partition);
          consumer.seek(partition, first == null ? end : first.offset());
        });
    return this;
  }

  /** Hands over what has come, waiting up to {@code wait} if nothing has. */
  public void poll(Duration wait, Consumer<ConsumerRecord<byte[], byte[]>> each) {
    consumer.poll(wait).forEach(each);
  }

  /** Hands over at least every record that the topics hold now. */
  public void catchUp(Consumer<ConsumerRecord<byte[], byte[]>> each) {
    Map<TopicPartition, Long> ends = consumer.endOffsets(partitions, PATIENCE);
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (ends.entrySet().stream()
        .anyMatch(end -> consumer.position(end.getKey(), PATIENCE) < end.getValue())) {
      var records = consumer.poll(Duration.ofMillis(100));
      records.forEach(each);
      if (!records.isEmpty()) {
        deadline = System.nanoTime() + PATIENCE.toNanos();
      } else if (System.nanoTime() > deadline) {
        throw new TimeoutException("Kafka stopped answering while we read " + partitions);
      }
    }
  }

  /** Turns a taker of outputs into a taker of records. Anything else is logged and passed over. */
  public static Consumer<ConsumerRecord<byte[], byte[]>> outputs(Consumer<Output> each) {
    return record -> {
      try {
        each.accept(Messages.decode(record.value(), Output.class));
      } catch (WireException e) {
        LOG.warn("passed over offset {} of {}: {}", record.offset(), record.topic(), e.detail());
      }
    };
  }

  @Override
  public void close() {
    consumer.close(CloseOptions.timeout(Duration.ZERO));
  }
}
