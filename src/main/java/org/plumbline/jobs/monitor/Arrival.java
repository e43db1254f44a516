package org.plumbline.jobs.monitor;

import java.io.IOException;
import java.util.Objects;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.connector.kafka.source.reader.deserializer.KafkaRecordDeserializationSchema;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.apache.flink.util.Collector;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.plumbline.jobs.Codec;

/** A record of the samples topic, not yet read, and the broker's time of it. */
record Arrival(byte[] key, byte[] value, int partition, long timeMs) {
  private static final byte[] NOTHING = new byte[0];

  /** Passes on every record, since even rubbish shows how far broker time has come. */
  static final class Reader implements KafkaRecordDeserializationSchema<Arrival> {
    private static final long serialVersionUID = 1L;

    @Override
    public void deserialize(ConsumerRecord<byte[], byte[]> record, Collector<Arrival> out) {
      out.collect(
          new Arrival(
              Objects.requireNonNullElse(record.key(), NOTHING),
              Objects.requireNonNullElse(record.value(), NOTHING),
              record.partition(),
              record.timestamp()));
    }

    @Override
    public TypeInformation<Arrival> getProducedType() {
      return new Bytes().typeInformation();
    }
  }

  /** Used only where an operator has turned chaining off. */
  private static final class Bytes implements Codec<Arrival> {
    private static final long serialVersionUID = 1L;

    @Override
    public Class<Arrival> type() {
      return Arrival.class;
    }

    @Override
    public void write(Arrival arrival, DataOutputView out) throws IOException {
      Codec.writeBytes(arrival.key(), out);
      Codec.writeBytes(arrival.value(), out);
      out.writeInt(arrival.partition());
      out.writeLong(arrival.timeMs());
    }

    @Override
    public Arrival read(DataInputView in) throws IOException {
      return new Arrival(Codec.readBytes(in), Codec.readBytes(in), in.readInt(), in.readLong());
    }
  }
}
