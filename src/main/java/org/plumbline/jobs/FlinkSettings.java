package org.plumbline.jobs;

import java.io.Serializable;
import java.time.Duration;
import java.util.Map;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.CoreOptions;
import org.apache.flink.configuration.ExecutionOptions;
import org.apache.flink.configuration.ExternalizedCheckpointRetention;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.configuration.RestartStrategyOptions;
import org.plumbline.domain.InputException;

/**
 * How Flink runs one job.
 *
 * @param properties any of Flink's own options; they win over ours
 */
public record FlinkSettings(int parallelism, int checkpointSeconds, Map<String, String> properties)
    implements Serializable {
  /** The number of key groups. State cannot be restored under another, so it is fixed. */
  private static final int MAX_PARALLELISM = 720;

  public FlinkSettings {
    if (parallelism < 1 || parallelism > MAX_PARALLELISM) {
      throw new InputException("parallelism is " + parallelism + "; give 1 to " + MAX_PARALLELISM);
    }
    if (checkpointSeconds < 1) {
      throw new InputException("checkpoint_seconds is " + checkpointSeconds + "; give 1 or more");
    }
    properties = Map.copyOf(properties);
  }

  /** These settings, and what every job of ours needs, as Flink's options. */
  public Configuration toConfiguration() {
    Configuration config = new Configuration();
    config.set(CoreOptions.DEFAULT_PARALLELISM, parallelism);
    config.set(PipelineOptions.MAX_PARALLELISM, MAX_PARALLELISM);
    config.set(PipelineOptions.GENERIC_TYPES, false);
    config.set(PipelineOptions.OBJECT_REUSE, true);
    config.set(ExecutionOptions.BUFFER_TIMEOUT, Duration.ofMillis(10));
    config.set(CheckpointingOptions.CHECKPOINTING_INTERVAL, Duration.ofSeconds(checkpointSeconds));
    config.set(CheckpointingOptions.MIN_PAUSE_BETWEEN_CHECKPOINTS, Duration.ofMillis(500));
    config.set(CheckpointingOptions.TOLERABLE_FAILURE_NUMBER, Integer.MAX_VALUE);
    config.set(
        CheckpointingOptions.EXTERNALIZED_CHECKPOINT_RETENTION,
        ExternalizedCheckpointRetention.RETAIN_ON_CANCELLATION);
    // A monitor never gives up: whatever stopped it may come back.
    config.set(RestartStrategyOptions.RESTART_STRATEGY, "exponential-delay");
    config.set(
        RestartStrategyOptions.RESTART_STRATEGY_EXPONENTIAL_DELAY_MAX_BACKOFF,
        Duration.ofSeconds(10));
    properties.forEach(config::setString);
    return config;
  }
}
