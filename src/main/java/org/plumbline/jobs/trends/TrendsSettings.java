package org.plumbline.jobs.trends;

import java.io.Serializable;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Map;
import org.plumbline.domain.InputException;
import org.plumbline.jobs.FlinkSettings;
import org.plumbline.kafka.KafkaSettings;
import org.plumbline.kafka.TopicSettings;

/**
 * What {@code jobs/trends.yaml} says.
 *
 * @param timeZone whose wall clock days and hours follow
 * @param refreshMs how often a summary or risk that has changed is published
 */
public record TrendsSettings(
    KafkaSettings kafka, TopicSettings topics, FlinkSettings flink, String timeZone, int refreshMs)
    implements Serializable {
  public static final TrendsSettings DEFAULT =
      new TrendsSettings(
          KafkaSettings.of("127.0.0.1:9092"),
          TopicSettings.DEFAULT,
          new FlinkSettings(1, 10, Map.of()),
          "UTC",
          5000);

  public TrendsSettings {
    try {
      timeZone = ZoneId.of(timeZone).getId();
    } catch (DateTimeException e) {
      throw new InputException(
          "time_zone '" + timeZone + "' is not known; write one like Europe/Lisbon", e);
    }
    if (refreshMs < 100 || refreshMs > 60_000) {
      throw new InputException("refresh_ms is " + refreshMs + "; give 100 to 60000");
    }
  }

  public TrendsSettings withKafka(KafkaSettings other) {
    return new TrendsSettings(other, topics, flink, timeZone, refreshMs);
  }
}
