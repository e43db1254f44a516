package org.plumbline.jobs;

import java.util.Arrays;
import java.util.Properties;
import org.apache.flink.api.common.serialization.DeserializationSchema;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.connector.base.DeliveryGuarantee;
import org.apache.flink.connector.kafka.sink.KafkaRecordSerializationSchema;
import org.apache.flink.connector.kafka.sink.KafkaSink;
import org.apache.flink.connector.kafka.source.KafkaSource;
import org.apache.flink.connector.kafka.source.KafkaSourceOptions;
import org.apache.flink.connector.kafka.source.enumerator.initializer.OffsetsInitializer;
import org.apache.flink.connector.kafka.source.reader.deserializer.KafkaRecordDeserializationSchema;
import org.apache.flink.metrics.Counter;
import org.apache.flink.metrics.SimpleCounter;
import org.apache.flink.util.Collector;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.plumbline.domain.Output;
import org.plumbline.kafka.KafkaSettings;
import org.plumbline.kafka.Topic;
import org.plumbline.wire.Messages;
import org.plumbline.wire.WireException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Flink's ends of our topics. */
public final class Connectors {
  private static final Logger LOG = LoggerFactory.getLogger(Connectors.class);

  private Connectors() {}

  /**
   * Reads topics from the oldest record, or from where a checkpoint says. Each record's Flink
   * timestamp is the broker's. Offsets are committed under {@code plumbline-JOB}, to show lag.
   */
  public static <T> KafkaSource<T> source(
      KafkaSettings kafka, String job, KafkaRecordDeserializationSchema<T> read, Topic... topics) {
    Properties properties = kafka.consumer();
    properties.putIfAbsent(KafkaSourceOptions.PARTITION_DISCOVERY_INTERVAL_MS.key(), "10000");
    properties.putIfAbsent(KafkaSourceOptions.CLIENT_ID_PREFIX.key(), job + "-" + topics[0].id());
    return KafkaSource.<T>builder()
        .setProperties(properties)
        .setGroupId("plumbline-" + job)
        .setTopics(Arrays.stream(topics).map(Topic::id).toList())
        .setStartingOffsets(OffsetsInitializer.earliest())
        .setDeserializer(read)
        .build();
  }

  /**
   * A {@link #source} of every output but the live status, which no job needs. Records that are not
   * outputs are counted as {@code unreadable} and logged.
   */
  public static KafkaSource<Output> outputs(KafkaSettings kafka, String job, Topic... topics) {
    return source(kafka, job, new OutputReader(), topics);
  }

  /** Writes each output to its own topic at once, and at least once. */
  public static KafkaSink<Output> sink(KafkaSettings kafka) {
    KafkaRecordSerializationSchema<Output> write =
        (output, context, timestamp) -> Topic.recordOf(output);
    return KafkaSink.<Output>builder()
        .setKafkaProducerConfig(sinkProperties(kafka))
        .setRecordSerializer(write)
        .setDeliveryGuarantee(DeliveryGuarantee.AT_LEAST_ONCE)
        .build();
  }

  /** Each request costs the broker far more than a record does, so a job waits a little longer. */
  public static Properties sinkProperties(KafkaSettings kafka) {
    Properties properties = kafka.producer();
    properties.put(
        ProducerConfig.LINGER_MS_CONFIG,
        kafka.properties().getOrDefault(ProducerConfig.LINGER_MS_CONFIG, "20"));
    return properties;
  }

  private static final class OutputReader implements KafkaRecordDeserializationSchema<Output> {
    private static final long serialVersionUID = 1L;

    private transient Counter unreadable = new SimpleCounter();

    @Override
    public void open(DeserializationSchema.InitializationContext context) {
      unreadable = context.getMetricGroup().counter("unreadable");
    }

    @Override
    public void deserialize(ConsumerRecord<byte[], byte[]> record, Collector<Output> out) {
      if (Messages.isStatus(record.value())) {
        return;
      }
      try {
        out.collect(Messages.decode(record.value(), Output.class));
      } catch (WireException e) {
        unreadable.inc();
        if (Long.bitCount(unreadable.getCount()) == 1) {
          LOG.warn(
              "passed over {} records so far; the last on {}: {}",
              unreadable.getCount(),
              record.topic(),
              e.detail());
        }
      }
    }

    @Override
    public TypeInformation<Output> getProducedType() {
      return OutputCodec.TYPE;
    }
  }
}
