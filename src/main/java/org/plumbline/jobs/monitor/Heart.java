package org.plumbline.jobs.monitor;

import java.io.UncheckedIOException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.KafkaException;
import org.plumbline.kafka.KafkaSettings;
import org.plumbline.kafka.Publisher;
import org.plumbline.kafka.Pulse;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sends the heartbeats, so that the job needs no other process to keep time. It has its own thread,
 * since they must go on while the job is busy with a backlog.
 */
final class Heart implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Heart.class);
  private static final long PERIOD_MS = 250;

  private final Publisher publisher;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "heartbeats"));

  @SuppressWarnings("FutureReturnValueIgnored") // A beat reports its own failure.
  Heart(KafkaSettings kafka) {
    publisher = new Publisher(kafka);
    timer.scheduleWithFixedDelay(this::beat, 0, PERIOD_MS, TimeUnit.MILLISECONDS);
  }

  private void beat() {
    try {
      publisher.send(Pulse.HEARTBEAT);
      publisher.check();
    } catch (KafkaException | UncheckedIOException e) {
      if (!timer.isShutdown()) {
        LOG.warn("a heartbeat was lost, so silence may go unseen: {}", e.getMessage());
      }
    }
  }

  @Override
  public void close() {
    timer.shutdownNow();
    publisher.close();
  }
}
