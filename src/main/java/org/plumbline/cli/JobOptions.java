package org.plumbline.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;
import org.plumbline.jobs.Job;
import org.plumbline.jobs.SettingsFile;
import org.plumbline.jobs.archive.ArchiveJob;
import org.plumbline.jobs.archive.ArchiveSettings;
import org.plumbline.jobs.monitor.MonitorJob;
import org.plumbline.jobs.monitor.MonitorJobSettings;
import org.plumbline.jobs.trends.TrendsJob;
import org.plumbline.jobs.trends.TrendsSettings;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Names one job and its settings. */
final class JobOptions {
  @Parameters(paramLabel = "JOB", description = "monitor, trends or archive.")
  private String name;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "The job's settings (default: its file in Plumbline's own jobs/).")
  private @Nullable Path config;

  /** The {@code jobs} folder of this installation. */
  static Path ownFolder() {
    return Path.of(System.getProperty("plumbline.home", "."), "jobs");
  }

  Job job() {
    Path file = config == null ? ownFolder().resolve(name + ".yaml") : config;
    return switch (name) {
      case MonitorJob.NAME ->
          new MonitorJob(
              SettingsFile.read(file, MonitorJobSettings.class, MonitorJobSettings.DEFAULT));
      case TrendsJob.NAME ->
          new TrendsJob(SettingsFile.read(file, TrendsSettings.class, TrendsSettings.DEFAULT));
      case ArchiveJob.NAME ->
          new ArchiveJob(SettingsFile.read(file, ArchiveSettings.class, ArchiveSettings.DEFAULT));
      default ->
          throw new InputException("job '" + name + "' is not one of monitor, trends, archive");
    };
  }
}
