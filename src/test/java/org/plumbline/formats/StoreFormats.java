package org.plumbline.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.io.FileUtils;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.JobManagerOptions;
import org.apache.flink.configuration.MemorySize;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.configuration.TaskManagerOptions;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.core.execution.SavepointFormatType;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.domain.Alert;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Command;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Heartbeat;
import org.plumbline.domain.Movement;
import org.plumbline.domain.RegistryChange;
import org.plumbline.domain.Trial;
import org.plumbline.domain.WardSummary;
import org.plumbline.embedded.LocalFlink;
import org.plumbline.embedded.Ports;
import org.plumbline.influx.Selection;
import org.plumbline.influx.TestInflux;
import org.plumbline.jobs.Job;
import org.plumbline.jobs.archive.ArchiveJob;
import org.plumbline.jobs.archive.ArchiveSettings;
import org.plumbline.jobs.monitor.MonitorJob;
import org.plumbline.jobs.monitor.MonitorJobSettings;
import org.plumbline.jobs.trends.TrendsJob;
import org.plumbline.jobs.trends.TrendsSettings;
import org.plumbline.kafka.Publisher;
import org.plumbline.kafka.RegistryStore;
import org.plumbline.kafka.Topic;
import org.plumbline.kafka.TopicReader;
import org.plumbline.testing.Release;
import org.plumbline.testing.TestKafka;
import org.plumbline.wire.Frames;

/**
 * Writes this release's samples: {@code mvn test -Dtest=StoreFormats}. Its name keeps it out of the
 * suite. The samples of a release that has shipped are never written again.
 */
class StoreFormats {
  @RegisterExtension static final TestInflux INFLUX = new TestInflux();

  @TempDir Path scratch;

  @Test
  void store() throws Exception {
    Path release = Story.SAMPLES.resolve(Release.version());
    FileUtils.deleteDirectory(release.toFile());
    Files.createDirectories(release);
    try (TestKafka kafka = new TestKafka()) {
      storeSavepoints(kafka, release);
      tellTheRest(kafka);
      storeRecords(kafka, release);
    }
  }

  private void storeSavepoints(TestKafka kafka, Path release) throws Exception {
    // State that has been published expires in days. With news still to publish, it never does.
    TrendsSettings usual = TrendsSettings.DEFAULT;
    Job trends =
        new TrendsJob(
            new TrendsSettings(kafka.settings(), usual.topics(), usual.flink(), "UTC", 60_000));
    Job archive =
        new ArchiveJob(
            ArchiveSettings.DEFAULT.withKafka(kafka.settings()).withInflux(INFLUX.settings()));
    Map<String, JobClient> running = new TreeMap<>();
    for (Job job : List.of(monitor(kafka), trends, archive)) {
      running.put(job.name(), start(job));
    }
    RegistryStore.put(kafka.publisher(), Story.registry());
    Story.frames(Story.START_MS, Story.START_MS + 5_000).forEach(kafka.publisher()::send);
    settle(kafka, 2_000);
    // A trial ends 5 s after its last frame, so from here to the monitor's savepoint is a hurry.
    List<Frame> frames = Story.frames(Story.START_MS + 5_000, Story.CUT_MS);
    kafka.publisher().send(Story.TRIAL);
    kafka.publisher().flush();
    Thread.sleep(1_000);
    frames.forEach(kafka.publisher()::send);
    kafka.publisher().flush();
    settle(kafka, 0);
    save(MonitorJob.NAME, running.remove(MonitorJob.NAME), release);
    assertThat(kafka.outputs(Trial.class)).as("too slow: run this on an idle machine").isEmpty();
    assertThat(kafka.outputs(Alert.class))
        .extracting(Alert::type)
        .contains(AlertType.INSTABILITY, AlertType.FALL);
    await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> INFLUX.history().alerts(Selection.ALL).size() > 1);
    for (var job : running.entrySet()) {
      save(job.getKey(), job.getValue(), release);
    }
  }

  private void save(String name, JobClient job, Path release) throws Exception {
    String saved =
        job.stopWithSavepoint(false, scratch.toString(), SavepointFormatType.CANONICAL).get();
    Path metadata = Path.of(saved.replaceFirst("^file:", ""), "_metadata");
    Files.copy(metadata, release.resolve(name + ".savepoint"));
  }

  private static Job monitor(TestKafka kafka) {
    MonitorJobSettings usual = MonitorJobSettings.DEFAULT;
    return new MonitorJob(
        new MonitorJobSettings(
            kafka.settings(), usual.topics(), usual.flink(), usual.reorderMs(), 60_000, 10));
  }

  private static JobClient start(Job job) throws Exception {
    Configuration config = job.flink().toConfiguration();
    config.set(RestOptions.BIND_ADDRESS, Ports.LOOPBACK);
    config.set(JobManagerOptions.BIND_HOST, Ports.LOOPBACK);
    config.set(TaskManagerOptions.BIND_HOST, Ports.LOOPBACK);
    // So that a savepoint is one file.
    config.set(CheckpointingOptions.FS_SMALL_FILE_THRESHOLD, MemorySize.ofMebiBytes(1));
    StreamExecutionEnvironment env = StreamExecutionEnvironment.createLocalEnvironment(config);
    job.define(env);
    return env.executeAsync(job.name());
  }

  private static void settle(TestKafka kafka, long aheadMs) {
    long untilMs = System.currentTimeMillis() + aheadMs;
    kafka.await(Heartbeat.class, beat -> beat.timeMs() > untilMs);
  }

  /** Brings out every kind of record that the story has not yet shown. */
  private void tellTheRest(TestKafka kafka) throws IOException {
    Publisher publisher = kafka.publisher();
    Job trends = new TrendsJob(TrendsSettings.DEFAULT.withKafka(kafka.settings()));
    LocalFlink flink = LocalFlink.start(scratch.resolve("rest"), List.of(monitor(kafka), trends));
    try (flink) {
      String fall = kafka.await(Alert.class, alert -> alert.type() == AlertType.FALL).id();
      long timeMs = Story.CUT_MS;
      Frame frame = Story.frames(Story.START_MS, timeMs).get(0);
      publisher.send(Topic.SAMPLES, frame.device(), Frames.toJson(frame));
      Story.frames(timeMs, Long.MAX_VALUE).forEach(publisher::send);
      publisher.send(Topic.COMMANDS, "nobody", "rubbish".getBytes(UTF_8));
      publisher.send(new Command.Escalate("fallen", timeMs, fall));
      publisher.send(new Command.Acknowledge("fallen", timeMs, fall, Alert.Verdict.REAL, "7"));
      publisher.send(new Command.Pause("fallen", timeMs, timeMs + 60_000));
      publisher.send(new Command.CancelTrial("fallen", timeMs, "t2"));
      publisher.send(new Movement("on-trial", "ward-1", timeMs, timeMs + 900, "reach", 0.9, "m"));
      kafka.await(Trial.class, trial -> true);
      kafka.await(WardSummary.class, summary -> true);
      settle(kafka, 2_000);
    }
    RegistryStore.put(
        publisher,
        List.of(new RegistryChange.RemovePerson("gone"), new RegistryChange.RemoveDevice("gone")));
  }

  /** Keeps the last record of each kind. The models topic holds model files, which have theirs. */
  private static void storeRecords(TestKafka kafka, Path release) throws IOException {
    Map<String, StoredRecord> kinds = new TreeMap<>();
    try (TopicReader reader = new TopicReader(kafka.settings(), Topic.values())) {
      reader.catchUp(
          record -> {
            StoredRecord stored = StoredRecord.of(record);
            boolean rubbish = stored.key().equals("nobody");
            if (!rubbish) {
              kinds.put(stored.topic() + kindOf(stored), stored);
            }
          });
    }
    StoredRecord.write(release, kinds.values());
  }

  private static String kindOf(StoredRecord stored) {
    if (stored.text() == null) {
      return stored.key().replaceAll(".*-", "");
    }
    boolean perKey = stored.topic().equals(Topic.ALERTS.id());
    return stored.text().split(",", 2)[0] + (perKey ? stored.key() : "");
  }
}
