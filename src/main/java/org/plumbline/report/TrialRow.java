package org.plumbline.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.plumbline.domain.SwayWindow.Source;
import org.plumbline.model.Model;
import org.plumbline.posturography.AgeNorm;
import org.plumbline.posturography.Descriptor;
import org.plumbline.posturography.Measure;
import org.plumbline.posturography.PathInputs;
import org.plumbline.posturography.Stance;
import org.plumbline.posturography.TrialResult;
import org.plumbline.recording.Entry;

/** What is kept of one trial until the table is written: its numbers, and none of its signal. */
final class TrialRow {
  private static final double SHORTEST_FOR_NORMS_S = 20;

  final Entry entry;
  final Source source;
  final Stance stance;
  final Map<String, Double> numbers;
  private final List<String> notes = new ArrayList<>();
  private String norm = "";

  TrialRow(Entry entry, TrialResult trial, Optional<Model> pathModel) {
    this.entry = entry;
    source = trial.source();
    stance = Stance.of(this::cell);
    numbers = new LinkedHashMap<>(trial.descriptors().byColumn());
    if (!trial.descriptors().note().isEmpty()) {
      notes.add(trial.descriptors().note());
    }
    if (pathModel.isPresent()) {
      OptionalDouble path = PathInputs.predictCm(pathModel.get(), trial.descriptors());
      path.ifPresentOrElse(
          cm -> numbers.put(PathInputs.COLUMN, cm),
          () -> notes.add("no predicted path: the model's inputs were not all measured"));
    }
    if (source == Source.COP && !age().isEmpty()) {
      addPercentiles();
    }
  }

  static String percentileColumn(Descriptor descriptor) {
    return descriptor.name() + "_percentile";
  }

  /** The manifest's cell, or empty. */
  String cell(String column) {
    return entry.cell(column).orElse("");
  }

  double value(Descriptor descriptor) {
    return numbers.getOrDefault(descriptor.column(), Double.NaN);
  }

  /** Who the percentiles compare with; empty if there are none. */
  String norm() {
    return norm;
  }

  String note() {
    return String.join("; ", notes);
  }

  private String age() {
    return cell("age").isEmpty() ? cell("age_years") : cell("age");
  }

  private void addPercentiles() {
    double seconds = value(Measure.DURATION.whole());
    if (seconds < SHORTEST_FOR_NORMS_S) {
      notes.add("too short for percentiles, which need 20 s");
      return;
    }
    String age = age().replace(',', '.');
    double years = age.matches("\\d+(\\.\\d*)?") ? Double.parseDouble(age) : Double.NaN;
    for (Descriptor descriptor : AgeNorm.DESCRIPTORS) {
      Optional<AgeNorm> found = AgeNorm.find(descriptor, years, stance);
      if (found.isEmpty()) {
        notes.add("no percentiles: the norms are for ages 18 to 89, on both feet and apart");
        return;
      }
      if (value(descriptor) > 0) {
        // A norm of a few dozen people cannot tell finer tails, and nobody is at 0 or 100.
        double percentile =
            Math.max(0.1, Math.min(99.9, found.get().percentile(value(descriptor))));
        numbers.put(percentileColumn(descriptor), Math.round(10 * percentile) / 10.0);
        norm = describe(found.get(), seconds);
      }
    }
  }

  private String describe(AgeNorm found, double seconds) {
    boolean assumed =
        stance.eyes() == Stance.Eyes.NOT_SAID || stance.surface() == Stance.Surface.NOT_SAID;
    boolean otherLength = Math.abs(seconds / AgeNorm.TRIAL_SECONDS - 1) > 0.1;
    return found.population()
        + (assumed ? " (assumed)" : "")
        + (otherLength ? ", in trials of " + AgeNorm.TRIAL_SECONDS + " s" : "")
        + " (Santos and Duarte 2016)";
  }
}
