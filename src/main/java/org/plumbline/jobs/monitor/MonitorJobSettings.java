package org.plumbline.jobs.monitor;

import java.io.Serializable;
import java.util.Map;
import org.plumbline.domain.InputException;
import org.plumbline.jobs.FlinkSettings;
import org.plumbline.kafka.KafkaSettings;
import org.plumbline.kafka.TopicSettings;
import org.plumbline.monitor.MonitorSettings;

/**
 * What {@code jobs/monitor.yaml} says.
 *
 * @param reorderMs how long a gap waits for its missing frame
 * @param silenceMs how long a device may send nothing before {@code signal_lost}
 * @param maxUnregistered how many devices that are nobody's are analysed at a time
 */
public record MonitorJobSettings(
    KafkaSettings kafka,
    TopicSettings topics,
    FlinkSettings flink,
    long reorderMs,
    long silenceMs,
    int maxUnregistered)
    implements Serializable {
  public static final MonitorJobSettings DEFAULT =
      new MonitorJobSettings(
          KafkaSettings.of("127.0.0.1:9092"),
          TopicSettings.DEFAULT,
          new FlinkSettings(1, 10, Map.of()),
          MonitorSettings.DEFAULT.reorderMs(),
          MonitorSettings.DEFAULT.silenceMs(),
          1000);

  public MonitorJobSettings {
    if (reorderMs < 0 || silenceMs <= reorderMs) {
      throw new InputException("give reorder_ms 0 or more, and a larger silence_ms");
    }
    if (maxUnregistered < 0) {
      throw new InputException("max_unregistered is " + maxUnregistered + "; give 0 or more");
    }
  }

  public MonitorJobSettings withKafka(KafkaSettings other) {
    return new MonitorJobSettings(other, topics, flink, reorderMs, silenceMs, maxUnregistered);
  }

  MonitorSettings analysis() {
    return new MonitorSettings(reorderMs, silenceMs);
  }
}
