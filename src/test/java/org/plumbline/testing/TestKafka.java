package org.plumbline.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.flink.util.FileUtils;
import org.awaitility.Awaitility;
import org.plumbline.domain.Output;
import org.plumbline.embedded.EmbeddedKafka;
import org.plumbline.embedded.Ports;
import org.plumbline.kafka.KafkaSettings;
import org.plumbline.kafka.Publisher;
import org.plumbline.kafka.Topic;
import org.plumbline.kafka.TopicReader;
import org.plumbline.kafka.TopicSettings;
import org.plumbline.kafka.Topics;

/** A real broker with our topics, in a temporary folder. Share one within a test class. */
public final class TestKafka implements AutoCloseable {
  private final Path folder = Files.createTempDirectory("plumbline-kafka");
  private final int port = Ports.free();
  private final List<Output> seen = new ArrayList<>();
  private final Publisher publisher;
  private final TopicReader reader;
  private EmbeddedKafka broker = EmbeddedKafka.start(folder, port);

  public TestKafka() throws IOException {
    Topics.ensure(settings(), TopicSettings.DEFAULT);
    publisher = new Publisher(settings());
    reader = new TopicReader(settings(), Topic.RESULTS, Topic.ALERTS, Topic.CUES, Topic.REJECTS);
  }

  public KafkaSettings settings() {
    return broker.settings();
  }

  public Publisher publisher() {
    return publisher;
  }

  /** Every output of one type that is on the topics now. */
  public synchronized <T extends Output> List<T> outputs(Class<T> type) {
    reader.catchUp(TopicReader.outputs(seen::add));
    return seen.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** The first output that matches, waiting for it if need be. */
  public <T extends Output> T await(Class<T> type, Predicate<T> wanted) {
    return Awaitility.await("a matching " + type.getSimpleName())
        .atMost(Duration.ofSeconds(90))
        .until(() -> outputs(type).stream().filter(wanted).toList(), found -> !found.isEmpty())
        .get(0);
  }

  /** Stops the broker, runs {@code outage}, and starts it again on the same data and port. */
  public void restart(Runnable outage) throws IOException {
    broker.close();
    outage.run();
    broker = EmbeddedKafka.start(folder, port);
  }

  @Override
  public void close() throws IOException {
    reader.close();
    publisher.close();
    broker.close();
    FileUtils.deleteDirectory(folder.toFile());
  }
}
