package org.plumbline.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.plumbline.domain.Cue;
import org.plumbline.domain.Device;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Heartbeat;
import org.plumbline.embedded.LocalFlink;
import org.plumbline.emg.Reaches;
import org.plumbline.jobs.monitor.MonitorJob;
import org.plumbline.jobs.monitor.MonitorJobSettings;
import org.plumbline.kafka.ModelStore;
import org.plumbline.kafka.RegistryStore;
import org.plumbline.kafka.Topic;
import org.plumbline.kafka.TopicReader;
import org.plumbline.model.Model;
import org.plumbline.model.ModelFile;
import org.plumbline.model.Models;
import org.plumbline.monitor.Context;
import org.plumbline.monitor.MonitorSettings;
import org.plumbline.monitor.OfflineMonitor;
import org.plumbline.monitor.PersonMonitor;
import org.plumbline.simulator.SimulatedPerson;
import org.plumbline.state.StateIo;
import org.plumbline.testing.TestKafka;
import org.plumbline.wire.Frames;
import org.plumbline.wire.Messages;
import org.plumbline.wire.WireException;

/**
 * Simulated people who each wear four EMG channels at 2,048 Hz and an IMU, and send every 50 ms.
 * Arguments: {@code cpu} or {@code live}, the number of people, and optionally a model file.
 */
public final class EmgBenchmark {
  private static final int FRAME_MS = 50;
  private static final int ROUND_TICKS = 50_000 / FRAME_MS;
  private static final int TICKS = 2 * ROUND_TICKS;

  /** On two busy cores the JVM needs about a minute to compile Kafka, Flink and the monitor. */
  private static final int WARM_UP_TICKS = 70_000 / FRAME_MS;

  /** The people share this many recordings, so that making signal costs nothing during a run. */
  private static final int RECORDINGS = 5;

  private final int people;
  private final Model model;
  private final List<List<Frame>> recordings =
      IntStream.range(0, RECORDINGS)
          .mapToObj(i -> Reaches.person(4 + i).frames(0, FRAME_MS))
          .toList();

  private EmgBenchmark(int people, Model model) {
    this.people = people;
    this.model = model;
  }

  public static void main(String[] args) throws IOException, WireException {
    Model model = args.length > 2 ? ModelFile.read(Path.of(args[2])) : Reaches.model();
    EmgBenchmark benchmark = new EmgBenchmark(Integer.parseInt(args[1]), model);
    if (args[0].equals("cpu")) {
      benchmark.cpu();
    } else {
      benchmark.live();
    }
  }

  /** The IMU's and the EMG's frame of one person for one tick. */
  private List<Frame> frames(int person, int tick, long startMs) {
    int within = tick % ROUND_TICKS;
    long roundStartMs = startMs + (long) (tick - within) * FRAME_MS;
    return recordings.get(person % RECORDINGS).subList(2 * within, 2 * within + 2).stream()
        .map(frame -> frame.shifted(1000 * roundStartMs).withEnd(false))
        .map(frame -> frame.withDevice(id(person) + (frame.hasEmg() ? "-emg" : "-imu")))
        .toList();
  }

  private static String id(int person) {
    return "p" + person;
  }

  private static SimulatedPerson wearer(int person) {
    return SimulatedPerson.of(id(person), Reaches.person(1).script(), 0).withEmgRateHz(2048);
  }

  /** One thread decodes every frame, runs the whole monitor and encodes every output. */
  private void cpu() throws WireException {
    Models models = Models.defaults().with(model);
    List<PersonMonitor> monitors = new ArrayList<>();
    List<Context> contexts = new ArrayList<>();
    long[] outputBytes = {0};
    for (int person = 0; person < people; person++) {
      SimulatedPerson wearer = wearer(person);
      Map<String, Device> worn =
          Map.of(wearer.imu().id(), wearer.imu(), wearer.emg().id(), wearer.emg());
      monitors.add(new PersonMonitor(MonitorSettings.DEFAULT));
      contexts.add(
          new Context(
              wearer.person(),
              worn::get,
              models,
              out -> outputBytes[0] += Messages.encode(out).length));
    }
    long spentNs = 0;
    for (int tick = 0; tick < TICKS; tick++) {
      List<byte[]> sent = new ArrayList<>();
      for (int person = 0; person < people; person++) {
        for (Frame frame : frames(person, tick, OfflineMonitor.ORIGIN_MS)) {
          sent.add(frame.device().getBytes(StandardCharsets.UTF_8));
          sent.add(Frames.toProtobuf(frame));
        }
      }
      long beforeNs = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      for (int i = 0; i < sent.size(); i += 2) {
        Frame frame = Frames.decode(sent.get(i), sent.get(i + 1));
        monitors.get(i / 4).accept(frame, frame.lastUs() / 1000, contexts.get(i / 4));
      }
      long afterNs = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      spentNs += tick < WARM_UP_TICKS ? 0 : afterNs - beforeNs;
    }
    double share = spentNs / 1e6 / ((TICKS - WARM_UP_TICKS) * FRAME_MS);
    System.out.printf(
        Locale.ROOT,
        "%d people take %.1f%% of a core, so one core serves %.0f; %d kB of state each; %d kB sent%n",
        people,
        100 * share,
        people / share,
        StateIo.save(monitors.get(0)).length / 1000,
        outputBytes[0] / 1000);
  }

  /**
   * Real Kafka and one Flink task. Timed from sending a cue's last EMG frame to reading the cue.
   */
  @SuppressWarnings("try") // The cluster only has to be running.
  private void live() throws IOException {
    Path folder = Files.createTempDirectory("plumbline-emg");
    DescriptiveStatistics latenciesMs = new DescriptiveStatistics();
    try (TestKafka kafka = new TestKafka();
        LocalFlink flink = LocalFlink.start(folder, List.of(job(kafka)));
        TopicReader cues = new TopicReader(kafka.settings(), Topic.CUES)) {
      RegistryStore.put(
          kafka.publisher(),
          IntStream.range(0, people)
              .boxed()
              .flatMap(p -> wearer(p).registration().stream())
              .toList());
      ModelStore.publish(kafka.publisher(), model);
      long readyMs = System.currentTimeMillis();
      kafka.await(Heartbeat.class, beat -> beat.timeMs() > readyMs);
      long startMs = System.currentTimeMillis();
      AtomicLongArray sentMs = new AtomicLongArray(people * TICKS);
      CompletableFuture<Void> sending =
          CompletableFuture.runAsync(() -> send(kafka, startMs, sentMs));
      long[] lastMs = {startMs};
      while (!sending.isDone() || System.currentTimeMillis() - lastMs[0] < 2000) {
        cues.poll(
            Duration.ofMillis(100),
            TopicReader.outputs(
                output -> {
                  lastMs[0] = System.currentTimeMillis();
                  if (output instanceof Cue cue && cue.kind() == Cue.Kind.MOVEMENT) {
                    int tick = (int) Math.round((cue.timeMs() - startMs) / (double) FRAME_MS) - 1;
                    int person = Integer.parseInt(cue.subject().substring(1));
                    if (tick >= WARM_UP_TICKS && tick < TICKS - 1) {
                      latenciesMs.addValue(
                          (double) (lastMs[0] - sentMs.get(tick * people + person)));
                    }
                  }
                }));
      }
      sending.join();
    } finally {
      FileUtils.deleteDirectory(folder.toFile());
    }
    System.out.printf(
        Locale.ROOT,
        "%d people, %d movements: latency median %.0f ms, 99th percentile %.0f ms, worst %.0f ms%n",
        people,
        latenciesMs.getN(),
        latenciesMs.getPercentile(50),
        latenciesMs.getPercentile(99),
        latenciesMs.getMax());
  }

  private static MonitorJob job(TestKafka kafka) {
    return new MonitorJob(MonitorJobSettings.DEFAULT.withKafka(kafka.settings()));
  }

  /** Each person has their own moment within the 50 ms, as real devices would. */
  private void send(TestKafka kafka, long startMs, AtomicLongArray sentMs) {
    for (int slot = 0; slot < people * TICKS; slot++) {
      long dueMs = startMs + FRAME_MS + (long) slot * FRAME_MS / people;
      while (System.currentTimeMillis() < dueMs) {
        LockSupport.parkNanos(500_000);
      }
      // A sender that falls behind counts against the result.
      sentMs.set(slot, dueMs);
      frames(slot % people, slot / people, startMs).forEach(kafka.publisher()::send);
    }
    kafka.publisher().flush();
  }
}
