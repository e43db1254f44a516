package org.plumbline.jobs.archive;

import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Output;
import org.plumbline.jobs.Connectors;
import org.plumbline.jobs.FlinkSettings;
import org.plumbline.jobs.Job;
import org.plumbline.kafka.Topic;
import org.plumbline.kafka.Topics;

/**
 * Results, rejects and alerts in; points out. Results go from their partition to the database with
 * no shuffle, so a summary's later version is always written after its earlier one.
 */
public record ArchiveJob(ArchiveSettings settings) implements Job {
  public static final String NAME = "archive";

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
    InfluxSink sink = new InfluxSink(settings.influx(), settings.batchPoints(), settings.flushMs());

    read(env, "results", Topic.RESULTS, Topic.REJECTS)
        .sinkTo(sink)
        .name("store-results")
        .uid("store-results");

    read(env, "alerts", Topic.ALERTS)
        .keyBy(output -> output instanceof Alert alert ? alert.id() : "", Types.STRING)
        .filter(new HighestRevision())
        .name("highest-revision")
        .uid("highest-revision")
        .sinkTo(sink)
        .name("store-alerts")
        .uid("store-alerts");
  }

  private DataStream<Output> read(StreamExecutionEnvironment env, String name, Topic... topics) {
    return env.fromSource(
            Connectors.outputs(settings.kafka(), NAME, topics),
            WatermarkStrategy.noWatermarks(),
            name)
        .uid(name);
  }
}
