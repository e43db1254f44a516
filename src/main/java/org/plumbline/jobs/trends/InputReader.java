package org.plumbline.jobs.trends;

import java.util.Optional;
import org.apache.flink.api.common.serialization.DeserializationSchema;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.connector.kafka.source.reader.deserializer.KafkaRecordDeserializationSchema;
import org.apache.flink.metrics.Counter;
import org.apache.flink.metrics.SimpleCounter;
import org.apache.flink.util.Collector;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.plumbline.domain.Command;
import org.plumbline.domain.Output;
import org.plumbline.kafka.RegistryStore;
import org.plumbline.kafka.Topic;
import org.plumbline.wire.Messages;
import org.plumbline.wire.WireException;

/** Picks the inputs out of four topics. Other jobs log what is unreadable; this one counts it. */
final class InputReader implements KafkaRecordDeserializationSchema<Input> {
  private static final long serialVersionUID = 1L;

  private transient Counter unreadable = new SimpleCounter();

  @Override
  public void open(DeserializationSchema.InitializationContext context) {
    unreadable = context.getMetricGroup().counter("unreadable");
  }

  @Override
  public void deserialize(ConsumerRecord<byte[], byte[]> record, Collector<Input> out) {
    try {
      read(record).ifPresent(out::collect);
    } catch (WireException e) {
      unreadable.inc();
    }
  }

  private static Optional<Input> read(ConsumerRecord<byte[], byte[]> record) throws WireException {
    if (record.topic().equals(Topic.REGISTRY.id())) {
      return Input.of(RegistryStore.decode(record));
    }
    if (record.topic().equals(Topic.COMMANDS.id())) {
      return Input.of(Messages.decode(record.value(), Command.class));
    }
    return Messages.isStatus(record.value())
        ? Optional.empty()
        : Input.of(Messages.decode(record.value(), Output.class));
  }

  @Override
  public TypeInformation<Input> getProducedType() {
    return new InputCodec().typeInformation();
  }
}
