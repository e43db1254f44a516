package org.plumbline.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.plumbline.batch.Batch;
import org.plumbline.batch.Tally;
import org.plumbline.model.Model;
import org.plumbline.model.ModelFile;
import org.plumbline.model.Models;
import org.plumbline.monitor.ModelCheck;
import org.plumbline.recording.Inputs;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code plumbline analyze}. */
@Command(
    name = "analyze",
    description = "Run the monitor's analysis on files, with no server.",
    sortOptions = false,
    footer = {"", "Example:", "  plumbline analyze study/manifest.csv --out results"})
final class AnalyzeCommand implements Callable<Integer> {
  private static final int MOST_NOTES_SHOWN = 8;

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "Recordings, folders or manifests.")
  private List<Path> paths;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Where the CSV files go.")
  private Path out;

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "A trained model, for every input that it fits.")
  private List<Path> modelFiles = new ArrayList<>();

  @Mixin private InputOptions inputOptions;
  @Mixin private TrialOptions trialOptions;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    Inputs inputs = inputOptions.resolve(paths);
    Batch.requireApart(paths, inputs, out);
    Batch batch = new Batch(models(inputs, err), trialOptions.settings());
    Tally tally =
        batch.run(inputs, out, new ProgressLine(err, inputs.entries().size(), "recordings"));
    showNotes(tally.notes(), err);
    tally.problems().forEach(problem -> Main.say(err, problem));
    if (tally.recordings() > 0) {
      String refused =
          tally.problems().isEmpty() ? "" : "; " + tally.problems().size() + " could not be read";
      spec.commandLine()
          .getOut()
          .println("Analysed " + tally.summary() + refused + ". Results are in " + out);
    }
    return tally.problems().isEmpty() ? ExitCode.OK : ExitCode.USAGE;
  }

  /** An assumption that was made for many recordings is said once. */
  private void showNotes(Map<String, List<String>> notes, PrintWriter err) {
    for (String note : notes.keySet().stream().limit(MOST_NOTES_SHOWN).toList()) {
      List<String> names = notes.getOrDefault(note, List.of());
      Main.say(
          err, (names.size() == 1 ? names.get(0) : names.size() + " recordings") + ": " + note);
    }
    if (notes.size() > MOST_NOTES_SHOWN) {
      Main.say(
          err, notes.size() - MOST_NOTES_SHOWN + " more notes are in " + out.resolve("notes.csv"));
    }
  }

  private Models models(Inputs inputs, PrintWriter err) throws IOException {
    Models models = Models.defaults();
    for (Path file : modelFiles) {
      Model model = ModelFile.read(file);
      ModelCheck.requireUsable(model, file.toString());
      if (inputs.entries().stream().noneMatch(entry -> model.fits(entry.mount().placement()))) {
        Main.say(
            err,
            file
                + " is for another placement than any input's, so it is not used; see --placement");
      }
      models = models.with(model);
    }
    return models;
  }
}
