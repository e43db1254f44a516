package org.plumbline.kafka;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads all of a one-partition topic before it returns, then follows it on a thread of its own. */
public final class Follower implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Follower.class);
  private static final Duration WAIT = Duration.ofMillis(100);
  private static final Duration RETRY = Duration.ofSeconds(1);
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private final TopicReader reader;
  private final Consumer<ConsumerRecord<byte[], byte[]>> each;
  private final Thread thread;
  private volatile long end;
  private volatile boolean closed;

  public Follower(KafkaSettings kafka, Topic topic, Consumer<ConsumerRecord<byte[], byte[]>> each) {
    this.each = each;
    reader = new TopicReader(kafka, topic);
    try {
      reader.catchUp(this::take);
    } catch (RuntimeException e) {
      reader.close();
      throw e;
    }

    thread = new Thread(this::follow, "follow " + topic.id());
    thread.setDaemon(true);
    thread.start();
  }

  /** The offset after the last record that was handed over. */
  public long end() {
    return end;
  }

  /** Waits until {@link #end} reaches {@code offset}; false if records stop coming short of it. */
  public boolean reach(long offset) throws InterruptedException {
    long seen = end;
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (end < offset) {
      if (end > seen) {
        seen = end;
        deadline = System.nanoTime() + PATIENCE.toNanos();
      } else if (System.nanoTime() > deadline) {
        return false;
      }
      TimeUnit.MILLISECONDS.sleep(2);
    }
    return true;
  }

  private void take(ConsumerRecord<byte[], byte[]> record) {
    each.accept(record);
    end = record.offset() + 1;
  }

  private void follow() {
    try (reader) {
      while (!closed) {
        try {
          reader.poll(WAIT, this::take);
        } catch (KafkaException e) {
          LOG.warn("cannot {}, and will try again: {}", thread.getName(), e.toString());
          LockSupport.parkNanos(RETRY.toNanos());
        }
      }
    }
  }

  @Override
  public void close() {
    closed = true;
    try {
      thread.join(PATIENCE.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
