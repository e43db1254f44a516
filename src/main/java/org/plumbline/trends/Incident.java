package org.plumbline.trends;

import java.util.Optional;
import org.plumbline.domain.Alert;
import org.plumbline.domain.AlertType;

/**
 * A fall or near-fall, as one revision of its alert tells it.
 *
 * @param falseAlarm staff have said that it did not happen
 */
record Incident(
    String alertId, int revision, String ward, long timeMs, boolean fall, boolean falseAlarm) {

  /** Empty for an alert of another type. */
  static Optional<Incident> of(Alert alert) {
    boolean fall = alert.type() == AlertType.FALL;
    if (!fall && alert.type() != AlertType.NEAR_FALL) {
      return Optional.empty();
    }
    Alert.Acknowledgement answer = alert.acknowledgement();
    boolean falseAlarm = answer != null && answer.verdict() == Alert.Verdict.FALSE_ALARM;
    return Optional.of(
        new Incident(alert.id(), alert.revision(), alert.ward(), alert.timeMs(), fall, falseAlarm));
  }
}
