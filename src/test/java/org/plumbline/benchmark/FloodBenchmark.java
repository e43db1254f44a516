package org.plumbline.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.io.FileUtils;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.plumbline.domain.Alert;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Heartbeat;
import org.plumbline.domain.Reject;
import org.plumbline.embedded.LocalFlink;
import org.plumbline.jobs.monitor.MonitorJob;
import org.plumbline.jobs.monitor.MonitorJobSettings;
import org.plumbline.kafka.Publisher;
import org.plumbline.kafka.RegistryStore;
import org.plumbline.kafka.Topic;
import org.plumbline.kafka.TopicReader;
import org.plumbline.simulator.Feed;
import org.plumbline.simulator.Script;
import org.plumbline.simulator.SimulatedPerson;
import org.plumbline.testing.TestKafka;

/**
 * How late a simulated ward's alerts are while one sender misbehaves: {@code bin/benchmark
 * FloodBenchmark [RECORDS_A_SECOND]}. An alert's delay runs from the time that it carries to its
 * place on Kafka, so it includes the analysis's own look ahead and the frame's wait in the device.
 */
public final class FloodBenchmark {
  private static final int PEOPLE = 100;
  private static final int FRAME_MS = 100;
  private static final int ROUND_MS = 25_000;
  private static final byte[] RUBBISH = "{\"acc_g\": [[0.1, 0.9], \"oops".getBytes(UTF_8);
  private static final Frame TEMPLATE =
      SimulatedPerson.of("flooder", Script.standing(1), 1).frames(0, 250).get(0);

  private enum Trouble {
    NONE,
    /** One device sends good frames, far faster than time passes. */
    FRAMES,
    RUBBISH,
    /** Each frame has a device id that has never been seen. */
    MADE_UP_IDS
  }

  private final TestKafka kafka;
  private final int recordsPerSecond;

  private FloodBenchmark(TestKafka kafka, int recordsPerSecond) {
    this.kafka = kafka;
    this.recordsPerSecond = recordsPerSecond;
  }

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("flood");
    try (TestKafka kafka = new TestKafka()) {
      var job = new MonitorJob(MonitorJobSettings.DEFAULT.withKafka(kafka.settings()));
      var benchmark =
          new FloodBenchmark(kafka, args.length > 0 ? Integer.parseInt(args[0]) : 10_000);
      LocalFlink flink = LocalFlink.start(folder, List.of(job));
      try (flink) {
        for (Trouble trouble : Trouble.values()) {
          benchmark.measure(trouble);
        }
      }
    } finally {
      FileUtils.deleteDirectory(folder.toFile());
    }
  }

  private void measure(Trouble trouble) {
    List<SimulatedPerson> people = new ArrayList<>();
    for (int i = 0; i < PEOPLE; i++) {
      Script script = Script.standing(6 + 0.1 * i).unstable(20);
      people.add(SimulatedPerson.of(trouble + "-" + i, script, i));
    }
    RegistryStore.put(
        kafka.publisher(), people.stream().flatMap(p -> p.registration().stream()).toList());
    long startMs = System.currentTimeMillis();
    CompletableFuture<Long> flood =
        CompletableFuture.supplyAsync(
            () -> flood(trouble, startMs), task -> new Thread(task).start());
    List<Feed> feeds = people.stream().map(person -> person.start(startMs)).toList();
    for (int ms = FRAME_MS; ms <= ROUND_MS; ms += FRAME_MS) {
      waitUntil(startMs + ms);
      boolean last = ms == ROUND_MS;
      feeds.forEach(
          feed -> feed.next(FRAME_MS).forEach(f -> kafka.publisher().send(f.withEnd(last))));
    }
    long sent = flood.join();
    long endMs = System.currentTimeMillis();
    kafka.await(Heartbeat.class, beat -> beat.timeMs() > endMs);
    System.out.printf(
        "%-12s %6d records/s: %s%n", trouble, 1000 * sent / (endMs - startMs), findings(startMs));
  }

  private long flood(Trouble trouble, long startMs) {
    long sent = 0;
    try (Publisher publisher = new Publisher(kafka.settings())) {
      while (trouble != Trouble.NONE && System.currentTimeMillis() < startMs + ROUND_MS) {
        waitUntil(startMs + 1000 * sent / recordsPerSecond);
        switch (trouble) {
          case FRAMES -> publisher.send(TEMPLATE.shifted(1000 * (startMs + 250 * sent)));
          case RUBBISH -> publisher.send(Topic.SAMPLES, "babbler", RUBBISH);
          default -> publisher.send(TEMPLATE.shifted(1000 * startMs).withDevice("id-" + sent));
        }
        sent++;
      }
      publisher.flush();
    }
    return sent;
  }

  private String findings(long startMs) {
    DescriptiveStatistics delayMs = new DescriptiveStatistics();
    Map<Reject.Reason, Integer> rejects = new TreeMap<>();
    try (TopicReader reader = new TopicReader(kafka.settings(), Topic.ALERTS, Topic.REJECTS)) {
      reader
          .since(startMs)
          .catchUp(
              record ->
                  TopicReader.outputs(
                          output -> {
                            if (output instanceof Reject reject) {
                              rejects.merge(reject.reason(), 1, Integer::sum);
                            } else if (output instanceof Alert alert && isTimed(alert)) {
                              delayMs.addValue(record.timestamp() - alert.timeMs());
                            }
                          })
                      .accept(record));
    }
    return "%d alerts, median %.0f ms, slowest %.0f ms; rejects listed %s"
        .formatted(delayMs.getN(), delayMs.getPercentile(50), delayMs.getMax(), rejects);
  }

  private static boolean isTimed(Alert alert) {
    return alert.type() == AlertType.INSTABILITY && alert.revision() == 1;
  }

  private static void waitUntil(long timeMs) {
    LockSupport.parkNanos(Duration.ofMillis(timeMs - System.currentTimeMillis()).toNanos());
  }
}
