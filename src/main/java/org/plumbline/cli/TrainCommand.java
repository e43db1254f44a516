package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;
import org.plumbline.model.Model;
import org.plumbline.model.ModelFile;
import org.plumbline.model.ModelTask;
import org.plumbline.recording.Entry;
import org.plumbline.recording.Setting;
import org.plumbline.training.Progress;
import org.plumbline.training.Request;
import org.plumbline.training.Task;
import org.plumbline.training.learners.Candidate;
import org.plumbline.training.report.Paper;
import org.plumbline.training.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Compares models on people left out, and saves the best with its report. */
@Command(
    name = "train",
    sortOptions = false,
    description = "Train a model: compare the candidates on people left out, and keep the best.")
final class TrainCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "TASK",
      description = "sway, activity, falls, movement or cop-path.")
  private String taskName;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "MANIFEST",
      description = "Lists of labelled recordings.")
  private List<Path> manifests;

  @Option(names = "--out", required = true, paramLabel = "FILE", description = "The model file.")
  private Path out;

  @Option(
      names = "--target",
      paramLabel = "COLUMN",
      description = "For cop-path: the manifest's column to predict.")
  private @Nullable String target;

  @Option(
      names = "--candidates",
      paramLabel = "KIND",
      split = ",",
      description = {
        "The kinds of model to compare. Classes: forest, boosting, network, svm, logistic, lda, knn,"
            + " naive-bayes, tree, thresholds, kmeans; and cnn, lstm, cnn-lstm, which fetch PyTorch"
            + " (115 MB). cop-path: boosting, bagging, network, svm, gaussian-process."
      })
  private List<String> candidates = List.of();

  @Option(names = "--folds", paramLabel = "N", description = "At most N folds (default: 5).")
  private int folds = Request.USUAL_FOLDS;

  @Option(names = "--quick", description = "Try one setting of each kind, not the whole grid.")
  private boolean quick;

  @Option(
      names = "--credit",
      paramLabel = "TEXT",
      description = "Whose data this is (default: the manifests' credit column).")
  private @Nullable String credit;

  @Option(
      names = "--report",
      paramLabel = "STEM",
      description = "Write STEM.txt, STEM.json and STEM.html (default: FILE.report).")
  private @Nullable Path report;

  @Option(names = "--json", description = "Print the report as JSON.")
  private boolean json;

  @Mixin private InputOptions inputs;

  @Override
  public Integer call() throws IOException {
    ModelTask task = ModelTask.parse(taskName);
    List<Candidate> chosen = candidates.stream().map(Candidate::parse).toList();
    if (folds < 2) {
      throw new InputException("--folds is " + folds + "; give 2 or more");
    }
    if (target != null && task != ModelTask.COP_PATH) {
      throw new InputException("--target is only for cop-path; " + task.label() + " reads 'label'");
    }
    List<Entry> entries = inputs.resolve(manifests).requireAll();
    Path stem = report == null ? Path.of(out + ".report") : report;
    requireWritable(out);
    requireWritable(Path.of(stem + ".html"));
    Progress progress = new Progress(spec.commandLine().getErr());
    Task.Trained trained =
        Tasks.of(task).train(new Request(entries, chosen, folds, quick, target, progress));
    Model model = trained.model().withScores(trained.report().scores()).withCredit(credit(entries));
    ModelFile.write(model, out);
    Paper paper =
        Paper.of("Training: " + task.label(), model, cautioned(trained.report(), entries));
    paper.save(stem);
    spec.commandLine().getOut().print(json ? paper.json() : paper.text());
    progress.say("wrote %s, and its report as %s.txt, .json and .html".formatted(out, stem));
    return 0;
  }

  /** A recording with no subject passes for a person of its own, which could split a real one. */
  private static Report cautioned(Report found, List<Entry> entries) {
    long unnamed =
        entries.stream().filter(e -> e.overrides().get(Setting.SUBJECT).isEmpty()).count();
    return unnamed == 0
        ? found
        : found.withNote(
            "Caution: %s recordings name no subject, so each file was taken for a different person. If some share one, these scores are too high."
                .formatted(unnamed));
  }

  /** Said before the minutes of training, not after them. */
  private void requireWritable(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": is a folder; give the name of a file");
    }
    for (Path manifest : manifests) {
      if (Files.exists(file) && Files.isSameFile(file, manifest)) {
        throw new InputException(file + ": is one of the inputs; give another name");
      }
    }
    if (!Files.isWritable(Files.createDirectories(file.toAbsolutePath().getParent()))) {
      throw new AccessDeniedException(file.toString());
    }
  }

  private String credit(List<Entry> entries) {
    if (credit != null) {
      return credit;
    }
    String listed =
        entries.stream()
            .map(entry -> entry.columns().getOrDefault("credit", ""))
            .filter(text -> !text.isBlank())
            .distinct()
            .collect(Collectors.joining("; "));
    long people = entries.stream().map(Entry::subject).distinct().count();
    return listed.isEmpty()
        ? "%s recordings of %s subjects, with no credit given".formatted(entries.size(), people)
        : listed;
  }
}
