package org.plumbline.embedded;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.influx.InfluxSettings;
import org.plumbline.jobs.Job;
import org.plumbline.jobs.SettingsFile;
import org.plumbline.jobs.archive.ArchiveJob;
import org.plumbline.jobs.archive.ArchiveSettings;
import org.plumbline.jobs.monitor.MonitorJob;
import org.plumbline.jobs.monitor.MonitorJobSettings;
import org.plumbline.jobs.trends.TrendsJob;
import org.plumbline.jobs.trends.TrendsSettings;
import org.plumbline.kafka.KafkaSettings;

/** The settings of all the jobs, from a folder that has {@code JOB.yaml} for any of them. */
public record JobFiles(MonitorJobSettings monitor, TrendsSettings trends, ArchiveSettings archive) {
  public static JobFiles read(Path folder) {
    return new JobFiles(
        read(folder, MonitorJob.NAME, MonitorJobSettings.class, MonitorJobSettings.DEFAULT),
        read(folder, TrendsJob.NAME, TrendsSettings.class, TrendsSettings.DEFAULT),
        read(folder, ArchiveJob.NAME, ArchiveSettings.class, ArchiveSettings.DEFAULT));
  }

  private static <T extends Record> T read(Path folder, String job, Class<T> type, T defaults) {
    Path file = folder.resolve(job + ".yaml");
    return Files.exists(file) ? SettingsFile.read(file, type, defaults) : defaults;
  }

  /** The archive's database and retention, on this server. */
  InfluxSettings influxAt(String url) {
    return new InfluxSettings(url, archive.influx().database(), archive.influx().retentionDays());
  }

  /** The jobs, pointed at these servers. Without InfluxDB there is no archive job. */
  List<Job> against(KafkaSettings kafka, @Nullable InfluxSettings influx) {
    List<Job> jobs = new ArrayList<>();
    jobs.add(new MonitorJob(monitor.withKafka(kafka)));
    jobs.add(new TrendsJob(trends.withKafka(kafka)));
    if (influx != null) {
      jobs.add(new ArchiveJob(archive.withKafka(kafka).withInflux(influx)));
    }
    return jobs;
  }
}
