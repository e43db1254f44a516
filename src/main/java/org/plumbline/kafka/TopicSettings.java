package org.plumbline.kafka;

import java.io.Serializable;
import org.plumbline.domain.InputException;

/**
 * How topics are made where they do not exist yet. Replication is the broker's default.
 *
 * @param partitions of samples, results, alerts and cues
 * @param samplesHours how long frames, commands and cues are kept
 * @param resultsHours how long results and rejects are kept
 * @param alertsHours how long alerts are kept
 */
public record TopicSettings(int partitions, int samplesHours, int resultsHours, int alertsHours)
    implements Serializable {
  public static final TopicSettings DEFAULT = new TopicSettings(3, 24, 72, 720);

  public TopicSettings {
    if (partitions < 1 || samplesHours < 1 || resultsHours < 1 || alertsHours < 1) {
      throw new InputException("partitions and hours under topics must be 1 or more");
    }
  }
}
