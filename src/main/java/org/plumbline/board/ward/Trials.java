package org.plumbline.board.ward;

import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.plumbline.board.store.Database;
import org.plumbline.board.store.Outbox;
import org.plumbline.board.store.Stored;
import org.plumbline.board.store.Tokens;
import org.plumbline.domain.Command;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Trial;

/** Timed stances: those under way, and the results, which the board keeps for comparing. */
public final class Trials {
  private static final int SHORTEST_SECONDS = 5;
  private static final int LONGEST_SECONDS = 300;
  private static final int LONGEST_COUNT_DOWN_SECONDS = 30;

  /** How long after its end a trial with no result is given up. */
  private static final long OVERDUE_MS = 30_000;

  /** A trial that was asked for and has no result yet. */
  public record Run(
      String subject, String trialId, long startMs, double seconds, String condition) {
    long endMs() {
      return startMs + Math.round(seconds * 1000);
    }
  }

  private final Database database;
  private final Outbox outbox;
  private final InstantSource clock;
  private final Map<String, Run> runs = new ConcurrentHashMap<>();

  public Trials(Database database, Outbox outbox, InstantSource clock) {
    this.database = database;
    this.outbox = outbox;
    this.clock = clock;
    database.list(Run.class, "SELECT * FROM trial_run").forEach(r -> runs.put(r.subject(), r));
  }

  public synchronized Run start(
      String subject, double seconds, int countDownSeconds, String condition) {
    if (!(seconds >= SHORTEST_SECONDS && seconds <= LONGEST_SECONDS)) {
      throw new InputException(
          "seconds is " + seconds + "; give " + SHORTEST_SECONDS + " to " + LONGEST_SECONDS);
    }
    if (countDownSeconds < 1 || countDownSeconds > LONGEST_COUNT_DOWN_SECONDS) {
      throw new InputException("give a count-down of 1 to " + LONGEST_COUNT_DOWN_SECONDS + " s");
    }
    if (running(subject).isPresent()) {
      throw new InputException("a trial is under way; wait for it, or cancel it");
    }
    long nowMs = clock.millis();
    long startMs = nowMs + countDownSeconds * 1000L;
    Run run = new Run(subject, Tokens.id("t"), startMs, seconds, condition);
    database.transaction(
        () -> {
          database.update(
              "INSERT OR REPLACE INTO trial_run VALUES (?, ?, ?, ?, ?)",
              subject,
              run.trialId(),
              startMs,
              seconds,
              condition);
          outbox.add(
              new Command.StartTrial(subject, nowMs, run.trialId(), startMs, seconds, condition));
        });
    runs.put(subject, run);
    return run;
  }

  /** Gives up the person's trial, if one is under way. */
  public synchronized void cancel(String subject) {
    Run run = runs.get(subject);
    if (run != null) {
      outbox.add(new Command.CancelTrial(subject, clock.millis(), run.trialId()));
      finish(subject, run.trialId());
    }
  }

  public synchronized void accept(Trial trial) {
    database.update(
        "INSERT OR REPLACE INTO trial VALUES (?, ?, ?, ?)",
        trial.subject(),
        trial.trialId(),
        trial.timeMs(),
        Stored.text(trial));
    finish(trial.subject(), trial.trialId());
  }

  public Optional<Run> running(String subject) {
    return Optional.ofNullable(runs.get(subject))
        .filter(run -> clock.millis() < run.endMs() + OVERDUE_MS);
  }

  /** The earliest start among trials whose result has not come. */
  public Optional<Long> awaitedSinceMs() {
    return runs.values().stream().map(Run::startMs).min(Long::compare);
  }

  /** Newest first. */
  public List<Trial> of(String subject) {
    return database
        .list(
            String.class,
            "SELECT message FROM trial WHERE subject = ? ORDER BY time_ms DESC",
            subject)
        .stream()
        .map(message -> Stored.read(message, Trial.class))
        .toList();
  }

  private void finish(String subject, String trialId) {
    database.update("DELETE FROM trial_run WHERE subject = ? AND trial_id = ?", subject, trialId);
    runs.computeIfPresent(subject, (key, run) -> run.trialId().equals(trialId) ? null : run);
  }
}
