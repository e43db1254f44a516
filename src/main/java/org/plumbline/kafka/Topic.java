package org.plumbline.kafka;

import java.nio.charset.StandardCharsets;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Cue;
import org.plumbline.domain.Labels;
import org.plumbline.domain.Output;
import org.plumbline.domain.Reject;
import org.plumbline.domain.Result;
import org.plumbline.wire.Messages;

/** The topics. Every record on them is stamped with the broker's time. */
public enum Topic {
  /** Frames, by device. */
  SAMPLES,
  /** People and devices; compacted. */
  REGISTRY,
  /** Model files; compacted. */
  MODELS,
  /** Commands, by subject. */
  COMMANDS,
  /** Results, by subject, or by ward where they have none. */
  RESULTS,
  /** Alerts, by subject. */
  ALERTS,
  /** Cues, by subject. */
  CUES,
  /** Rejects, by device. */
  REJECTS;

  private final String id = "plumbline." + Labels.of(this);

  /** The name that Kafka knows it by. */
  public String id() {
    return id;
  }

  /** An output as a record on its own topic. */
  public static ProducerRecord<byte[], byte[]> recordOf(Output output) {
    byte[] value = Messages.encode(output);
    if (output instanceof Result result) {
      return RESULTS.record(result.subject().isEmpty() ? result.ward() : result.subject(), value);
    }
    if (output instanceof Alert alert) {
      return ALERTS.record(alert.subject(), value);
    }
    if (output instanceof Cue cue) {
      return CUES.record(cue.subject(), value);
    }
    return REJECTS.record(((Reject) output).device(), value);
  }

  ProducerRecord<byte[], byte[]> record(String key, byte[] value) {
    return new ProducerRecord<>(id, key.getBytes(StandardCharsets.UTF_8), value);
  }
}
