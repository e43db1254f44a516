package org.plumbline.trends;

import java.time.ZoneId;
import java.util.Map;
import java.util.function.Consumer;
import org.plumbline.domain.Output;
import org.plumbline.domain.WardSummary;
import org.plumbline.state.StateIo;
import org.plumbline.trends.OpenPeriods.News;
import org.plumbline.trends.OpenPeriods.Room;

/** One ward's statistics, over the observations that {@link PersonTrends} found to be new. */
public final class WardTrends implements Trends {
  /**
   * While a backlog is worked off, one partition's people can be hours behind another's. So a ward
   * keeps many periods open, until they have been idle for half an hour at the usual refresh rate.
   */
  private static final int IDLE_REFRESHES = 360;

  private final Summaries summaries =
      new Summaries(
          new Room(30, IDLE_REFRESHES, 3 * 24 * 60),
          new Room(6, IDLE_REFRESHES, 14 * 24),
          new Room(3, IDLE_REFRESHES, 60));

  /** Returns false if the observation came too late for one of its periods. */
  public boolean add(Observation observation, ZoneId zone, Consumer<Output> out) {
    return summaries.add(observation, zone, news -> out.accept(summary(news)));
  }

  @Override
  public boolean needsRefresh() {
    return summaries.hasNews();
  }

  @Override
  public void refresh(Consumer<Output> out) {
    summaries.refresh(news -> out.accept(summary(news)));
  }

  private static WardSummary summary(News news) {
    Map<String, Double> statistics = news.tally().statistics();
    statistics.put("people", (double) news.tally().people());
    return new WardSummary(news.tally().ward(), news.startMs(), news.period(), statistics);
  }

  @Override
  public void persist(StateIo io) {
    summaries.persist(io);
  }
}
