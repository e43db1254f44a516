package org.plumbline.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Device;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Heartbeat;
import org.plumbline.domain.Output;
import org.plumbline.domain.Person;
import org.plumbline.domain.Priority;
import org.plumbline.domain.RegistryChange;
import org.plumbline.embedded.LocalFlink;
import org.plumbline.kafka.Publisher;
import org.plumbline.kafka.RegistryStore;
import org.plumbline.kafka.Topic;
import org.plumbline.kafka.TopicReader;
import org.plumbline.monitor.OfflineMonitor;
import org.plumbline.simulator.SimulatedPerson;
import org.plumbline.wire.Messages;

/**
 * Sends a cast in real time, each person as often over as asked, and times the alerts. The frames
 * are made beforehand, so that the simulator takes no core from the job.
 */
final class Paced {
  /** People send at their own moments within a frame's time, in this many groups. */
  private static final int SLOTS = 25;

  private final Stage stage;
  private final Cast cast;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final @Nullable Frame[][] frames;

  /** For each alert of the reference, the number of the frame that decided it. */
  private final Map<AlertKey, Integer> deciders = new HashMap<>();

  private int tick;

  Paced(Stage stage, Cast cast) {
    this.stage = stage;
    this.cast = cast;
    frames = new Frame[cast.people().size()][cast.frames()];
    for (SimulatedPerson each : cast.people()) {
      numbers.put(each.imu().id(), numbers.size());
    }
    Reference reference =
        new Reference(
            cast,
            output -> {
              if (isTimed(output)) {
                deciders.put(AlertKey.of((Alert) output, OfflineMonitor.ORIGIN_MS), tick);
              }
            });
    cast.play(
        0,
        frame -> {
          tick = (int) (frame.firstUs() / 1000 / Cast.FRAME_MS);
          // No end mark: the last checkpoint is to hold everyone.
          frames[number(frame.device())][tick] = frame.withEnd(false);
          reference.accept(frame.withEnd(false));
        });
  }

  Figures.Live run(int copies) throws IOException {
    stage.empty(Topic.SAMPLES);
    int people = copies * frames.length;
    Timings timings;
    LocalFlink flink = stage.start(stage.monitor());
    try (flink;
        Publisher publisher = new Publisher(stage.kafka())) {
      RegistryStore.put(publisher, registration(copies));
      Stage.sleep(2000);
      timings = new Timings(System.currentTimeMillis());
      Duration cpuBefore = cpu();
      send(publisher, copies, timings.startMs);
      timings.cores = cpu().minus(cpuBefore).toMillis() / (1000.0 * cast.seconds());
      publisher.flush();
      stage.awaitLull();
      Drain.require(
          stage.read(
              timings::add, () -> timings.latencyMs.getN() >= (long) copies * deciders.size()),
          "alerts are missing");
    }
    DescriptiveStatistics latency = timings.latencyMs;
    return new Figures.Live(
        people,
        latency.getN(),
        latency.getPercentile(50),
        latency.getPercentile(99),
        timings.lagMs,
        timings.cores,
        stage.checkpointBytes() / people);
  }

  private void send(Publisher publisher, int copies, long startMs) {
    String[][] ids = new String[frames.length][copies];
    for (int person = 0; person < frames.length; person++) {
      for (int copy = 0; copy < copies; copy++) {
        ids[person][copy] = copy + "/" + cast.people().get(person).imu().id();
      }
    }
    for (int step = 0; step < cast.frames() * SLOTS; step++) {
      Stage.sleep(dueMs(startMs, step / SLOTS, step % SLOTS) - System.currentTimeMillis());
      for (int person = step % SLOTS; person < frames.length; person += SLOTS) {
        Frame frame = frames[person][step / SLOTS];
        if (frame != null) {
          Frame dated = frame.shifted(1000 * startMs);
          for (String id : ids[person]) {
            publisher.send(dated.withDevice(id));
          }
        }
      }
    }
  }

  private static long dueMs(long startMs, int frame, int person) {
    return startMs + (frame + 1L) * Cast.FRAME_MS + (long) (person % SLOTS) * Cast.FRAME_MS / SLOTS;
  }

  private List<RegistryChange> registration(int copies) {
    List<RegistryChange> changes = new ArrayList<>();
    for (int copy = 0; copy < copies; copy++) {
      for (SimulatedPerson each : cast.people()) {
        Person like = each.person();
        String id = copy + "/" + like.id();
        changes.add(
            new RegistryChange.PutPerson(
                new Person(
                    id,
                    like.ward(),
                    like.bed(),
                    like.heightCm(),
                    like.h1Cm(),
                    like.h2Cm(),
                    like.wheelchair(),
                    like.needsHelp(),
                    like.limits())));
        changes.add(
            new RegistryChange.PutDevice(
                new Device(copy + "/" + each.imu().id(), id, each.mount())));
      }
    }
    return changes;
  }

  private int number(String device) {
    return numbers.getOrDefault(device, 0);
  }

  private static boolean isTimed(Output output) {
    return output instanceof Alert alert
        && alert.revision() == 1
        && alert.priority() != Priority.TECHNICAL;
  }

  private static Duration cpu() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
  }

  private record AlertKey(String device, String type, long offsetMs) {
    static AlertKey of(Alert alert, long startMs) {
      return new AlertKey(
          alert.device().substring(alert.device().indexOf('/') + 1),
          alert.type().name(),
          alert.timeMs() - startMs);
    }
  }

  /** Latency runs from when the deciding frame was due to be sent, so a slow sender counts too. */
  private final class Timings {
    private final long startMs;
    private final DescriptiveStatistics latencyMs = new DescriptiveStatistics();
    private long lagMs;
    private double cores;

    Timings(long startMs) {
      this.startMs = startMs;
    }

    void add(ConsumerRecord<byte[], byte[]> record) {
      if (!Messages.isStatus(record.value())) {
        TopicReader.outputs(output -> add(output, record.timestamp())).accept(record);
      }
    }

    private void add(Output output, long writtenMs) {
      if (isTimed(output)) {
        AlertKey key = AlertKey.of((Alert) output, startMs);
        Drain.require(deciders.containsKey(key), "an alert differs from the offline analysis");
        latencyMs.addValue(
            (double)
                (writtenMs - dueMs(startMs, deciders.getOrDefault(key, 0), number(key.device()))));
      } else if (output instanceof Heartbeat beat
          && writtenMs > startMs
          && writtenMs < startMs + 1000L * cast.seconds()) {
        lagMs = Math.max(lagMs, beat.lagMs());
      }
    }
  }
}
