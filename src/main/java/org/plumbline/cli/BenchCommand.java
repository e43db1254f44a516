package org.plumbline.cli;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.plumbline.bench.Bench;
import org.plumbline.bench.Figures;
import org.plumbline.domain.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code plumbline bench}. */
@Command(
    name = "bench",
    description =
        "Measure the monitor job beside a plain Flink job. It takes about seven minutes and 4 GB of temporary disk.",
    showDefaultValues = true)
final class BenchCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--json", description = "Print the figures as JSON.")
  private boolean json;

  @Option(
      names = "--people",
      paramLabel = "N",
      description = "How many people; the last run has ten times as many.")
  private int people = 1000;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "How much of each person's signal is drained.")
  private int seconds = 100;

  @Option(
      names = "--warm-up",
      paramLabel = "S",
      description = "How long each job drains before the pass that counts.")
  private int warmUpSeconds = 35;

  @Override
  public Integer call() throws IOException {
    if (people < 50 || seconds < 15) {
      throw new InputException("give --people 50 or more, and --seconds 15 or more");
    }
    PrintWriter err = spec.commandLine().getErr();
    Figures figures =
        new Bench(people, seconds, Duration.ofSeconds(warmUpSeconds))
            .run(step -> Main.say(err, step));
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      JsonMapper mapper =
          JsonMapper.builder().propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE).build();
      out.println(mapper.writerWithDefaultPrettyPrinter().writeValueAsString(figures));
    } else {
      out.print(figures.describe());
    }
    return ExitCode.OK;
  }
}
