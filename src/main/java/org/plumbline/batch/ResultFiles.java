package org.plumbline.batch;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.output.CloseShieldWriter;
import org.plumbline.model.Models;
import org.plumbline.recording.CsvOut;
import org.plumbline.report.TrialsFile;

/** The folder of results. Every file is written, if only with its header, so none is left stale. */
final class ResultFiles implements Closeable {
  private static final String TRIALS = "trials.csv";

  private final Map<Sheet, Writer> sheets = new EnumMap<>(Sheet.class);
  private final TrialsFile trials;

  /** For each person and EMG channel, the RMS of the strongest second so far. */
  private final Map<String, Map<String, Double>> strongestMv = new HashMap<>();

  /** {@code problems} are inputs that were refused before any recording was opened. */
  ResultFiles(Path folder, Models models, Iterable<String> problems) throws IOException {
    Files.createDirectories(folder);
    trials = TrialsFile.create(folder.resolve(TRIALS), models);
    for (Sheet sheet : Sheet.values()) {
      Writer file = Files.newBufferedWriter(folder.resolve(sheet.fileName()));
      sheets.put(sheet, file);
      try (CsvOut top = new CsvOut(CloseShieldWriter.wrap(file), sheet.header())) {
        if (sheet == Sheet.NOTES) {
          problems.forEach(problem -> top.row("", "", "error", problem));
        }
      }
    }
  }

  static List<Path> in(Path folder) {
    return Stream.concat(Stream.of(TRIALS), Arrays.stream(Sheet.values()).map(Sheet::fileName))
        .map(folder::resolve)
        .toList();
  }

  void add(Analysed one) throws IOException {
    try (Spool spool = one.spool()) {
      for (Map.Entry<Sheet, Writer> sheet : sheets.entrySet()) {
        spool.copyTo(sheet.getKey(), sheet.getValue());
      }
    }
    TrialEffort effort = one.effort();
    Map<String, Double> referencesMv =
        strongestMv.computeIfAbsent(one.entry().subject(), subject -> new HashMap<>());
    effort.raise(referencesMv);
    if (one.trial() != null) {
      trials.add(one.entry(), one.trial(), () -> effort.columns(referencesMv));
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(sheets.values().toArray(Closeable[]::new));
    trials.close();
  }
}
