package org.plumbline.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.plumbline.embedded.LocalSystem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code plumbline up}. */
@Command(
    name = "up",
    description = "Run Kafka, the jobs, InfluxDB and the board on this machine, until Ctrl-C.")
final class UpCommand implements Callable<Integer> {
  static final String DATA_DIR = "plumbline-data";

  @Spec private CommandSpec spec;

  @Option(
      names = "--data-dir",
      paramLabel = "DIR",
      defaultValue = DATA_DIR,
      description = "Where everything is kept and resumed from (default: ${DEFAULT-VALUE}).")
  private Path dataDir;

  @Mixin private SystemOptions options;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    try (Lifetime lifetime = new Lifetime();
        LocalSystem system = options.start(dataDir, port -> port, err)) {
      lifetime.dependOn(system.flink());
      out.println("ready " + SystemOptions.addresses(system));
      system
          .board()
          .firstAdminLink()
          .ifPresent(link -> out.println("Log in as admin, once, at " + link));
      out.flush();
      lifetime.await();
      err.println("stopping");
    }
    return 0;
  }
}
