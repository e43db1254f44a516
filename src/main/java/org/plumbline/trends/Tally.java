package org.plumbline.trends;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.domain.Activity;
import org.plumbline.domain.Labels;
import org.plumbline.domain.SwayClass;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** The sums of one period, for a person or for a ward. */
final class Tally implements Stateful {
  private final long[] classMs = new long[SwayClass.values().length];
  private final long[] activityMs = new long[Activity.values().length];
  private final List<Distribution> measures =
      Stream.generate(Distribution::new).limit(Observation.MEASURES.size()).toList();
  private final List<String> sortedSubjects = new ArrayList<>();
  private final LatestWard ward = new LatestWard();
  private int windows;
  private int rises;
  private long risesMs;

  /**
   * Counts the part of an observation that lies in this period. A window's measures and a rise
   * cannot be split, so they go to the period in which they start.
   */
  void add(Observation observation, long startMs, long endMs) {
    long insideMs = Math.min(endMs, observation.endMs()) - Math.max(startMs, observation.startMs());
    boolean startsHere = observation.startMs() >= startMs;
    if (observation.swayClass() != null) {
      classMs[observation.swayClass().ordinal()] += insideMs;
      if (startsHere) {
        windows++;
        for (int i = 0; i < measures.size(); i++) {
          measures.get(i).add(observation.measures()[i]);
        }
      }
    }
    if (observation.activity() != null) {
      activityMs[observation.activity().ordinal()] += insideMs;
      if (startsHere && observation.activity() == Activity.SIT_TO_STAND) {
        rises++;
        risesMs += observation.lengthMs();
      }
    }
    ward.see(observation);
    int place = Collections.binarySearch(sortedSubjects, observation.subject());
    if (place < 0) {
      sortedSubjects.add(-place - 1, observation.subject());
    }
  }

  String ward() {
    return ward.name();
  }

  int people() {
    return sortedSubjects.size();
  }

  Map<String, Double> statistics() {
    Map<String, Double> statistics = new LinkedHashMap<>();
    statistics.put("windows", (double) windows);
    statistics.put("sway_s", Arrays.stream(classMs).sum() / 1e3);
    for (SwayClass swayClass : SwayClass.values()) {
      statistics.put(Labels.of(swayClass) + "_s", classMs[swayClass.ordinal()] / 1e3);
    }
    for (int i = 0; i < measures.size(); i++) {
      measures.get(i).describe(Observation.MEASURES.get(i).label(), statistics);
    }
    for (Activity activity : Activity.values()) {
      statistics.put(Labels.of(activity) + "_s", activityMs[activity.ordinal()] / 1e3);
    }
    statistics.put("sit_to_stand_count", (double) rises);
    if (rises > 0) {
      statistics.put("sit_to_stand_mean_s", risesMs / 1e3 / rises);
    }
    return statistics;
  }

  @Override
  public void persist(StateIo io) {
    keepByConstant(classMs, io);
    keepByConstant(activityMs, io);
    measures.forEach(measure -> measure.persist(io));
    io.keepAll(sortedSubjects, () -> "", (subject, each) -> each.keep(subject));
    ward.persist(io);
    windows = io.keep(windows);
    rises = io.keep(rises);
    risesMs = io.keep(risesMs);
  }

  /** State saved before an enum gained constants at its end holds a shorter array. */
  private static void keepByConstant(long[] totals, StateIo io) {
    long[] kept = io.keep(totals);
    System.arraycopy(kept, 0, totals, 0, kept.length);
  }
}
