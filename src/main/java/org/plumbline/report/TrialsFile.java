package org.plumbline.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.plumbline.domain.Labels;
import org.plumbline.domain.SwayWindow.Source;
import org.plumbline.model.ModelTask;
import org.plumbline.model.Models;
import org.plumbline.posturography.AgeNorm;
import org.plumbline.posturography.Descriptor;
import org.plumbline.posturography.Family;
import org.plumbline.posturography.PathInputs;
import org.plumbline.posturography.Stance;
import org.plumbline.posturography.TrialResult;
import org.plumbline.recording.CsvOut;
import org.plumbline.recording.Entry;

/**
 * Writes {@code trials.csv}. It does so on closing, because the columns and the eyes-closed to
 * eyes-open ratios depend on all the trials.
 */
public final class TrialsFile implements AutoCloseable {
  /** The descriptors that get an eyes-closed to eyes-open ratio. */
  static final List<Descriptor> WITH_RATIO = AgeNorm.DESCRIPTORS;

  /** Their columns are left out of a study that used no worn sensor. */
  private static final Set<Family> OF_WORN_SENSORS =
      EnumSet.of(Family.ISWAY, Family.TILT, Family.GYROSCOPE, Family.INERTIAL);

  private final Path file;
  private final Models models;
  private final List<TrialRow> rows = new ArrayList<>();
  private final List<Supplier<Map<String, Double>>> extras = new ArrayList<>();
  private final Set<String> extraColumns = new LinkedHashSet<>();

  private TrialsFile(Path file, Models models) {
    this.file = file;
    this.models = models;
  }

  /** With a {@code cop-path} model among {@code models}, the file has its predictions. */
  public static TrialsFile create(Path file, Models models) {
    return new TrialsFile(file, models);
  }

  /**
   * Adds the next row.
   *
   * @param extra further numbers by column name; asked for on closing, so they may depend on later
   *     trials
   */
  public void add(Entry entry, TrialResult trial, Supplier<Map<String, Double>> extra) {
    TrialRow row =
        new TrialRow(entry, trial, models.find(ModelTask.COP_PATH, entry.mount().placement()));
    extras.add(extra);
    rows.add(row);
  }

  @Override
  public void close() {
    for (int i = 0; i < rows.size(); i++) {
      Map<String, Double> extra = extras.get(i).get();
      rows.get(i).numbers.putAll(extra);
      extraColumns.addAll(extra.keySet());
    }
    rows.stream().collect(Collectors.groupingBy(Setup::of)).values().forEach(TrialsFile::addRatios);
    List<String> numbers = numberColumns();
    List<String> carried =
        rows.stream().flatMap(row -> row.entry.columns().keySet().stream()).distinct().toList();
    boolean norms = rows.stream().anyMatch(row -> !row.norm().isEmpty());
    List<String> own = new ArrayList<>(List.of("source"));
    own.addAll(numbers);
    own.addAll(norms ? List.of("percentile_norm", "note") : List.of("note"));
    try (CsvOut csv = CsvOut.create(file, header(carried, own))) {
      for (TrialRow row : rows) {
        List<Object> cells = new ArrayList<>(List.of(row.entry.name(), row.entry.subject()));
        carried.forEach(column -> cells.add(row.entry.columns().getOrDefault(column, "")));
        cells.add(Labels.of(row.source));
        numbers.forEach(column -> cells.add(row.numbers.getOrDefault(column, Double.NaN)));
        cells.addAll(norms ? List.of(row.norm(), row.note()) : List.of(row.note()));
        csv.row(cells);
      }
    }
  }

  static String ratioColumn(Descriptor descriptor) {
    return descriptor.name() + "_ec_eo_ratio";
  }

  private List<String> numberColumns() {
    List<String> columns = new ArrayList<>();
    for (Descriptor descriptor : Descriptor.ALL) {
      if (!OF_WORN_SENSORS.contains(descriptor.family()) || anyHas(descriptor.column())) {
        columns.add(descriptor.column());
      }
    }
    if (!models.forTask(ModelTask.COP_PATH).isEmpty()) {
      columns.add(PathInputs.COLUMN);
    }
    AgeNorm.DESCRIPTORS.stream()
        .map(TrialRow::percentileColumn)
        .filter(this::anyHas)
        .forEach(columns::add);
    WITH_RATIO.stream().map(TrialsFile::ratioColumn).filter(this::anyHas).forEach(columns::add);
    columns.addAll(extraColumns);
    return columns;
  }

  private boolean anyHas(String column) {
    return rows.stream().anyMatch(row -> row.numbers.containsKey(column));
  }

  private static List<String> header(List<String> carried, List<String> own) {
    List<String> header = new ArrayList<>(List.of("recording", "subject"));
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    taken.addAll(header);
    taken.addAll(own);
    for (String column : carried) {
      String name = column;
      while (!taken.add(name)) {
        name = "manifest_" + name;
      }
      header.add(name);
    }
    header.addAll(own);
    return header;
  }

  private static void addRatios(List<TrialRow> alike) {
    for (Descriptor descriptor : WITH_RATIO) {
      double ratio =
          mean(alike, Stance.Eyes.CLOSED, descriptor) / mean(alike, Stance.Eyes.OPEN, descriptor);
      for (TrialRow row : alike) {
        if (Double.isFinite(ratio) && row.stance.eyes() != Stance.Eyes.NOT_SAID) {
          row.numbers.put(ratioColumn(descriptor), ratio);
        }
      }
    }
  }

  /** A flat trial is a dead sensor, not a still person, so it does not count. */
  private static double mean(List<TrialRow> rows, Stance.Eyes eyes, Descriptor descriptor) {
    return rows.stream()
        .filter(row -> row.stance.eyes() == eyes)
        .mapToDouble(row -> row.value(descriptor))
        .filter(value -> value > 0)
        .average()
        .orElse(Double.NaN);
  }

  /** All that trials must share for the eyes to be the only difference between them. */
  private record Setup(
      String subject, Source source, String placement, String stance, List<String> occasion) {
    static Setup of(TrialRow row) {
      return new Setup(
          row.entry.subject(),
          row.source,
          row.cell("placement"),
          row.stance.besidesEyes(),
          Stance.OCCASION_COLUMNS.stream().map(row::cell).toList());
    }
  }
}
