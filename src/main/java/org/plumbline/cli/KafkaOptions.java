package org.plumbline.cli;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;
import org.plumbline.kafka.KafkaSettings;
import org.plumbline.kafka.TopicSettings;
import org.plumbline.kafka.Topics;
import picocli.CommandLine.Option;

/** The options of every command that talks to a running Kafka. */
final class KafkaOptions {
  @Option(
      names = "--kafka",
      paramLabel = "HOST:PORT",
      defaultValue = "127.0.0.1:9092",
      description = "Where Kafka is (default: ${DEFAULT-VALUE}).")
  private String bootstrap;

  @Option(
      names = "--kafka-config",
      paramLabel = "FILE",
      description = "Kafka client properties, for SASL and TLS. A value may be $${env:NAME}.")
  private @Nullable Path config;

  /** The settings, whether or not Kafka answers. */
  KafkaSettings settings() {
    return new KafkaSettings(bootstrap, config == null ? Map.of() : read(config));
  }

  /** The settings, once Kafka has answered and has our topics. */
  KafkaSettings connect() {
    KafkaSettings kafka = settings();
    Topics.ensure(kafka, TopicSettings.DEFAULT);
    return kafka;
  }

  private static Map<String, String> read(Path file) {
    Properties properties = new Properties();
    try (Reader reader = Files.newBufferedReader(file)) {
      properties.load(reader);
    } catch (FileSystemException e) {
      throw new UncheckedIOException(e);
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(file + ": cannot be read; give a UTF-8 file of name=value lines", e);
    }
    Map<String, String> values = new HashMap<>();
    properties.forEach((name, value) -> values.put(name.toString(), value.toString()));
    return values;
  }
}
