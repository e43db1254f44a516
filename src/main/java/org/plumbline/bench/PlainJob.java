package org.plumbline.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.serialization.AbstractDeserializationSchema;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.connector.base.DeliveryGuarantee;
import org.apache.flink.connector.kafka.sink.KafkaRecordSerializationSchema;
import org.apache.flink.connector.kafka.sink.KafkaSink;
import org.apache.flink.connector.kafka.source.reader.deserializer.KafkaRecordDeserializationSchema;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.windowing.WindowFunction;
import org.apache.flink.streaming.api.windowing.assigners.SlidingEventTimeWindows;
import org.apache.flink.streaming.api.windowing.windows.TimeWindow;
import org.apache.flink.util.Collector;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.plumbline.jobs.Connectors;
import org.plumbline.jobs.FlinkSettings;
import org.plumbline.jobs.Job;
import org.plumbline.kafka.KafkaSettings;
import org.plumbline.kafka.Topic;

/**
 * The job that a Flink tutorial would lead to: one JSON record a sample, and sway features in a
 * sliding event-time window. To be fair it has our Flink and Kafka settings, no Kryo, and an
 * incremental aggregate in place of a buffer of samples.
 */
public record PlainJob(KafkaSettings kafka, FlinkSettings flink) implements Job {
  static final Duration WINDOW = Duration.ofSeconds(5);
  static final Duration SLIDE = Duration.ofMillis(2500);
  static final Duration OUT_OF_ORDER = Duration.ofSeconds(1);
  static final ObjectMapper JSON = new ObjectMapper();

  /** One reading. It is public for Flink's serializer of plain objects. */
  public record Sample(
      String device, long t, float ax, float ay, float az, float gx, float gy, float gz) {}

  /** One window's features. */
  public record Features(
      String device,
      long startMs,
      int samples,
      double apRangeCm,
      double mlRangeCm,
      double rmsCm,
      double pathCm,
      double ellipseAreaCm2) {}

  @Override
  public String name() {
    return "plain";
  }

  @Override
  public void define(StreamExecutionEnvironment env) {
    KafkaRecordSerializationSchema<Features> write =
        (features, context, time) -> new ProducerRecord<>(Topic.RESULTS.id(), toJson(features));
    env.fromSource(
            Connectors.source(
                kafka,
                name(),
                KafkaRecordDeserializationSchema.valueOnly(new SampleReader()),
                Topic.SAMPLES),
            WatermarkStrategy.<Sample>forBoundedOutOfOrderness(OUT_OF_ORDER)
                .withTimestampAssigner((sample, brokerMs) -> sample.t()),
            "samples")
        .keyBy(Sample::device, Types.STRING)
        .window(SlidingEventTimeWindows.of(WINDOW, SLIDE))
        .aggregate(new PlainSums.Adding(), new Naming())
        .sinkTo(
            KafkaSink.<Features>builder()
                .setKafkaProducerConfig(Connectors.sinkProperties(kafka))
                .setRecordSerializer(write)
                .setDeliveryGuarantee(DeliveryGuarantee.AT_LEAST_ONCE)
                .build());
  }

  static byte[] toJson(Record value) {
    try {
      return JSON.writeValueAsBytes(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class SampleReader extends AbstractDeserializationSchema<Sample> {
    private static final long serialVersionUID = 1L;
    private static final ObjectReader READER = JSON.readerFor(Sample.class);

    @Override
    public Sample deserialize(byte[] message) throws IOException {
      return READER.readValue(message);
    }
  }

  private static final class Naming
      implements WindowFunction<PlainSums, Features, String, TimeWindow> {
    private static final long serialVersionUID = 1L;

    @Override
    public void apply(
        String device, TimeWindow window, Iterable<PlainSums> sums, Collector<Features> out) {
      sums.forEach(each -> out.collect(each.features(device, window.getStart())));
    }
  }
}
