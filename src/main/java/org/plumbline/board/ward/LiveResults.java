package org.plumbline.board.ward;

import java.time.Duration;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.plumbline.board.ward.Reading.Feed;
import org.plumbline.domain.Result;
import org.plumbline.domain.Risk;

/** The latest results about everyone, in memory. */
public final class LiveResults {
  /** How long a device that nobody registered keeps its tile after its last status. */
  private static final long STRANGER_STAYS_MS = Duration.ofMinutes(1).toMillis();

  private static final long RISK_LASTS_MS = Duration.ofDays(1).toMillis();

  private final InstantSource clock;
  private final Map<String, PersonTrack> tracks = new HashMap<>();

  public LiveResults(InstantSource clock) {
    this.clock = clock;
  }

  /** Takes a result that was put on its topic at {@code sentMs}. */
  public synchronized void accept(Result result, long sentMs) {
    if (!result.subject().isEmpty()) {
      tracks
          .computeIfAbsent(result.subject(), subject -> new PersonTrack())
          .accept(result, Math.min(sentMs, clock.millis()));
    }
  }

  /** Forgets those who have gone quiet, unless they are to be kept. */
  public synchronized void forgetQuiet(Predicate<String> keep) {
    long oldestMs = clock.millis() - STRANGER_STAYS_MS;
    tracks.entrySet().removeIf(e -> e.getValue().heardMs() < oldestMs && !keep.test(e.getKey()));
  }

  public synchronized void forget(String subject) {
    tracks.remove(subject);
  }

  /** Everyone whose device has been heard from. */
  public synchronized List<String> subjects() {
    return tracks.entrySet().stream()
        .filter(entry -> entry.getValue().heardMs() > 0)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The person now, with the last few {@code seconds} of signal. */
  public Reading reading(String subject, Health health, int seconds) {
    Reading reading =
        ask(subject, track -> Optional.of(track.reading(clock.millis(), seconds)))
            .orElse(Reading.without(Feed.NONE, null));
    return health == Health.OK ? reading : Reading.without(Feed.UNKNOWN, reading.ageMs());
  }

  public Optional<Detail> detail(String subject, Health health) {
    return ask(subject, track -> track.detail(clock.millis())).filter(any -> health == Health.OK);
  }

  public Optional<Risk> risk(String subject) {
    return ask(subject, track -> Optional.ofNullable(track.risk()))
        .filter(risk -> clock.millis() - risk.timeMs() < RISK_LASTS_MS);
  }

  /** The activity seen since the board started, or its last few hundred changes. */
  public List<Stretch> stretches(String subject) {
    return ask(subject, track -> Optional.of(track.stretches())).orElse(List.of());
  }

  List<Second> signal(String subject, String device, long fromMs, long toMs) {
    return ask(subject, track -> Optional.of(track.signal(device, fromMs, toMs))).orElse(List.of());
  }

  private synchronized <T> Optional<T> ask(
      String subject, Function<PersonTrack, Optional<T>> question) {
    return Optional.ofNullable(tracks.get(subject)).flatMap(question);
  }
}
