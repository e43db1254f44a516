package org.plumbline.board;

import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A thread that takes one step over and over, and that no failure ends. */
final class Worker implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Worker.class);
  private static final Duration REST_AFTER_FAILURE = Duration.ofSeconds(1);

  private final String job;
  private final Thread thread;
  private volatile boolean stopped;
  private boolean failing;

  /** Starts at once. {@code job} completes the words "the board cannot". */
  Worker(String job, Duration rest, Runnable step) {
    this.job = job;
    this.thread = new Thread(() -> repeat(step, rest), "board: " + job);
    thread.setDaemon(true);
    thread.start();
  }

  private void repeat(Runnable step, Duration rest) {
    try {
      while (!stopped) {
        attempt(step);
        Thread.sleep((failing ? REST_AFTER_FAILURE : rest).toMillis());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void attempt(Runnable step) {
    try {
      step.run();
      if (failing) {
        LOG.info("the board can {} again", job);
      }
      failing = false;
    } catch (RuntimeException e) {
      if (!failing && !stopped) {
        LOG.warn("the board cannot {}, and keeps trying: {}", job, e.toString());
        LOG.debug("the failure in full", e);
      }
      failing = true;
    }
  }

  @Override
  public void close() {
    stopped = true;
    thread.interrupt();
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
