package org.plumbline.trends;

import static org.plumbline.domain.AlertType.DETERIORATION;

import java.time.ZoneId;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.plumbline.alerting.Episodes;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Command;
import org.plumbline.domain.Labels;
import org.plumbline.domain.Limits;
import org.plumbline.domain.Output;
import org.plumbline.domain.Person;
import org.plumbline.domain.SubjectSummary;
import org.plumbline.state.StateIo;
import org.plumbline.trends.OpenPeriods.News;
import org.plumbline.trends.OpenPeriods.Room;

/** One person's summaries, risk level and deterioration alert. */
public final class PersonTrends implements Trends {
  /** What became of an observation. */
  public enum Outcome {
    COUNTED,
    /** It is new, but one of its periods had closed and does not have it. */
    LATE,
    REPEAT
  }

  /** A discharge can overtake the last results, so the state waits until they have stopped. */
  private static final int QUIET_REFRESHES_TO_LEAVE = 12;

  private static final long NEVER = Long.MAX_VALUE;

  private final Repeats repeats = new Repeats();
  private final Summaries summaries =
      new Summaries(new Room(6, 0, 6), new Room(3, 0, 3), new Room(3, 0, 3));
  private final Week week = new Week();
  private final Incidents incidents = new Incidents();
  private final Deterioration deterioration = new Deterioration();
  private final Episodes episodes = new Episodes();
  private String subject = "";
  private long latestMs;
  private long riskStaleFromMs = NEVER;
  private boolean discharged;
  private int quietRefreshes;

  /** Whether an alert bears on anyone's risk. */
  public static boolean heeds(Alert alert) {
    return Incident.of(alert).isPresent();
  }

  /** Whether a command bears on a deterioration alert. An alert's id starts with its type. */
  public static boolean heeds(Command command) {
    String prefix = Labels.of(DETERIORATION);
    return command instanceof Command.Pause
        || (command instanceof Command.Acknowledge answer && answer.alertId().startsWith(prefix))
        || (command instanceof Command.Escalate escalate && escalate.alertId().startsWith(prefix));
  }

  public Outcome add(Observation observation, ZoneId zone, Consumer<Output> out) {
    subject = observation.subject();
    quietRefreshes = 0;
    if (!repeats.isNew(observation)) {
      return Outcome.REPEAT;
    }
    latestMs = Math.max(latestMs, observation.endMs());
    Hour hour = week.add(observation);
    if (hour.startMs() < riskStaleFromMs) {
      riskStaleFromMs = hour.startMs();
    } else if (hour.startMs() - riskStaleFromMs > 12 * Hour.MS) {
      // A backlog can run through more hours between two refreshes than the week has room for.
      publishRisk(out);
      riskStaleFromMs = hour.startMs();
    }
    followBaseline(observation, hour, out);
    boolean whole = summaries.add(observation, zone, news -> out.accept(summary(news)));
    return whole ? Outcome.COUNTED : Outcome.LATE;
  }

  /** Takes note of a fall or near-fall, or of what staff made of one. */
  public void add(Alert alert) {
    subject = alert.subject();
    if (Incident.of(alert).filter(incidents::add).isPresent()) {
      riskStaleFromMs = Math.min(riskStaleFromMs, Hour.startOf(alert.timeMs()));
    }
  }

  public void apply(Command command, Consumer<Output> out) {
    episodes.apply(command, out);
  }

  /** Says that the person has left, or has been admitted again. */
  public void setDischarged(boolean gone) {
    discharged = gone;
    quietRefreshes = 0;
  }

  private void followBaseline(Observation observation, Hour hour, Consumer<Output> out) {
    deterioration.advance(observation.startMs(), week);
    if (hour.startMs() >= deterioration.changedMs()) {
      hour.markDeteriorated(deterioration.percent());
    }
    if (!deterioration.isOn()) {
      episodes.end(DETERIORATION, "", deterioration.changedMs(), out);
    } else if (!episodes.isOngoing(DETERIORATION, "")
        && !episodes.isPaused(DETERIORATION, observation.startMs())) {
      Person person =
          new Person(
              subject, observation.ward(), "", null, null, null, false, false, Limits.DEFAULT);
      episodes.raise(
          person, "", DETERIORATION, deterioration.changedMs(), deterioration.evidence(), out);
    }
  }

  @Override
  public boolean needsRefresh() {
    return discharged || riskStaleFromMs != NEVER || summaries.hasNews();
  }

  @Override
  public void refresh(Consumer<Output> out) {
    summaries.refresh(news -> out.accept(summary(news)));
    publishRisk(out);
    if (discharged && quietRefreshes++ > 0) {
      close(out);
    }
  }

  /**
   * Alerts and results come on different topics, in no fixed order. So whatever arrives, the risk
   * of every hour from then on is worked out again, and each ends up the same in any order.
   */
  private void publishRisk(Consumer<Output> out) {
    Map<Long, String> wardByHour = new TreeMap<>();
    incidents
        .between(riskStaleFromMs, NEVER)
        .forEach(incident -> wardByHour.put(Hour.startOf(incident.timeMs()), incident.ward()));
    week.between(riskStaleFromMs, NEVER)
        .forEach(hour -> wardByHour.put(hour.startMs(), hour.ward()));
    wardByHour.forEach(
        (hourMs, ward) -> out.accept(RiskRule.assess(subject, ward, hourMs, week, incidents)));
    riskStaleFromMs = NEVER;
  }

  @Override
  public boolean isFinished() {
    return discharged && quietRefreshes > QUIET_REFRESHES_TO_LEAVE;
  }

  @Override
  public void close(Consumer<Output> out) {
    deterioration.end(latestMs);
    episodes.dismissAll(latestMs, out);
  }

  private SubjectSummary summary(News news) {
    Tally tally = news.tally();
    return new SubjectSummary(
        subject, tally.ward(), news.startMs(), news.period(), tally.statistics());
  }

  @Override
  public void persist(StateIo io) {
    repeats.persist(io);
    summaries.persist(io);
    week.persist(io);
    incidents.persist(io);
    deterioration.persist(io);
    episodes.persist(io);
    subject = io.keep(subject);
    latestMs = io.keep(latestMs);
    riskStaleFromMs = io.keep(riskStaleFromMs);
    discharged = io.keep(discharged);
    quietRefreshes = io.keep(quietRefreshes);
  }
}
