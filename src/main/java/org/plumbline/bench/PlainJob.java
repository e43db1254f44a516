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
import org.plumbline.wire.Messages;

/**
 * The job that a Flink tutorial would lead to: one JSON record a sample, and sway features in a
 * sliding event-time window. To be fair it has our Flink and Kafka settings, and no Kryo.
 *
 * @param lean keeps running sums in place of the samples. That is quicker, but it needs the samples
 *     in order, and gives five features of an unfiltered signal.
 */
public record PlainJob(KafkaSettings kafka, FlinkSettings flink, boolean lean) implements Job {
  static final Duration WINDOW = Duration.ofSeconds(5);
  static final Duration SLIDE = Duration.ofMillis(2500);
  static final Duration OUT_OF_ORDER = Duration.ofSeconds(1);
  static final ObjectMapper JSON = new ObjectMapper();

  /** One reading. It is public for Flink's serializer of plain objects. */
  public record Sample(
      String device, long t, float ax, float ay, float az, float gx, float gy, float gz) {}

  /** One window of the lean job. */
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
    KafkaRecordSerializationSchema<byte[]> write =
        (json, context, time) -> new ProducerRecord<>(Topic.RESULTS.id(), json);
    var windows =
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
            .window(SlidingEventTimeWindows.of(WINDOW, SLIDE));
    var results =
        lean
            ? windows.aggregate(new PlainSums.Adding(), new OfSums())
            : windows.apply(new OfSamples());
    results.sinkTo(
        KafkaSink.<byte[]>builder()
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

  private static final class OfSamples
      implements WindowFunction<Sample, byte[], String, TimeWindow> {
    private static final long serialVersionUID = 1L;

    @Override
    public void apply(
        String device, TimeWindow window, Iterable<Sample> samples, Collector<byte[]> out) {
      PlainSway.of(device, samples).forEach(output -> out.collect(Messages.encode(output)));
    }
  }

  private static final class OfSums
      implements WindowFunction<PlainSums, byte[], String, TimeWindow> {
    private static final long serialVersionUID = 1L;

    @Override
    public void apply(
        String device, TimeWindow window, Iterable<PlainSums> sums, Collector<byte[]> out) {
      sums.forEach(each -> out.collect(toJson(each.features(device, window.getStart()))));
    }
  }
}
