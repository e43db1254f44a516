package org.plumbline.training.movement;

import static org.plumbline.training.report.Table.percent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.emg.EmgFeature;
import org.plumbline.emg.MovementInputs;
import org.plumbline.training.CrossValidation;
import org.plumbline.training.Progress;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.data.Folds;
import org.plumbline.training.learners.Learners;
import org.plumbline.training.report.Table;

/**
 * The wrapper search. Like Rao et al. it scores each feature over all channels and keeps five.
 * Unlike them it adds one at a time, since the five best alone are near copies of one another.
 *
 * @param inputs what was chosen
 * @param table each feature's score alone, and the score as it was added
 */
record FeatureSearch(MovementInputs inputs, Table table) {
  private static final int KEPT = 5;
  private static final int SAMPLE = 3000;

  /**
   * Covariances help most on another day, which folds of one sitting cannot show. So they stay
   * unless they cost more than this.
   */
  private static final double TOLERATED_LOSS = 0.01;

  static FeatureSearch run(Dataset all, List<String> channels, Folds folds, Progress progress) {
    Dataset data = all.atMost(SAMPLE, 0);
    Map<EmgFeature, Double> alone = new EnumMap<>(EmgFeature.class);
    Map<EmgFeature, Double> added = new EnumMap<>(EmgFeature.class);
    List<EmgFeature> kept = new ArrayList<>();
    double reached = 0;
    while (kept.size() < KEPT) {
      Map<EmgFeature, Double> round = new EnumMap<>(EmgFeature.class);
      for (EmgFeature next : EmgFeature.values()) {
        if (!kept.contains(next)) {
          List<EmgFeature> trial = Stream.concat(kept.stream(), Stream.of(next)).toList();
          round.put(next, merit(data, new MovementInputs(channels, trial, false), folds));
        }
      }
      round.forEach(alone::putIfAbsent);
      var best = round.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow();
      reached = best.getValue();
      kept.add(best.getKey());
      added.put(best.getKey(), reached);
      progress.say("features %s: %s".formatted(kept, percent(reached)));
    }
    double withCovariances = merit(data, new MovementInputs(channels, kept, true), folds);
    boolean covariances = withCovariances > reached - TOLERATED_LOSS;

    List<List<String>> rows = new ArrayList<>();
    Stream.concat(
            kept.stream(),
            alone.keySet().stream()
                .filter(feature -> !kept.contains(feature))
                .sorted(Comparator.comparing(feature -> -alone.getOrDefault(feature, 0.0))))
        .forEach(f -> rows.add(List.of(f.name(), cell(alone, f), cell(added, f))));
    rows.add(
        KEPT,
        List.of(
            covariances ? "covariances" : "covariances (left out)", "", percent(withCovariances)));
    List<String> header = List.of("feature", "alone", "with those above");
    return new FeatureSearch(
        new MovementInputs(channels, kept, covariances),
        new Table("EMG features, in the order they were kept", header, rows, Table.Shading.NONE));
  }

  private static String cell(Map<EmgFeature, Double> scores, EmgFeature feature) {
    Double score = scores.get(feature);
    return score == null ? "" : percent(score);
  }

  private static double merit(Dataset data, MovementInputs inputs, Folds folds) {
    Dataset chosen = data.select(inputs.emgNames());
    return CrossValidation.of(Learners.lda(0.01), chosen, folds).assess(chosen).merit();
  }
}
