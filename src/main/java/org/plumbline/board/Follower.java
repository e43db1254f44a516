package org.plumbline.board;

import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;
import org.plumbline.board.ward.Pipeline;
import org.plumbline.kafka.KafkaSettings;
import org.plumbline.kafka.Topic;
import org.plumbline.kafka.TopicReader;

/**
 * Follows one topic. A poll that brings nothing cannot tell a quiet topic from a dead broker, so
 * each round starts by asking where the topic ends and reading up to there.
 */
final class Follower implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(100);
  private static final Duration ROUND = Duration.ofMillis(500);
  private static final int LARGEST_BATCH = 2_000;

  private final KafkaSettings kafka;
  private final Topic topic;
  private final LongSupplier sinceMs;
  private final Consumer<List<ConsumerRecord<byte[], byte[]>>> taker;
  private final Pipeline pipeline;
  private final InstantSource clock;
  private final List<ConsumerRecord<byte[], byte[]>> batch = new ArrayList<>();
  private final CountDownLatch firstRound = new CountDownLatch(1);
  private @Nullable TopicReader reader;
  private volatile long caughtUpMs;

  Follower(
      KafkaSettings kafka,
      Topic topic,
      LongSupplier sinceMs,
      Consumer<List<ConsumerRecord<byte[], byte[]>>> taker,
      Pipeline pipeline,
      InstantSource clock) {
    this.kafka = kafka;
    this.topic = topic;
    this.sinceMs = sinceMs;
    this.taker = taker;
    this.pipeline = pipeline;
    this.clock = clock;
  }

  /** All that the topic held at this time has been taken; 0 before the first round. */
  long caughtUpMs() {
    return caughtUpMs;
  }

  /** Waits until it has caught up once, or for this long. */
  void awaitFirstRound(Duration longest) {
    try {
      firstRound.await(longest.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Reads for about half a second, or until it has caught up. Only one thread may call it. */
  void round() {
    TopicReader open = open();
    try {
      long askedMs = clock.millis();
      open.catchUp(this::gather);
      handOver();
      caughtUpMs = askedMs;
      firstRound.countDown();
      pipeline.reading(topic.id(), caughtUpMs);
      for (long endNs = System.nanoTime() + ROUND.toNanos(); System.nanoTime() < endNs; ) {
        open.poll(POLL, this::gather);
        handOver();
      }
    } catch (KafkaException e) {
      handOver();
      throw e;
    } catch (RuntimeException e) {
      // The reader has moved past records that were not taken, so it must start again.
      close();
      throw e;
    }
  }

  private TopicReader open() {
    if (reader == null) {
      TopicReader fresh = new TopicReader(kafka, topic);
      try {
        reader = fresh.since(Math.max(0, sinceMs.getAsLong()));
      } catch (RuntimeException e) {
        fresh.close();
        throw e;
      }
    }
    return reader;
  }

  private void gather(ConsumerRecord<byte[], byte[]> record) {
    batch.add(record);
    if (batch.size() >= LARGEST_BATCH) {
      handOver();
    }
  }

  private void handOver() {
    if (!batch.isEmpty()) {
      taker.accept(batch);
      batch.clear();
      pipeline.reading(topic.id(), caughtUpMs);
    }
  }

  @Override
  public void close() {
    batch.clear();
    if (reader != null) {
      TopicReader closing = reader;
      reader = null;
      closing.close();
    }
  }
}
