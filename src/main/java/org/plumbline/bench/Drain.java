package org.plumbline.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.io.function.IOSupplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.plumbline.domain.Frame;
import org.plumbline.embedded.LocalFlink;
import org.plumbline.jobs.Job;
import org.plumbline.kafka.Publisher;
import org.plumbline.kafka.RegistryStore;
import org.plumbline.kafka.Topic;
import org.plumbline.kafka.TopicReader;
import org.plumbline.monitor.OfflineMonitor;
import org.plumbline.wire.Messages;

/**
 * Fills the topic with a cast's samples, lets a job work it off, and checks what it wrote. A job
 * runs for months, but on two cores the JVM needs most of a minute to compile it. So each job
 * drains the topic again and again for the same warm-up time, and the pass after that counts.
 */
final class Drain {
  private final Stage stage;
  private final Cast cast;
  private final Duration warmUp;
  private final long startMs;
  private final Findings expected = new Findings(OfflineMonitor.ORIGIN_MS);
  private long samples;

  Drain(Stage stage, Cast cast, Duration warmUp) {
    this.warmUp = warmUp;
    this.stage = stage;
    this.cast = cast;
    long slideMs = PlainJob.SLIDE.toMillis();
    startMs = (System.currentTimeMillis() - 1000L * cast.seconds()) / slideMs * slideMs;
    Reference reference = new Reference(cast, expected);
    cast.play(
        0,
        frame -> {
          samples += frame.size();
          reference.accept(frame);
        });
  }

  long samples() {
    return samples;
  }

  /** Our job's samples a second. Its windows, activities and alerts must equal the reference's. */
  double monitor(Function<Frame, byte[]> format) throws IOException {
    stage.empty(Topic.SAMPLES);
    try (Publisher publisher = new Publisher(stage.kafka())) {
      RegistryStore.put(
          publisher,
          cast.people().stream().flatMap(person -> person.registration().stream()).toList());
      cast.play(
          startMs, frame -> publisher.send(Topic.SAMPLES, frame.device(), format.apply(frame)));
      publisher.flush();
    }
    return onceWarm(warmUp, this::monitorPass);
  }

  private double monitorPass() throws IOException {
    Findings found = new Findings(startMs);
    var reader = TopicReader.outputs(found);
    double rate =
        time(
            stage.monitor(),
            record -> {
              long before = found.count();
              if (!Messages.isStatus(record.value())) {
                reader.accept(record);
              }
              return found.count() > before;
            },
            () -> found.count() >= expected.count());
    require(found.matches(expected), "the monitor job's results differ from the offline analysis");
    return rate;
  }

  /** The plain job's samples a second, and then its lean variant's, which it has warmed up. */
  PlainRates plain() throws IOException {
    stage.empty(Topic.SAMPLES);
    PlainReference reference = new PlainReference(startMs + 1000L * cast.seconds());
    try (Publisher publisher = new Publisher(stage.kafka())) {
      cast.play(startMs, frame -> sendSamples(frame, publisher, reference));
      publisher.flush();
    }
    double full = onceWarm(warmUp, () -> plainPass(false, reference));
    return new PlainRates(full, onceWarm(warmUp.dividedBy(4), () -> plainPass(true, reference)));
  }

  /** Samples a second. */
  record PlainRates(double full, double lean) {}

  private double plainPass(boolean lean, PlainReference reference) throws IOException {
    Set<Long> awaited = reference.expected(lean);
    return time(
        new PlainJob(stage.kafka(), stage.flink(), lean),
        record -> {
          require(
              awaited.remove(PlainReference.print(record.value())),
              "the plain job wrote a wrong window");
          return true;
        },
        awaited::isEmpty);
  }

  private static void sendSamples(Frame frame, Publisher publisher, PlainReference reference) {
    float[] acc = frame.accMs2();
    float[] gyro = frame.gyroRads();
    for (int i = 0; i < frame.size(); i++) {
      PlainJob.Sample sample =
          new PlainJob.Sample(
              frame.device(),
              frame.timesUs()[i] / 1000,
              acc[3 * i],
              acc[3 * i + 1],
              acc[3 * i + 2],
              gyro[3 * i],
              gyro[3 * i + 1],
              gyro[3 * i + 2]);
      publisher.send(Topic.SAMPLES, frame.device(), PlainJob.toJson(sample));
      reference.add(sample);
    }
  }

  private double onceWarm(Duration time, IOSupplier<Double> pass) throws IOException {
    for (double spentS = 0; spentS < time.toSeconds(); ) {
      spentS += samples / pass.get();
    }
    return pass.get();
  }

  /** From when the job's tasks run until the broker has its last result; start-up is left out. */
  private double time(
      Job job, Predicate<ConsumerRecord<byte[], byte[]>> isFinding, BooleanSupplier complete)
      throws IOException {
    LongSummaryStatistics written = new LongSummaryStatistics();
    LocalFlink flink = stage.start(job);
    try (flink) {
      written.accept(System.currentTimeMillis());
      stage.awaitLull();
      boolean finished =
          stage.read(
              record -> {
                if (isFinding.test(record)) {
                  written.accept(record.timestamp());
                }
              },
              complete);
      require(finished, "the " + job.name() + " job did not finish");
    }
    return 1000.0 * samples / Math.max(1, written.getMax() - written.getMin());
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new UncheckedIOException(new IOException("the benchmark is void: " + otherwise));
    }
  }
}
