package org.plumbline.jobs.cluster;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Labels;
import org.plumbline.jobs.Job;
import org.plumbline.jobs.SettingsFile;
import org.plumbline.jobs.archive.ArchiveJob;
import org.plumbline.jobs.archive.ArchiveSettings;
import org.plumbline.jobs.monitor.MonitorJob;
import org.plumbline.jobs.monitor.MonitorJobSettings;
import org.plumbline.jobs.trends.TrendsJob;
import org.plumbline.jobs.trends.TrendsSettings;

/** The jobs that a user can name. */
public enum JobKind {
  MONITOR,
  TRENDS,
  ARCHIVE;

  public static JobKind named(String name) {
    return Labels.parse(JobKind.class, "job", name);
  }

  /** The job with the settings in a YAML file, or with its defaults if there is none. */
  public Job job(@Nullable Path file) {
    return switch (this) {
      case MONITOR ->
          new MonitorJob(read(file, MonitorJobSettings.class, MonitorJobSettings.DEFAULT));
      case TRENDS -> new TrendsJob(read(file, TrendsSettings.class, TrendsSettings.DEFAULT));
      case ARCHIVE -> new ArchiveJob(read(file, ArchiveSettings.class, ArchiveSettings.DEFAULT));
    };
  }

  private static <T extends Record> T read(@Nullable Path file, Class<T> type, T defaults) {
    return file == null ? defaults : SettingsFile.read(file, type, defaults);
  }
}
