package org.plumbline.trends;

import java.time.ZoneId;
import java.util.List;
import java.util.function.Consumer;
import org.plumbline.domain.Period;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;
import org.plumbline.trends.OpenPeriods.News;
import org.plumbline.trends.OpenPeriods.Room;

/**
 * Minutes, hours and days together. Minutes are published at every refresh. Hours and days change
 * little in that time, so they wait for every sixth, or for the input to pause.
 */
final class Summaries implements Stateful {
  private static final int REFRESHES_A_ROUND = 6;

  private final OpenPeriods minutes;
  private final List<OpenPeriods> all;
  private int refreshesToRound;
  private boolean addedSinceRefresh;

  Summaries(Room forMinutes, Room forHours, Room forDays) {
    minutes = new OpenPeriods(Period.MINUTE, forMinutes);
    all =
        List.of(
            minutes, new OpenPeriods(Period.HOUR, forHours), new OpenPeriods(Period.DAY, forDays));
  }

  /** Returns false if the observation came too late for one of its periods. */
  boolean add(Observation observation, ZoneId zone, Consumer<News> out) {
    addedSinceRefresh = true;
    boolean whole = true;
    for (OpenPeriods periods : all) {
      whole &= periods.add(observation, zone, out);
    }
    return whole;
  }

  boolean hasNews() {
    return all.stream().anyMatch(OpenPeriods::hasNews);
  }

  void refresh(Consumer<News> out) {
    boolean round = refreshesToRound == 0 || !addedSinceRefresh;
    all.forEach(periods -> periods.refresh(round || periods == minutes, out));
    refreshesToRound = (round ? REFRESHES_A_ROUND : refreshesToRound) - 1;
    addedSinceRefresh = false;
  }

  @Override
  public void persist(StateIo io) {
    all.forEach(periods -> periods.persist(io));
    refreshesToRound = io.keep(refreshesToRound);
    addedSinceRefresh = io.keep(addedSinceRefresh);
  }
}
