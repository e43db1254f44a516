package org.plumbline.batch;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.domain.Effort;
import org.plumbline.emg.MusclePairs;

/** One recording's muscle effort, as columns of {@code trials.csv}. */
final class TrialEffort {
  private final Map<String, Channel> channels = new LinkedHashMap<>();

  void add(Effort second) {
    Channel channel = channels.computeIfAbsent(second.channel(), name -> new Channel());
    channel.squares.accept(second.rmsMv() * second.rmsMv());
    channel.mediansHz.accept(second.medianFrequencyHz());
    channel.fatiguePercent = second.fatiguePercent();
  }

  boolean isEmpty() {
    return channels.isEmpty();
  }

  /** Raises each channel's entry to the RMS of its strongest second here. */
  void raise(Map<String, Double> referencesMv) {
    channels.forEach(
        (name, channel) ->
            referencesMv.merge(name, Math.sqrt(channel.squares.getMax()), Math::max));
  }

  /**
   * Each measure as a mean over the channels, and then for each channel. The references must be of
   * all the person's recordings: against its own strongest second, no trial would differ from
   * another.
   */
  Map<String, Double> columns(Map<String, Double> referencesMv) {
    List<String> names = List.copyOf(channels.keySet());
    double[] rmsMv =
        channels.values().stream().mapToDouble(c -> Math.sqrt(c.squares.getAverage())).toArray();
    MusclePairs pairs = new MusclePairs(names);
    Map<String, Map<String, Double>> measures = new LinkedHashMap<>();
    int c = 0;
    for (Channel channel : channels.values()) {
      String name = names.get(c);
      double referenceMv = referencesMv.getOrDefault(name, Double.NaN);
      of(measures, "effort_percent").put(name, 100 * rmsMv[c] / referenceMv);
      of(measures, "emg_rms_mv").put(name, rmsMv[c]);
      of(measures, "emg_median_frequency_hz").put(name, channel.mediansHz.getAverage());
      of(measures, "fatigue_percent").put(name, channel.fatiguePercent);
      Double asymmetry = pairs.asymmetryPercent(c++, rmsMv);
      if (asymmetry != null) {
        of(measures, "emg_asymmetry_percent").put(name, asymmetry);
      }
    }
    Map<String, Double> columns = new LinkedHashMap<>();
    measures.forEach(
        (measure, each) ->
            columns.put(
                measure, each.values().stream().mapToDouble(v -> v).average().orElseThrow()));
    measures.forEach(
        (measure, each) -> each.forEach((name, value) -> columns.put(measure + "_" + name, value)));
    return columns;
  }

  private static Map<String, Double> of(Map<String, Map<String, Double>> measures, String measure) {
    return measures.computeIfAbsent(measure, first -> new LinkedHashMap<>());
  }

  private static final class Channel {
    private final DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics mediansHz = new DoubleSummaryStatistics();
    private double fatiguePercent;
  }
}
