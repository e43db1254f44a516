package org.plumbline.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.apache.flink.api.common.JobID;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Labels;
import org.plumbline.jobs.cluster.Cluster;
import org.plumbline.jobs.cluster.JobKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code plumbline stop}. */
@Command(
    name = "stop",
    description = "Stop a job on a Flink cluster, and print its savepoint for 'submit --from'.")
final class StopCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private FlinkOptions flink;

  @Parameters(paramLabel = "JOB", description = "monitor, trends or archive.")
  private String name;

  @Option(
      names = "--savepoint-dir",
      paramLabel = "DIR",
      description = "A folder that the whole cluster reaches (default: the cluster's own).")
  private @Nullable String folder;

  @Override
  public Integer call() throws IOException {
    String job = Labels.of(JobKind.named(name));
    try (Cluster cluster = flink.cluster()) {
      JobID id =
          cluster
              .find(job)
              .orElseThrow(
                  () -> new InputException("no " + job + " job runs there; check --flink"));
      if (folder == null && !cluster.storesSavepoints()) {
        throw new InputException("the cluster has no folder for savepoints; give --savepoint-dir");
      }
      spec.commandLine().getOut().println(cluster.stop(id, folder));
    }
    return 0;
  }
}
