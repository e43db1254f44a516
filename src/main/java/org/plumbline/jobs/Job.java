package org.plumbline.jobs;

import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/** One of our Flink jobs, with its settings. Whoever runs it supplies the environment. */
public interface Job {
  /** {@code monitor}, {@code trends} or {@code archive}. */
  String name();

  FlinkSettings flink();

  /** Adds the job's sources, operators and sinks to an environment set up by {@link #flink}. */
  void define(StreamExecutionEnvironment env);
}
