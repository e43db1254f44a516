package org.plumbline.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.plumbline.domain.InputException;
import org.plumbline.recording.Entry;
import org.plumbline.recording.Inputs;
import org.plumbline.recording.Inspection;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows how recordings are read, so that a guess can be checked before it is relied on. */
@Command(name = "inspect", description = "Show how a recording is read, and each assumption made.")
final class InspectCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "A recording, a folder or a manifest.")
  private List<Path> paths;

  @Option(names = "--json", description = "Write JSON.")
  private boolean json;

  @Mixin private InputOptions options;

  /** The JSON for more than one recording. */
  record Several(int version, List<Inspection> recordings, List<String> problems) {}

  @Override
  public Integer call() throws JsonProcessingException {
    PrintWriter out = spec.commandLine().getOut();
    Inputs inputs = options.resolve(paths);
    List<String> problems = new ArrayList<>(inputs.problems());
    List<Inspection> found = new ArrayList<>();
    for (Entry entry : inputs.entries()) {
      try {
        found.add(Inspection.of(entry));
        if (!json) {
          print(found.get(found.size() - 1), out);
        }
      } catch (InputException e) {
        problems.add(String.valueOf(e.getMessage()));
      }
    }
    if (json && !found.isEmpty()) {
      boolean one = found.size() == 1 && problems.isEmpty();
      out.println(
          JsonMapper.builder()
              .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
              .build()
              .writerWithDefaultPrettyPrinter()
              .writeValueAsString(
                  one ? found.get(0) : new Several(Inspection.VERSION, found, problems)));
    }
    problems.forEach(
        problem -> spec.commandLine().getErr().println("plumbline: " + plain(problem)));
    return problems.isEmpty() ? ExitCode.OK : ExitCode.USAGE;
  }

  private static void print(Inspection found, PrintWriter out) {
    out.println(plain(found.recording() + " (subject " + found.subject() + ")"));
    for (Inspection.DeviceRead device : found.devices()) {
      String channels =
          device.channels().isEmpty() ? "" : "; channels " + String.join(", ", device.channels());
      line(
          out,
          String.join(", ", device.signals()),
          String.format(
              Locale.ROOT,
              "%d samples at %.1f Hz, %.2f s%s",
              device.samples(),
              device.rateHz(),
              device.durationS(),
              channels));
    }
    List<Double> mean = found.meanAccMs2();
    if (mean != null) {
      line(
          out,
          "mean acc",
          String.format(
              Locale.ROOT, "x %.2f, y %.2f, z %.2f m/s²", mean.get(0), mean.get(1), mean.get(2)));
    }
    if (!found.labels().isEmpty()) {
      line(out, "labels", String.join(", ", found.labels()));
    }
    found.sources().forEach(source -> line(out, "read", source));
    found.assumptions().forEach(assumption -> line(out, "assumed", assumption));
  }

  private static void line(PrintWriter out, String title, String text) {
    out.printf("  %-10s %s%n", title, plain(text));
  }

  /** Text from a file must not steer the terminal. */
  private static String plain(String text) {
    return text.replaceAll("\\p{Cc}+", " ");
  }
}
