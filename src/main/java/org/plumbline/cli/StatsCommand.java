package org.plumbline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.cohort.AgreementTables;
import org.plumbline.cohort.Cohort;
import org.plumbline.cohort.Comparisons;
import org.plumbline.cohort.Design;
import org.plumbline.cohort.Findings;
import org.plumbline.cohort.Pairing;
import org.plumbline.cohort.ReliabilityTables;
import org.plumbline.domain.InputException;
import org.plumbline.recording.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Cohort statistics on a table. */
@Command(
    name = "stats",
    description = "Compare conditions, or measure agreement or reliability, in a table of trials.",
    subcommands = {
      StatsCommand.Compare.class,
      StatsCommand.Agree.class,
      StatsCommand.Reliability.class
    })
final class StatsCommand {
  private StatsCommand() {}

  /** What the three analyses share: a table goes in, and findings come out. */
  abstract static class Analysis implements Runnable {
    @Spec CommandSpec spec;
    @Mixin CohortOptions options = new CohortOptions();

    @Parameters(paramLabel = "TABLE", description = "A row for each trial, such as trials.csv.")
    Path table;

    @Option(names = "--per-person", description = "Give each person's own figures too.")
    boolean perPerson;

    @Option(names = "--json", description = "Print JSON, at full precision.")
    boolean json;

    @Option(names = "--csv", description = "Print tidy CSV: the results, or else --per-person.")
    boolean csv;

    @Mixin TableOptions saved;

    abstract Findings analyse(Cohort cohort, List<Cohort> groups);

    @Override
    public void run() {
      if (json && csv) {
        throw new InputException("--json and --csv are two forms of one output; give one");
      }
      Table trials = Table.read(table, saved.overrides());
      trials.assumptions().forEach(guess -> Main.say(spec.commandLine().getErr(), guess));
      Cohort cohort = options.select(trials);
      Findings findings = analyse(cohort, cohort.groups(options.groups));
      if (csv) {
        spec.commandLine()
            .getOut()
            .print((perPerson ? findings.people() : findings.results()).toCsv());
        findings.notes().forEach(spec.commandLine().getErr()::println);
      } else {
        spec.commandLine()
            .getOut()
            .println(json ? findings.toJson(perPerson) : findings.toText(perPerson));
      }
    }
  }

  @Command(
      name = "compare",
      sortOptions = false,
      description = {
        "Compare conditions or groups: Wilcoxon or Mann-Whitney, t, Cohen's d, percent change.",
        "Trials are averaged per person. Results come with and without outliers."
      },
      footerHeading = "%nExamples:%n",
      footer = {
        "  plumbline stats compare trials.csv --by vision --where surface=foam",
        "  plumbline stats compare trials.csv --by age_group --group vision,surface -m all --csv",
        "  plumbline stats compare trials.csv --by visit --levels pre,post --per-person"
      })
  static final class Compare extends Analysis {
    @Option(
        names = "--by",
        required = true,
        paramLabel = "COLUMN",
        description = "The column whose values are compared.")
    private String by;

    @Mixin private DesignOptions design = new DesignOptions();

    @Override
    Findings analyse(Cohort cohort, List<Cohort> groups) {
      List<String> measures = cohort.measures(options.measures);
      return Comparisons.of(groups, measures, design.design(cohort, by, options.outliers()))
          .findings();
    }
  }

  @Command(
      name = "agree",
      sortOptions = false,
      description = {
        "Measure how well two methods agree: Pearson, Spearman, ICC(2,1), Bland-Altman.",
        "The methods are two columns, or the values of one column (--by)."
      },
      footerHeading = "%nExamples:%n",
      footer = {
        "  plumbline stats agree trials.csv -m predicted_path_cm --reference marker_path_cm",
        "  plumbline stats agree trials.csv -m mean_velocity_cms --by source --reference cop"
      })
  static final class Agree extends Analysis {
    @Option(
        names = "--reference",
        paramLabel = "NAME",
        description = "The column that --measure is held against; with --by, a value of that.")
    private @Nullable String reference;

    @Option(
        names = "--by",
        paramLabel = "COLUMN",
        description = "The column that says which method a row is from.")
    private @Nullable String by;

    @Option(names = "--each-trial", description = "Pair each row, with no averaging per person.")
    private boolean eachTrial;

    @Override
    Findings analyse(Cohort cohort, List<Cohort> groups) {
      return AgreementTables.of(
          by == null ? ofColumns(cohort, groups) : ofLevels(cohort, groups, by));
    }

    private List<Pairing> ofColumns(Cohort cohort, List<Cohort> groups) {
      if (reference == null || options.measures.isEmpty()) {
        throw new InputException(
            "name the two columns with --measure and --reference, or give --by");
      }
      String against = cohort.table().require(reference);
      List<Pairing> pairings = new ArrayList<>();
      for (String method : cohort.measures(options.measures)) {
        for (Cohort group : groups) {
          pairings.add(Pairing.ofColumns(group, against, method, eachTrial, options.outliers()));
        }
      }
      return pairings;
    }

    private List<Pairing> ofLevels(Cohort cohort, List<Cohort> groups, String column) {
      if (eachTrial) {
        throw new InputException(
            "--each-trial needs both methods in one row; leave it or --by out");
      }
      List<String> levels = new ArrayList<>();
      if (reference != null) {
        levels.addAll(cohort.levels(column));
        levels.removeIf(reference::equalsIgnoreCase);
        levels.add(0, reference);
      }
      Design design = Design.of(cohort, column, levels, true, options.outliers());
      List<Pairing> pairings = new ArrayList<>();
      for (String measure : cohort.measures(options.measures)) {
        groups.forEach(group -> pairings.addAll(Pairing.ofLevels(group, measure, design)));
      }
      return pairings;
    }
  }

  @Command(
      name = "reliability",
      sortOptions = false,
      description =
          "Measure how alike repeats are: ICC(2,1) with its interval, SEM, minimal detectable change.",
      footerHeading = "%nExamples:%n",
      footer = {
        "  plumbline stats reliability trials.csv --group vision,surface",
        "  plumbline stats reliability trials.csv --where vision=open --repeat session"
      })
  static final class Reliability extends Analysis {
    @Option(
        names = "--repeat",
        paramLabel = "COLUMN",
        description =
            "The column that numbers the repeats (default: each person's rows, in order).")
    private @Nullable String repeat;

    @Override
    Findings analyse(Cohort cohort, List<Cohort> groups) {
      if (cohort.personColumn().isEmpty()) {
        throw cohort.refusal("no column says whose each row is; name it with --person-column");
      }
      return ReliabilityTables.of(
          groups, cohort.measures(options.measures), repeat, options.outliers());
    }
  }
}
