package org.plumbline.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.plumbline.cohort.Cohort;
import org.plumbline.cohort.Design;
import org.plumbline.domain.InputException;
import org.plumbline.model.Model;
import org.plumbline.model.ModelFile;
import org.plumbline.model.Models;
import org.plumbline.monitor.ModelCheck;
import org.plumbline.recording.Entry;
import org.plumbline.recording.Inputs;
import org.plumbline.recording.Setting;
import org.plumbline.report.CohortReport;
import org.plumbline.report.Page;
import org.plumbline.report.PersonReport;
import org.plumbline.report.Scope;
import org.plumbline.report.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code plumbline report}. */
@Command(
    name = "report",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Write one printable HTML file on a cohort or a person.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  plumbline report study/manifest.csv --out study.html",
      "  plumbline report trials.csv --by age_group --where surface=firm --out ages.html",
      "  plumbline report study/manifest.csv --person p07 --out p07.html"
    })
final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "Recordings, folders or manifests; or one table of trials.")
  private List<Path> paths;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The report (default: report.html). From recordings, NAME-trials.csv joins it.")
  private Path out = Path.of("report.html");

  @Option(
      names = "--parts",
      paramLabel = "DIR",
      description = "Also write SVG figures and CSV tables.")
  private @Nullable Path parts;

  @Option(names = "--title", paramLabel = "TEXT", description = "The report's heading.")
  private @Nullable String title;

  @Option(names = "--person", paramLabel = "ID", description = "Report on this person alone.")
  private @Nullable String person;

  @Option(
      names = "--by",
      paramLabel = "COLUMN",
      description = "What to compare (default: a column such as visit, condition or vision).")
  private @Nullable String by;

  @Mixin private DesignOptions designOptions;
  @Mixin private CohortOptions options;

  @Option(
      names = "--agree",
      paramLabel = "METHOD,REFERENCE",
      split = ",",
      hideParamSyntax = true,
      description = "Two columns whose agreement is to be shown.")
  private List<String> agree = new ArrayList<>();

  @Option(
      names = "--time",
      paramLabel = "COLUMN",
      description = "What orders a person's trials (default: a column such as visit or date).")
  private @Nullable String time;

  @Option(
      names = "--mdc",
      paramLabel = "COLUMN=VALUE",
      description = "A known minimal detectable change, for a person's report.")
  private Map<String, Double> mdc = new LinkedHashMap<>();

  @Option(names = "--model", paramLabel = "FILE", description = "A cop-path model.")
  private @Nullable Path modelFile;

  @Mixin private TrialOptions trialOptions;
  @Mixin private InputOptions inputOptions;

  @Override
  public Integer call() throws IOException {
    if (Files.isDirectory(out) || paths.contains(out)) {
      throw new InputException(out + ": is a folder or an input; give --out a new file's name");
    }
    if (!agree.isEmpty() && agree.size() != 2) {
      throw new InputException("--agree takes two columns: the method's, then the reference's");
    }
    Files.createDirectories(Objects.requireNonNull(out.toAbsolutePath().getParent()));
    PrintWriter err = spec.commandLine().getErr();
    Optional<Study> ready =
        paths.size() == 1
            ? Study.ofTable(paths.get(0), inputOptions.overrides(), namedColumns())
            : Optional.empty();
    Study study = ready.isPresent() ? ready.get() : analyse(err);
    study.trials().assumptions().forEach(guess -> Main.say(err, guess));
    study.problems().forEach(problem -> Main.say(err, problem));
    Page page = page(study);
    page.write(out);
    if (parts != null) {
      page.writeParts(parts);
    }
    spec.commandLine()
        .getOut()
        .println("Wrote " + out + (ready.isPresent() ? "" : " and " + study.trials().file()));
    return study.problems().isEmpty() ? ExitCode.OK : ExitCode.USAGE;
  }

  private List<String> namedColumns() {
    return options.measures.isEmpty() ? agree : options.measures;
  }

  private Optional<String> chosenPerson() {
    return Optional.ofNullable(person).or(() -> inputOptions.overrides().get(Setting.SUBJECT));
  }

  private Study analyse(PrintWriter err) throws IOException {
    Inputs inputs = inputOptions.resolve(paths);
    Models models = Models.NONE;
    if (modelFile != null) {
      Model model = ModelFile.read(modelFile);
      ModelCheck.requireUsable(model, modelFile.toString());
      models = models.with(model);
    }
    boolean alone = inputs.entries().stream().map(Entry::subject).distinct().count() == 1;
    String drawn = chosenPerson().orElse("");
    String name = String.valueOf(out.getFileName()).replaceFirst("\\.html?$", "") + "-trials.csv";
    return Study.ofRecordings(
        inputs,
        trialOptions.settings(),
        models,
        entry -> alone || entry.subject().equals(drawn),
        out.resolveSibling(name),
        new ProgressLine(err, inputs.entries().size(), "recordings"));
  }

  private Page page(Study study) {
    Cohort cohort = options.select(study.trials());
    List<String> measures = cohort.measures(namedColumns());
    Scope scope =
        new Scope(study, cohort, options.where, measures, options.groups, options.outliers());
    Set<String> people = cohort.people().keySet();
    Optional<String> one =
        chosenPerson().or(() -> people.size() == 1 ? people.stream().findAny() : Optional.empty());
    if (one.isPresent()) {
      return new PersonReport(scope, one.get())
          .page(
              Objects.requireNonNullElse(title, "Balance report: person " + one.get()),
              time,
              mdc(study));
    }
    Optional<Design> design =
        Optional.ofNullable(by)
            .or(() -> CohortReport.likelyFactor(cohort, options.groups))
            .map(column -> designOptions.design(cohort, column, options.outliers()));
    return new CohortReport(scope, design.orElse(null))
        .page(
            Objects.requireNonNullElse(title, "Cohort report"),
            agree.stream().map(study.trials()::require).toList());
  }

  private Map<String, Double> mdc(Study study) {
    Map<String, Double> checked = new LinkedHashMap<>();
    mdc.forEach(
        (column, value) -> {
          if (!(value > 0 && Double.isFinite(value))) {
            throw new InputException(
                "--mdc " + column + " is " + value + "; give a number above 0");
          }
          checked.put(study.trials().require(column), value);
        });
    return checked;
  }
}
