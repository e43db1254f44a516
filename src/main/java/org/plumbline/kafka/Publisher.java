package org.plumbline.kafka;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.plumbline.domain.Command;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Output;
import org.plumbline.wire.Frames;
import org.plumbline.wire.Messages;

/**
 * Writes to the topics, from any thread. Each {@code send} gives a receipt that completes once the
 * broker has the record; a caller that does not look at it learns of failures from {@link #flush}.
 */
public final class Publisher implements AutoCloseable {
  private final KafkaSettings kafka;
  private final Producer<byte[], byte[]> producer;
  private final AtomicReference<Exception> failure = new AtomicReference<>();

  /**
   * What became of a record: its offset, or a failure. Unlike a bare future, it is safe to ignore.
   */
  public record Receipt(CompletableFuture<Long> stored) {}

  public Publisher(KafkaSettings kafka) {
    this.kafka = kafka;
    Properties properties = kafka.producer();
    properties.putIfAbsent(ProducerConfig.MAX_REQUEST_SIZE_CONFIG, 2 * Topics.MAX_MODEL_BYTES);
    properties.putIfAbsent(ProducerConfig.BUFFER_MEMORY_CONFIG, 2L * Topics.MAX_MODEL_BYTES);
    properties.putIfAbsent(ProducerConfig.MAX_BLOCK_MS_CONFIG, 15_000);
    producer =
        new KafkaProducer<>(properties, new ByteArraySerializer(), new ByteArraySerializer());
  }

  /** Sends a frame as Protobuf. */
  public Receipt send(Frame frame) {
    return send(Topic.SAMPLES, frame.device(), Frames.toProtobuf(frame));
  }

  public Receipt send(Command command) {
    return send(Topic.COMMANDS, command.subject(), Messages.encode(command));
  }

  public Receipt send(Output output) {
    return send(Topic.recordOf(output));
  }

  /** Sends bytes as they are. */
  public Receipt send(Topic topic, String key, byte[] value) {
    return send(topic.record(key, value));
  }

  /**
   * Sends a frame's bytes. Frames with the same {@code lane} stay in order, whatever the device.
   */
  public Receipt sendInLane(int lane, String device, byte[] frame) {
    String topic = Topic.SAMPLES.id();
    int partition = Math.floorMod(lane, producer.partitionsFor(topic).size());
    return send(
        new ProducerRecord<>(topic, partition, device.getBytes(StandardCharsets.UTF_8), frame));
  }

  /** Sends a pulse to every partition of the samples topic. */
  public void send(Pulse pulse) {
    pulse.records(producer).forEach(this::send);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The callback sees the outcome.
  Receipt send(ProducerRecord<byte[], byte[]> record) {
    CompletableFuture<Long> stored = new CompletableFuture<>();
    producer.send(
        record,
        (metadata, error) -> {
          if (error == null) {
            stored.complete(metadata.offset());
          } else {
            failure.compareAndSet(null, error);
            stored.completeExceptionally(error);
          }
        });
    return new Receipt(stored);
  }

  /** Waits until the broker has everything sent so far, and throws if anything was lost. */
  public void flush() {
    producer.flush();
    check();
  }

  /** Throws if a record has been lost since the last call. It does not wait. */
  public void check() {
    Exception error = failure.getAndSet(null);
    if (error != null) {
      throw new UncheckedIOException(
          new IOException(kafka + " did not take a record: " + error.getMessage(), error));
    }
  }

  @Override
  public void close() {
    producer.close(Duration.ofSeconds(5));
  }
}
