package org.plumbline.jobs.trends;

import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.connector.kafka.source.KafkaSource;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.plumbline.domain.Output;
import org.plumbline.jobs.Connectors;
import org.plumbline.jobs.FlinkSettings;
import org.plumbline.jobs.Job;
import org.plumbline.jobs.OutputCodec;
import org.plumbline.kafka.Topic;
import org.plumbline.kafka.Topics;
import org.plumbline.trends.Observation;

/** Results and alerts in; summaries, risk levels and deterioration alerts out. */
public record TrendsJob(TrendsSettings settings) implements Job {
  public static final String NAME = "trends";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public FlinkSettings flink() {
    return settings.flink();
  }

  @Override
  public void define(StreamExecutionEnvironment env) {
    Topics.ensure(settings.kafka(), settings.topics());
    KafkaSource<Input> inputs =
        Connectors.source(
            settings.kafka(),
            NAME,
            new InputReader(),
            Topic.RESULTS,
            Topic.ALERTS,
            Topic.COMMANDS,
            Topic.REGISTRY);

    SingleOutputStreamOperator<Output> people =
        env.fromSource(inputs, WatermarkStrategy.noWatermarks(), "inputs")
            .uid("inputs")
            .keyBy(Input::subject, Types.STRING)
            .process(new PersonFunction(settings), OutputCodec.TYPE)
            .name("people")
            .uid("people");
    DataStream<Output> wards =
        people
            .getSideOutput(PersonFunction.COUNTED)
            .keyBy(Observation::ward, Types.STRING)
            .process(new WardFunction(settings), OutputCodec.TYPE)
            .name("wards")
            .uid("wards");

    people.sinkTo(Connectors.sink(settings.kafka())).name("people-out").uid("people-out");
    wards.sinkTo(Connectors.sink(settings.kafka())).name("wards-out").uid("wards-out");
  }
}
