package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Model;
import org.plumbline.model.ModelFile;
import org.plumbline.monitor.ModelCheck;
import org.plumbline.recording.Entry;
import org.plumbline.training.Progress;
import org.plumbline.training.Request;
import org.plumbline.training.report.Paper;
import org.plumbline.training.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Scores a saved model. */
@Command(
    name = "evaluate",
    sortOptions = false,
    description = "Score a model on labelled recordings.")
final class EvaluateCommand implements Callable<Integer> {
  private static final String CAUTION =
      "These scores say how it does on new people only if none of these was in its training data.";

  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "MODEL", description = "A file that train wrote.")
  private Path file;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "MANIFEST",
      description = "Lists of labelled recordings.")
  private List<Path> manifests;

  @Option(
      names = "--target",
      paramLabel = "COLUMN",
      description = "For cop-path: the column of true values (default: the one it was trained on).")
  private @Nullable String target;

  @Option(
      names = "--report",
      paramLabel = "STEM",
      description = "Also write STEM.txt, STEM.json and STEM.html.")
  private @Nullable Path stem;

  @Option(names = "--json", description = "Print the report as JSON.")
  private boolean json;

  @Mixin private InputOptions inputs;

  @Override
  public Integer call() throws IOException {
    Model model = ModelFile.read(file);
    ModelCheck.requireUsable(model, file.toString());
    List<Entry> entries = inputs.resolve(manifests).requireAll();
    Progress progress = new Progress(spec.commandLine().getErr());
    Request request = new Request(entries, List.of(), Request.USUAL_FOLDS, false, target, progress);
    Report report = Tasks.of(model.task()).evaluate(model, request);
    Paper paper = Paper.of("Evaluation: " + model.task().label(), model, report.withNote(CAUTION));
    if (stem != null) {
      paper.save(stem);
    }
    spec.commandLine().getOut().print(json ? paper.json() : paper.text());
    return 0;
  }
}
