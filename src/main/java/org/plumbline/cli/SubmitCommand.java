package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apache.flink.api.common.JobID;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.StateRecoveryOptions;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;
import org.plumbline.jobs.FlinkSettings;
import org.plumbline.jobs.Job;
import org.plumbline.jobs.cluster.Cluster;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code plumbline submit}. */
@Command(name = "submit", description = "Start one job on a Flink cluster, and wait until it runs.")
final class SubmitCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private JobOptions options;
  @Mixin private FlinkOptions flink;

  @Option(
      names = {"--from", "--savepoint"},
      paramLabel = "SAVEPOINT",
      description = "Resume from this savepoint or checkpoint, as the cluster names it.")
  private @Nullable String savepoint;

  @Option(
      names = "--parallelism",
      paramLabel = "N",
      description = "In place of the one in the job's settings.")
  private @Nullable Integer parallelism;

  @Option(names = "--if-absent", description = "Do nothing if the job runs already.")
  private boolean ifAbsent;

  @Override
  public Integer call() throws IOException {
    Job job = options.job();
    Configuration config = configuration(job.flink());
    try (Cluster cluster = flink.cluster()) {
      Optional<JobID> running = cluster.find(job.name());
      if (running.isPresent() && !ifAbsent) {
        throw new InputException(
            "the %s job runs already, as %s; end it first with 'plumbline stop'"
                .formatted(job.name(), running.get()));
      }
      JobID id = running.isPresent() ? running.get() : submit(cluster, job, config);
      spec.commandLine().getOut().println("running job=" + job.name() + " id=" + id);
    }
    return 0;
  }

  private Configuration configuration(FlinkSettings given) {
    int tasks = parallelism == null ? given.parallelism() : parallelism;
    Configuration config =
        new FlinkSettings(tasks, given.checkpointSeconds(), given.properties()).toConfiguration();
    if (savepoint != null) {
      // An empty one is what a script passes on after a 'stop' that failed.
      if (savepoint.isBlank()) {
        throw new InputException("--from is empty; give the address that 'stop' printed");
      }
      config.set(StateRecoveryOptions.SAVEPOINT_PATH, savepoint);
    }
    return config;
  }

  private JobID submit(Cluster cluster, Job job, Configuration config) throws IOException {
    Path jar = Path.of(System.getProperty("plumbline.job.jar", "target/plumbline-job.jar"));
    if (!Files.isRegularFile(jar)) {
      throw new InputException(jar + ": the job jar is missing; build it with 'mvn package'");
    }
    if (!cluster.storesCheckpoints(config)) {
      Main.say(
          spec.commandLine().getErr(),
          "checkpoints will stay in the job manager's memory, and fail above 5 MB;"
              + " set execution.checkpointing.dir on the cluster");
    }
    return cluster.submit(job, config, jar);
  }
}
