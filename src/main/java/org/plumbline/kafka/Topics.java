package org.plumbline.kafka;

import static org.apache.kafka.common.config.TopicConfig.CLEANUP_POLICY_COMPACT;
import static org.apache.kafka.common.config.TopicConfig.CLEANUP_POLICY_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.COMPRESSION_TYPE_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.MAX_MESSAGE_BYTES_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.MESSAGE_TIMESTAMP_TYPE_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.MIN_COMPACTION_LAG_MS_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.RETENTION_MS_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.SEGMENT_MS_CONFIG;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.plumbline.domain.InputException;

/** Makes the topics that are missing, and checks those that are there. */
public final class Topics {
  static final int MAX_MODEL_BYTES = 32 << 20;

  /** Above the limit for a frame, so that one which is too large is reported as a reject. */
  private static final int MAX_RECORD_BYTES = 4 << 20;

  private static final String BROKER_TIME = "LogAppendTime";
  private static final Map<String, String> PATIENCE =
      Map.of(
          AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, "15000",
          AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, "15000");

  private Topics() {}

  /**
   * Leaves every topic ready for use.
   *
   * @return how many partitions the samples topic has
   * @throws InputException if Kafka does not answer or refuses us
   */
  public static int ensure(KafkaSettings kafka, TopicSettings settings) {
    try (Admin admin = Admin.create(kafka.client(PATIENCE))) {
      Set<String> existing = await(admin.listTopics().names());
      List<NewTopic> missing =
          Arrays.stream(Topic.values())
              .filter(topic -> !existing.contains(topic.id()))
              .map(topic -> describe(topic, settings))
              .toList();
      admin.createTopics(missing).values().values().forEach(Topics::awaitCreation);
      String samples = Topic.SAMPLES.id();
      if (!existing.contains(samples)) {
        return settings.partitions();
      }
      requireBrokerTime(admin);
      return await(admin.describeTopics(List.of(samples)).allTopicNames()).values().stream()
          .mapToInt(topic -> topic.partitions().size())
          .sum();
    } catch (TimeoutException e) {
      throw new InputException(
          kafka + " does not answer; check the address, or start it with 'plumbline up'", e);
    } catch (KafkaException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new InputException(kafka + ": " + cause.getMessage() + "; check its settings", e);
    }
  }

  private static NewTopic describe(Topic topic, TopicSettings settings) {
    Map<String, String> config = new HashMap<>();
    config.put(MESSAGE_TIMESTAMP_TYPE_CONFIG, BROKER_TIME);
    // A sender may compress as it likes, and the job jar needs no native library to read it.
    config.put(COMPRESSION_TYPE_CONFIG, "uncompressed");
    config.put(
        MAX_MESSAGE_BYTES_CONFIG,
        String.valueOf(MAX_RECORD_BYTES + (topic == Topic.MODELS ? MAX_MODEL_BYTES : 0)));
    Duration kept =
        Duration.ofHours(
            switch (topic) {
              case SAMPLES, COMMANDS, CUES, REGISTRY, MODELS -> settings.samplesHours();
              case RESULTS, REJECTS -> settings.resultsHours();
              case ALERTS -> settings.alertsHours();
            });
    if (topic == Topic.REGISTRY || topic == Topic.MODELS) {
      config.put(CLEANUP_POLICY_CONFIG, CLEANUP_POLICY_COMPACT);
      // Older entries stay for as long as there are frames that arrived under them.
      config.put(MIN_COMPACTION_LAG_MS_CONFIG, String.valueOf(kept.toMillis()));
    } else {
      config.put(RETENTION_MS_CONFIG, String.valueOf(kept.toMillis()));
    }
    // Kafka deletes and compacts closed segments only.
    config.put(SEGMENT_MS_CONFIG, String.valueOf(kept.dividedBy(4).toMillis()));
    int partitions =
        switch (topic) {
          case SAMPLES, RESULTS, ALERTS, CUES -> settings.partitions();
          case REGISTRY, MODELS, COMMANDS, REJECTS -> 1;
        };
    return new NewTopic(topic.id(), Optional.of(partitions), Optional.empty()).configs(config);
  }

  private static void requireBrokerTime(Admin admin) {
    ConfigResource samples = new ConfigResource(ConfigResource.Type.TOPIC, Topic.SAMPLES.id());
    boolean stamped =
        await(admin.describeConfigs(List.of(samples)).all()).values().stream()
            .allMatch(c -> BROKER_TIME.equals(c.get(MESSAGE_TIMESTAMP_TYPE_CONFIG).value()));
    if (!stamped) {
      throw new InputException(
          "%s takes its times from the devices, so silence cannot be judged; set %s=%s on it"
              .formatted(samples.name(), MESSAGE_TIMESTAMP_TYPE_CONFIG, BROKER_TIME));
    }
  }

  private static void awaitCreation(KafkaFuture<Void> creation) {
    try {
      await(creation);
    } catch (KafkaException e) {
      // Jobs that start together race to make the same topics.
      if (!(e instanceof TopicExistsException)) {
        throw e;
      }
    }
  }

  private static <T> T await(KafkaFuture<T> future) {
    try {
      return future.toCompletionStage().toCompletableFuture().join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof KafkaException cause ? cause : e;
    }
  }
}
