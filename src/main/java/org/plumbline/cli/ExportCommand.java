package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Labels;
import org.plumbline.domain.Period;
import org.plumbline.influx.History;
import org.plumbline.influx.InfluxSettings;
import org.plumbline.influx.LocalInflux;
import org.plumbline.influx.Measurement;
import org.plumbline.influx.Selection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes part of the history as a table that {@code stats} and any other tool can read. */
@Command(
    name = "export",
    description = "Write results from InfluxDB as CSV, a row a point.",
    sortOptions = false,
    footer = {
      "",
      "TIME is a date or a time (2026-03-02, 2026-03-02T14:30, local unless it ends in Z or an",
      "offset), or an age (90m, 24h, 7d).",
      "",
      "Example: plumbline export trial --ward east --from 30d --out trials.csv"
    })
final class ExportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "MEASUREMENT",
      description =
          "sway, activity, alert, trial, effort, movement, risk, subject_summary, ward_summary,"
              + " reject, heartbeat or sink_error.")
  private String name;

  @Option(
      names = "--subject",
      paramLabel = "ID",
      description = "Only this person; may be repeated.")
  private List<String> subjects = List.of();

  @Option(names = "--ward", paramLabel = "WARD", description = "Only this ward.")
  private @Nullable String ward;

  @Option(names = "--from", paramLabel = "TIME", description = "Only what starts then or later.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "TIME", description = "Only what starts before then.")
  private @Nullable String to;

  @Option(
      names = "--period",
      paramLabel = "PERIOD",
      description = "For summaries: minute, hour or day (default: hour).")
  private @Nullable String period;

  @Option(names = "--out", paramLabel = "FILE", description = "Default: standard output.")
  private @Nullable Path out;

  @Option(names = "--influx-url", paramLabel = "URL", description = "The InfluxDB to read.")
  private @Nullable String url;

  @Option(names = "--database", paramLabel = "NAME", description = "Default: ${DEFAULT-VALUE}.")
  private String database = InfluxSettings.DEFAULT_DATABASE;

  @Option(
      names = "--data-dir",
      paramLabel = "DIR",
      description =
          "Without --influx-url: the folder of an 'up', running or not (default: ${DEFAULT-VALUE}).")
  private Path dataDir = Path.of("plumbline-data");

  @Override
  public Integer call() throws IOException {
    Measurement measurement = Labels.parse(Measurement.class, "measurement", name);
    List<Selection> selections = selections(measurement);
    if (url != null) {
      return export(url, measurement, selections);
    }
    Path folder = dataDir.resolve("influx");
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          dataDir + " holds no history; give the --data-dir that 'up' had, or --influx-url");
    }
    Optional<InfluxSettings> running = LocalInflux.runningIn(folder);
    if (running.isPresent()) {
      return export(running.get().url(), measurement, selections);
    }
    Path program =
        LocalInflux.program()
            .orElseThrow(() -> new InputException("no influxd found; " + LocalInflux.HOW_TO_GET));
    try (LocalInflux server = LocalInflux.start(program, folder)) {
      return export(server.settings().url(), measurement, selections);
    }
  }

  private int export(String server, Measurement measurement, List<Selection> selections)
      throws IOException {
    try (History history = new History(new InfluxSettings(server, database, 0));
        ExportTable table = new ExportTable(measurement, out, spec.commandLine().getOut())) {
      for (Selection selection : selections) {
        history.scan(measurement, selection, table::add);
      }
      long rows = table.finish();
      spec.commandLine()
          .getErr()
          .println(
              rows == 0 ? "No point matches; check the ids and times." : "Rows written: " + rows);
    }
    return 0;
  }

  private List<Selection> selections(Measurement measurement) {
    requireFits("--subject", !subjects.isEmpty(), measurement.hasSubject());
    requireFits("--ward", ward != null, measurement.hasWard());
    requireFits("--period", period != null, measurement.hasPeriod());
    Selection selection = ward == null ? inTime() : inTime().ward(ward);
    if (measurement.hasPeriod()) {
      // Minutes, hours and days in one table would count everything three times.
      selection =
          selection.period(
              period == null ? Period.HOUR : Labels.parse(Period.class, "--period", period));
    }
    return subjects.isEmpty()
        ? List.of(selection)
        : new LinkedHashSet<>(subjects).stream().map(selection::subject).toList();
  }

  private Selection inTime() {
    Moments moments = new Moments(Instant.now(), ZoneId.systemDefault());
    long fromMs = from == null ? Long.MIN_VALUE : moments.epochMs("--from", from);
    long toMs = to == null ? Long.MAX_VALUE : moments.epochMs("--to", to);
    if (fromMs >= toMs) {
      throw new InputException(
          "--from " + from + " is not before --to " + to + "; widen the range");
    }
    return Selection.ALL.between(fromMs, toMs);
  }

  private void requireFits(String option, boolean given, boolean fits) {
    if (given && !fits) {
      throw new InputException(option + " does not apply to " + name + "; leave it out");
    }
  }
}
