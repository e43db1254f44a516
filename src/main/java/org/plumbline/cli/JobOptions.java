package org.plumbline.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Labels;
import org.plumbline.jobs.Job;
import org.plumbline.jobs.cluster.JobKind;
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
    JobKind kind = JobKind.named(name);
    return kind.job(config == null ? ownFolder().resolve(Labels.of(kind) + ".yaml") : config);
  }
}
