package org.plumbline.gateway;

import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A thread that repeats a step until it is closed. A step that fails is logged and tried again. */
final class Worker implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Worker.class);
  private static final Duration PAUSE = Duration.ofSeconds(1);

  private final Thread thread;
  private volatile boolean closed;

  /** One round of work, which may block. */
  interface Step {
    void run() throws InterruptedException;
  }

  Worker(String name, Step step) {
    thread = new Thread(() -> repeat(step), name);
    thread.setDaemon(true);
    thread.start();
  }

  private void repeat(Step step) {
    try {
      while (!closed) {
        attempt(step);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void attempt(Step step) throws InterruptedException {
    try {
      step.run();
    } catch (RuntimeException e) {
      if (!closed) {
        LOG.warn("{} goes on after: {}", thread.getName(), e.toString());
        Thread.sleep(PAUSE.toMillis());
      }
    }
  }

  @Override
  public void close() {
    closed = true;
    thread.interrupt();
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
