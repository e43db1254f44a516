package org.plumbline.board.ward;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Activity;
import org.plumbline.domain.SwayClass;

/**
 * What can honestly be said of a person now. Unless the feed is {@code LIVE} it has no activity,
 * class or signal, so no screen can show an old one as present.
 *
 * @param ageMs how old the latest data is; null if there is none
 * @param seconds the recent signal, oldest first
 */
public record Reading(
    Feed feed,
    @Nullable Long ageMs,
    @Nullable Activity activity,
    @Nullable SwayClass swayClass,
    List<Second> seconds) {

  /** The state of a person's data. */
  public enum Feed {
    LIVE,
    /** It comes, but the monitor does not trust it. */
    BAD_SIGNAL,
    /** It comes, but from another time: a replay, a backlog or a wrong clock. */
    NOT_CURRENT,
    /** It came, and stopped. */
    SILENT,
    /** None has come since the board started. */
    NONE,
    /** The pipeline is not healthy, so nothing is known. */
    UNKNOWN
  }

  static Reading without(Feed feed, @Nullable Long ageMs) {
    return new Reading(feed, ageMs, null, null, List.of());
  }
}
