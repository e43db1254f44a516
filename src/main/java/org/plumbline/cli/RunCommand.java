package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.plumbline.embedded.DataFolder;
import org.plumbline.embedded.LocalFlink;
import org.plumbline.jobs.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code plumbline run}. */
@Command(name = "run", description = "Run one job here, against an outside Kafka and InfluxDB.")
final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private JobOptions options;

  @Option(
      names = "--data-dir",
      paramLabel = "DIR",
      defaultValue = UpCommand.DATA_DIR,
      description = "Where checkpoints are kept and resumed from (default: ${DEFAULT-VALUE}).")
  private Path dataDir;

  @Override
  public Integer call() throws IOException {
    Job job = options.job();
    try (Lifetime lifetime = new Lifetime();
        DataFolder data = DataFolder.lock(dataDir.resolve("run-" + job.name()));
        LocalFlink flink = LocalFlink.start(data.resolve("flink"), List.of(job))) {
      lifetime.dependOn(flink);
      spec.commandLine().getOut().println("ready job=" + job.name());
      spec.commandLine().getOut().flush();
      lifetime.await();
    }
    return 0;
  }
}
