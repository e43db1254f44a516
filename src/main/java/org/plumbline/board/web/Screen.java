package org.plumbline.board.web;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.board.access.Role;
import org.plumbline.board.access.Session;
import org.plumbline.board.alarms.Alarm;
import org.plumbline.board.alarms.Pauses;
import org.plumbline.board.ward.Detail;
import org.plumbline.board.ward.Health;
import org.plumbline.board.ward.Second;
import org.plumbline.board.ward.Trials;
import org.plumbline.domain.Person;
import org.plumbline.domain.Risk;

/**
 * All that one screen shows at one moment. The feed sends it whole each time, so a screen that
 * missed something is right again within a second.
 *
 * @param moreBeds how many of the least urgent beds were left out of {@code tiles}
 */
record Screen(
    long nowMs,
    Health health,
    boolean locked,
    boolean pagingFails,
    List<String> wards,
    List<AlarmView> alarms,
    List<Tile> tiles,
    int moreBeds,
    @Nullable CloseUp person) {

  private static final int MOST_TILES = 500;
  private static final int CLOSE_UP_SECONDS = 30;

  /** The live part of a person's page. */
  record CloseUp(
      Tile tile,
      List<Second> seconds,
      @Nullable Detail detail,
      List<String> riskReasons,
      Pauses.@Nullable Pause pause,
      Trials.@Nullable Run trial) {}

  /** A ward's screen, or with {@code subject} a person's page, which shows the alarms too. */
  static Screen of(Session session, String ward, Optional<String> subject, Parts parts) {
    Health health = parts.pipeline().health();
    Optional<String> closeUp = subject.filter(session::maySee).filter(any -> !session.unattended());
    Scope scope = new Scope(session, ward, parts);
    List<Alarm> alarms = scope.alarms(closeUp);
    List<Tile> tiles = closeUp.isPresent() ? List.of() : scope.tiles(alarms, health);
    boolean patient = session.account().role() == Role.PATIENT;
    return new Screen(
        parts.clock().millis(),
        health,
        session.locked(),
        !patient && parts.courier().failing(),
        patient ? List.of() : wards(parts),
        alarms.stream().map(alarm -> AlarmView.of(alarm, session, parts)).toList(),
        tiles.subList(0, Math.min(tiles.size(), MOST_TILES)),
        Math.max(0, tiles.size() - MOST_TILES),
        closeUp.map(id -> closeUp(id, health, session, parts)).orElse(null));
  }

  private static List<String> wards(Parts parts) {
    return parts.census().people().stream()
        .map(Person::ward)
        .filter(ward -> !ward.isEmpty())
        .distinct()
        .sorted()
        .toList();
  }

  private static CloseUp closeUp(String subject, Health health, Session session, Parts parts) {
    return new CloseUp(
        Tile.of(subject, health, session, parts),
        parts.live().reading(subject, health, CLOSE_UP_SECONDS).seconds(),
        parts.live().detail(subject, health).orElse(null),
        parts
            .live()
            .risk(subject)
            .filter(any -> health == Health.OK)
            .map(Risk::reasons)
            .orElse(List.of()),
        parts.pauses().of(subject).orElse(null),
        parts.trials().running(subject).orElse(null));
  }
}
