package org.plumbline.jobs.archive;

import java.util.Map;
import org.plumbline.domain.InputException;
import org.plumbline.influx.InfluxSettings;
import org.plumbline.jobs.FlinkSettings;
import org.plumbline.kafka.KafkaSettings;
import org.plumbline.kafka.TopicSettings;

/**
 * What {@code jobs/archive.yaml} says.
 *
 * @param batchPoints a batch is sent when it has this many points
 * @param flushMs or when its first point has waited this long, or at a checkpoint
 */
public record ArchiveSettings(
    KafkaSettings kafka,
    TopicSettings topics,
    FlinkSettings flink,
    InfluxSettings influx,
    int batchPoints,
    int flushMs) {
  public static final ArchiveSettings DEFAULT =
      new ArchiveSettings(
          KafkaSettings.of("127.0.0.1:9092"),
          TopicSettings.DEFAULT,
          new FlinkSettings(1, 10, Map.of()),
          InfluxSettings.at("http://127.0.0.1:8086"),
          2000,
          1000);

  public ArchiveSettings {
    if (batchPoints < 1 || batchPoints > 10_000 || flushMs < 1) {
      throw new InputException("give batch_points 1 to 10000, and flush_ms 1 or more");
    }
  }

  public ArchiveSettings withKafka(KafkaSettings other) {
    return new ArchiveSettings(other, topics, flink, influx, batchPoints, flushMs);
  }

  public ArchiveSettings withInflux(InfluxSettings other) {
    return new ArchiveSettings(kafka, topics, flink, other, batchPoints, flushMs);
  }
}
