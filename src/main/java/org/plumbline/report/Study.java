package org.plumbline.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;
import org.plumbline.model.Models;
import org.plumbline.posturography.Descriptor;
import org.plumbline.posturography.Family;
import org.plumbline.posturography.TrialResult;
import org.plumbline.posturography.TrialSettings;
import org.plumbline.recording.Entry;
import org.plumbline.recording.Inputs;
import org.plumbline.recording.Overrides;
import org.plumbline.recording.Table;

/**
 * What a report is drawn from.
 *
 * @param signals the analysed trials of the rows whose paths are to be drawn
 * @param problems the recordings that could not be used
 * @param assumptions each guess made in reading, and the recordings that it was made for
 * @param settings how the recordings were analysed; null for a table that came ready
 */
public record Study(
    Table trials,
    Map<Table.Row, TrialResult> signals,
    List<String> problems,
    Map<String, List<String>> assumptions,
    @Nullable TrialSettings settings) {

  /** Recordings are analysed side by side in batches of this size, which bounds the memory. */
  private static final int BATCH = 32;

  /**
   * The study in a table of trials, or in the folder that {@code analyze} wrote. It is empty for
   * anything else, such as a recording or a manifest.
   */
  public static Optional<Study> ofTable(Path input, Overrides said, List<String> measures) {
    if (Files.exists(input.resolve("manifest.csv"))) {
      return Optional.empty();
    }
    Path file = Files.isDirectory(input) ? input.resolve("trials.csv") : input;
    Table table;
    try {
      table = Table.read(file, said);
    } catch (InputException notATable) {
      return Optional.empty();
    }
    boolean measured =
        Stream.concat(
                measures.stream(),
                Descriptor.ALL.stream()
                    .filter(d -> d.family() != Family.TIMING)
                    .map(Descriptor::column))
            .anyMatch(table::has);
    return measured && Stream.of("file", "filename", "file_path").noneMatch(table::has)
        ? Optional.of(new Study(table, Map.of(), List.of(), Map.of(), null))
        : Optional.empty();
  }

  /** Analyses recordings into the table {@code trialsFile}, and keeps the paths of some. */
  public static Study ofRecordings(
      Inputs inputs,
      TrialSettings settings,
      Models models,
      Predicate<Entry> drawn,
      Path trialsFile,
      IntConsumer progress) {
    List<String> problems = new ArrayList<>(inputs.problems());
    Map<String, List<String>> assumptions = new LinkedHashMap<>();
    Map<Integer, TrialResult> byRow = new HashMap<>();
    TrialsFile file = TrialsFile.create(trialsFile, models);
    List<Entry> entries = inputs.entries();
    int rows = 0;
    for (int from = 0; from < entries.size(); from += BATCH) {
      List<Entry> batch = entries.subList(from, Math.min(entries.size(), from + BATCH));
      int done = from;
      for (Reading reading : batch.parallelStream().map(e -> Reading.of(e, settings)).toList()) {
        if (reading.trial == null) {
          problems.add(reading.problem);
        } else {
          file.add(reading.entry, reading.trial, Map::of);
          for (String guess : reading.assumptions) {
            assumptions.computeIfAbsent(guess, any -> new ArrayList<>()).add(reading.entry.name());
          }
          if (drawn.test(reading.entry)) {
            byRow.put(rows, reading.trial);
          }
          rows++;
        }
        progress.accept(++done);
      }
    }
    if (rows == 0) {
      throw new InputException(problems.get(0));
    }
    file.close();
    Table table = Table.read(trialsFile);
    Map<Table.Row, TrialResult> signals = new HashMap<>();
    byRow.forEach((row, trial) -> signals.put(table.rows().get(row), trial));
    return new Study(table, signals, problems, assumptions, settings);
  }

  private record Reading(
      Entry entry, @Nullable TrialResult trial, List<String> assumptions, String problem) {
    static Reading of(Entry entry, TrialSettings settings) {
      try {
        List<String> assumptions = new ArrayList<>();
        return new Reading(
            entry, TrialReader.read(entry, settings, assumptions::add), assumptions, "");
      } catch (InputException e) {
        return new Reading(entry, null, List.of(), String.valueOf(e.getMessage()));
      }
    }
  }
}
