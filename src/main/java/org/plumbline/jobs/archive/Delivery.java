package org.plumbline.jobs.archive;

import java.io.IOException;
import java.util.List;
import org.apache.flink.metrics.Counter;
import org.apache.flink.metrics.MetricGroup;
import org.plumbline.influx.InfluxWriter;
import org.plumbline.influx.InfluxWriter.Answer;
import org.plumbline.influx.InfluxWriter.Outcome;
import org.plumbline.influx.Points;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Gets each batch into InfluxDB, however long that takes. Blocking is the back-pressure that leaves
 * the rest of an outage's results in Kafka, not in memory.
 */
final class Delivery implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Delivery.class);
  private static final long FIRST_WAIT_MS = 100;
  private static final long LONGEST_WAIT_MS = 3000;
  private static final int ATTEMPTS_A_WARNING = 20;

  private final InfluxWriter writer;
  private final int task;
  private final Counter sent;
  private final Counter retries;
  private final Counter refusals;
  private boolean databaseKnown;
  private volatile long waitedMs;

  Delivery(InfluxWriter writer, int task, MetricGroup metrics) {
    this.writer = writer;
    this.task = task;
    sent = metrics.counter("influxPointsSent");
    retries = metrics.counter("influxRetries");
    refusals = metrics.counter("influxRefusedBatches");
    metrics.gauge("influxOutageMs", () -> waitedMs);
  }

  void deliver(List<String> lines) throws InterruptedException {
    Answer answer = firstFinalAnswer(lines);
    if (answer.outcome() == Outcome.TOO_LARGE && lines.size() > 1) {
      deliver(lines.subList(0, lines.size() / 2));
      deliver(lines.subList(lines.size() / 2, lines.size()));
      return;
    }
    sent.inc(lines.size());
    if (answer.outcome() != Outcome.STORED) {
      refusals.inc();
      LOG.warn("InfluxDB refused part of a batch, which is not sent again: {}", answer.detail());
      leaveNote(answer);
    }
  }

  private Answer firstFinalAnswer(List<String> lines) throws InterruptedException {
    long startMs = System.currentTimeMillis();
    Answer first = attempt(lines);
    Answer answer = first;
    long waitMs = FIRST_WAIT_MS;
    for (int failures = 0; mayPass(answer); failures++) {
      if (failures % ATTEMPTS_A_WARNING == 0) {
        LOG.warn("Waiting for InfluxDB; results stay in Kafka meanwhile: {}", answer.detail());
      }
      retries.inc();
      Thread.sleep(waitMs);
      waitMs = Math.min(2 * waitMs, LONGEST_WAIT_MS);
      waitedMs = System.currentTimeMillis() - startMs;
      answer = attempt(lines);
    }
    if (mayPass(first)) {
      LOG.warn("InfluxDB is back after {} s", waitedMs / 1000);
      leaveNote(first);
      waitedMs = 0;
    }
    return answer;
  }

  private static boolean mayPass(Answer failure) {
    return failure.outcome() == Outcome.UNAVAILABLE || failure.outcome() == Outcome.NO_DATABASE;
  }

  private Answer attempt(List<String> lines) {
    String notCreated = databaseKnown ? "" : createDatabase();
    Answer answer = writer.write(lines);
    if (!notCreated.isEmpty()
        && answer.outcome() != Outcome.UNAVAILABLE
        && retries.getCount() == 0) {
      LOG.warn("The database and its retention are left as they are: {}", notCreated);
    }
    databaseKnown = !mayPass(answer);
    return answer;
  }

  /** Returns why it could not, which is no fault on 2.x and 3 or with a login that only writes. */
  private String createDatabase() {
    try {
      writer.createDatabase();
      return "";
    } catch (IOException e) {
      return String.valueOf(e.getMessage());
    }
  }

  /** For the pipeline dashboard. It gets one attempt, since the log and the metrics have it too. */
  private void leaveNote(Answer failure) {
    writer.write(List.of(Points.sinkError(System.currentTimeMillis(), task, failure, waitedMs)));
  }

  @Override
  public void close() {
    writer.close();
  }
}
