package org.plumbline.jobs.monitor;

import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.plumbline.jobs.Connectors;
import org.plumbline.jobs.FlinkSettings;
import org.plumbline.jobs.Job;
import org.plumbline.jobs.OutputCodec;
import org.plumbline.kafka.KafkaSettings;
import org.plumbline.kafka.Topic;
import org.plumbline.kafka.Topics;

/**
 * Frames and commands in; results, alerts, cues and rejects out; one shuffle between.
 *
 * <p>The registry and the models reach every task straight from their topics, not through Flink's
 * broadcast state. A task reads them to the end before it takes a frame, which a broadcast stream
 * cannot promise without holding frames back in state.
 */
public record MonitorJob(MonitorJobSettings settings) implements Job {
  public static final String NAME = "monitor";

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
    KafkaSettings kafka = settings.kafka();
    // A reader with no partition would hold broker time still for everyone.
    int readers = Math.min(env.getParallelism(), Topics.ensure(kafka, settings.topics()));

    DataStream<Delivery> frames =
        env.fromSource(
                Connectors.source(kafka, NAME, new Arrival.Reader(), Topic.SAMPLES),
                BrokerClock.strategy(),
                "samples")
            .uid("samples")
            .setParallelism(readers)
            .flatMap(new Router(settings), DeliveryCodec.TYPE)
            .name("route")
            .uid("route")
            .setParallelism(readers);
    DataStream<Delivery> commands =
        env.fromSource(
                Connectors.source(kafka, NAME, new CommandReader(), Topic.COMMANDS),
                BrokerClock.none(),
                "commands")
            .uid("commands")
            .setParallelism(1);

    frames
        .union(commands)
        .keyBy(Delivery::subject, Types.STRING)
        .transform("monitor", OutputCodec.TYPE, new MonitorOperator(settings))
        .uid("monitor")
        .sinkTo(Connectors.sink(kafka))
        .name("outputs")
        .uid("outputs");
  }
}
