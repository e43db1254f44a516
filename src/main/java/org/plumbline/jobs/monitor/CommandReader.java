package org.plumbline.jobs.monitor;

import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.connector.kafka.source.reader.deserializer.KafkaRecordDeserializationSchema;
import org.apache.flink.util.Collector;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.plumbline.domain.Command;
import org.plumbline.domain.Reject;
import org.plumbline.kafka.Topic;
import org.plumbline.wire.Messages;
import org.plumbline.wire.WireException;

/** Turns each record of the commands topic into a command, or into a reject. */
final class CommandReader implements KafkaRecordDeserializationSchema<Delivery> {
  private static final long serialVersionUID = 1L;

  @Override
  public void deserialize(ConsumerRecord<byte[], byte[]> record, Collector<Delivery> out) {
    try {
      Command command = Messages.decode(record.value(), Command.class);
      out.collect(new Delivery.OfCommand(record.timestamp(), command));
    } catch (WireException e) {
      String detail =
          "offset %d of %s: %s".formatted(record.offset(), Topic.COMMANDS.id(), e.detail());
      out.collect(new Delivery.OfReject(new Reject("", record.timestamp(), e.reason(), detail)));
    }
  }

  @Override
  public TypeInformation<Delivery> getProducedType() {
    return DeliveryCodec.TYPE;
  }
}
