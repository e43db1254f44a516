package org.plumbline.board.web;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plumbline.board.access.Session;
import org.plumbline.board.alarms.Alarm;
import org.plumbline.board.ward.Health;
import org.plumbline.board.ward.Reading.Feed;
import org.plumbline.domain.Risk;

/**
 * The people on one screen: those the session may see, on the chosen ward. Someone on no ward is on
 * every ward's screen, or nobody would answer their alarms.
 *
 * @param ward empty for all wards
 */
record Scope(Session session, String ward, Parts parts) {
  // Beds with an alarm rank from 0, in the order of their alarms.
  private static final int THE_REST = Integer.MAX_VALUE;
  private static final int AT_HIGH_RISK = THE_REST - 1;
  private static final int UNWATCHED = THE_REST - 2;

  private record Ranked(Tile tile, int rank, String bedOrder) {}

  /** Their alarms, and those of the person whose page is open, on whatever ward. */
  List<Alarm> alarms(Optional<String> closeUp) {
    return parts.alarms().shown().stream()
        .filter(
            alarm ->
                includes(alarm.alert().subject())
                    || closeUp.equals(Optional.of(alarm.alert().subject())))
        .toList();
  }

  /** Most urgent first, and otherwise by bed, so that a tile moves only for a reason. */
  List<Tile> tiles(List<Alarm> alarms, Health health) {
    Map<String, Integer> alarmRanks = new HashMap<>();
    for (Alarm alarm : alarms) {
      if (alarm.needsAnswer() || alarm.goesOn()) {
        alarmRanks.putIfAbsent(alarm.alert().subject(), alarmRanks.size());
      }
    }
    Set<String> subjects = new HashSet<>(alarmRanks.keySet());
    parts.census().people().forEach(person -> subjects.add(person.id()));
    subjects.addAll(parts.live().subjects());
    return subjects.stream()
        .filter(this::includes)
        .map(subject -> Tile.of(subject, health, session, parts))
        .map(
            tile ->
                new Ranked(
                    tile,
                    alarmRanks.getOrDefault(tile.subject(), rankWithoutAlarm(tile)),
                    BedOrder.key(parts.census().person(tile.subject()))))
        .sorted(Comparator.comparingInt(Ranked::rank).thenComparing(Ranked::bedOrder))
        .map(Ranked::tile)
        .toList();
  }

  private static int rankWithoutAlarm(Tile tile) {
    if (tile.feed() != Feed.LIVE) {
      return UNWATCHED;
    }
    return tile.risk() == Risk.Level.HIGH ? AT_HIGH_RISK : THE_REST;
  }

  private boolean includes(String subject) {
    String theirs = parts.census().person(subject).ward();
    return session.maySee(subject)
        && (ward.isEmpty() || theirs.isEmpty() || theirs.equalsIgnoreCase(ward));
  }
}
