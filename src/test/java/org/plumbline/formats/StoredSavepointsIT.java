package org.plumbline.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.domain.Alert;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Heartbeat;
import org.plumbline.domain.Reject;
import org.plumbline.domain.SubjectSummary;
import org.plumbline.domain.Trial;
import org.plumbline.embedded.LocalFlink;
import org.plumbline.influx.Selection;
import org.plumbline.influx.TestInflux;
import org.plumbline.jobs.Job;
import org.plumbline.jobs.archive.ArchiveJob;
import org.plumbline.jobs.archive.ArchiveSettings;
import org.plumbline.jobs.monitor.MonitorJob;
import org.plumbline.jobs.monitor.MonitorJobSettings;
import org.plumbline.jobs.trends.TrendsJob;
import org.plumbline.jobs.trends.TrendsSettings;
import org.plumbline.kafka.RegistryStore;
import org.plumbline.testing.TestKafka;

/**
 * Today's jobs finish the {@link Story} from each release's savepoints. The broker is new, so what
 * they know of its first half can only have come from there.
 */
class StoredSavepointsIT {
  @RegisterExtension static final TestInflux INFLUX = new TestInflux();

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.plumbline.formats.Story#releases")
  void theJobsCarryOnWhereThatReleaseStopped(Path release) throws IOException {
    try (TestKafka kafka = new TestKafka()) {
      RegistryStore.put(kafka.publisher(), Story.registry());
      LocalFlink flink = restore(release, kafka);
      try (flink) {
        // The saved offsets are past these topics' ends, and each source must see that first.
        long readyMs = System.currentTimeMillis() + 1_000;
        kafka.await(Heartbeat.class, beat -> beat.timeMs() > readyMs);
        Story.frames(Story.CUT_MS, Long.MAX_VALUE).forEach(kafka.publisher()::send);

        Alert ended =
            kafka.await(
                Alert.class, each -> each.type() == AlertType.INSTABILITY && !each.active());
        assertThat(ended.timeMs()).isLessThan(Story.CUT_MS);
        Trial trial =
            kafka.await(Trial.class, each -> each.trialId().equals(Story.TRIAL.trialId()));
        // Its deadline has long passed, so it may end with only the 18 s that the savepoint held.
        assertThat(trial.descriptors().get("duration_s")).isGreaterThan(17.9);
        kafka.await(
            SubjectSummary.class, each -> each.statistics().getOrDefault("sway_s", 0.0) > 35);
        await()
            .atMost(Duration.ofSeconds(90))
            .until(() -> !INFLUX.history().trials(Selection.ALL).isEmpty());
        assertThat(kafka.outputs(Reject.class)).isEmpty();
      }
    }
  }

  private LocalFlink restore(Path release, TestKafka kafka) throws IOException {
    List<Job> jobs =
        List.of(
            new MonitorJob(MonitorJobSettings.DEFAULT.withKafka(kafka.settings())),
            new TrendsJob(TrendsSettings.DEFAULT.withKafka(kafka.settings())),
            new ArchiveJob(
                ArchiveSettings.DEFAULT.withKafka(kafka.settings()).withInflux(INFLUX.settings())));
    for (Job job : jobs) {
      Path checkpoint = Files.createDirectories(folder.resolve(job.name() + "/stored/chk-1"));
      Files.copy(release.resolve(job.name() + ".savepoint"), checkpoint.resolve("_metadata"));
    }
    return LocalFlink.start(folder, jobs);
  }
}
