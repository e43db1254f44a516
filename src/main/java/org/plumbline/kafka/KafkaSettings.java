package org.plumbline.kafka;

import java.io.Serializable;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.config.provider.EnvVarConfigProvider;
import org.plumbline.domain.InputException;

/**
 * How to reach Kafka.
 *
 * @param bootstrap {@code host:port}, or several with commas between
 * @param properties further client settings, such as those for SASL and TLS. A value may hold
 *     <code>${env:NAME}</code>. Each client fills that in for itself, so a secret is never part of
 *     a job graph.
 */
public record KafkaSettings(String bootstrap, Map<String, String> properties)
    implements Serializable {
  public KafkaSettings {
    if (!bootstrap.matches("\\S+:\\d{1,5}(\\s*,\\s*\\S+:\\d{1,5})*")) {
      throw new InputException("the Kafka address '" + bootstrap + "' is not HOST:PORT");
    }
    properties = Map.copyOf(properties);
  }

  public static KafkaSettings of(String bootstrap) {
    return new KafkaSettings(bootstrap, Map.of());
  }

  /** Settings for a producer that keeps order, doubles nothing and waits 5 ms for company. */
  public Properties producer() {
    return client(
        Map.of(
            ProducerConfig.LINGER_MS_CONFIG, "5",
            ProducerConfig.BATCH_SIZE_CONFIG, "131072"));
  }

  /** Settings for a consumer that picks its own partitions and offsets. */
  public Properties consumer() {
    return client(
        Map.of(
            ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, "false",
            ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, "false",
            ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest"));
  }

  Properties client(Map<String, String> defaults) {
    Properties all = new Properties();
    all.put(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, bootstrap);
    all.put(CommonClientConfigs.ENABLE_METRICS_PUSH_CONFIG, "false");
    all.put("config.providers", "env");
    all.put("config.providers.env.class", EnvVarConfigProvider.class.getName());
    all.putAll(defaults);
    all.putAll(properties);
    return all;
  }

  /** Leaves out the properties, in case someone wrote a secret there in plain text. */
  @Override
  public String toString() {
    return "Kafka at " + bootstrap;
  }
}
