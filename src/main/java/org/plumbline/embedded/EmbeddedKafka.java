package org.plumbline.embedded;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;
import org.plumbline.kafka.KafkaSettings;

/** A real Kafka broker in this process, on loopback. It resumes from its folder. */
public final class EmbeddedKafka implements AutoCloseable {
  private static final String CONTROLLER = "CONTROLLER";

  /** One small node that is its own controller. */
  private static final Map<String, String> SINGLE_NODE =
      Map.ofEntries(
          Map.entry("process.roles", "broker,controller"),
          Map.entry("node.id", "1"),
          Map.entry("controller.listener.names", CONTROLLER),
          Map.entry("auto.create.topics.enable", "false"),
          Map.entry("offsets.topic.replication.factor", "1"),
          Map.entry("offsets.topic.num.partitions", "1"),
          Map.entry("transaction.state.log.replication.factor", "1"),
          Map.entry("transaction.state.log.min.isr", "1"),
          Map.entry("group.initial.rebalance.delay.ms", "0"),
          Map.entry("log.cleaner.dedupe.buffer.size", "8388608"),
          Map.entry("num.network.threads", "2"),
          Map.entry("num.io.threads", "4"),
          // There is no other broker to hand over to, and after a crash the node must wait out its
          // own old session.
          Map.entry("controlled.shutdown.enable", "false"),
          Map.entry("broker.heartbeat.interval.ms", "500"),
          Map.entry("broker.session.timeout.ms", "6000"));

  private final KafkaRaftServer server;
  private final int port;

  private EmbeddedKafka(KafkaRaftServer server, int port) {
    this.server = server;
    this.port = port;
  }

  /** Returns once the broker takes requests. */
  public static EmbeddedKafka start(Path folder, int port) throws IOException {
    return start(folder, port, Map.of());
  }

  /** The same, with broker settings that win over ours. */
  public static EmbeddedKafka start(Path folder, int port, Map<String, String> overrides)
      throws IOException {
    String logs = Files.createDirectories(folder).toAbsolutePath().toString();
    if (!Files.exists(folder.resolve("meta.properties"))) {
      format(logs);
    }
    String controller = Ports.LOOPBACK + ":" + Ports.free();
    String listener = "PLAINTEXT://" + Ports.LOOPBACK + ":" + port;
    Properties config = new Properties();
    config.putAll(SINGLE_NODE);
    config.put("log.dirs", logs);
    config.put("listeners", listener + "," + CONTROLLER + "://" + controller);
    config.put("advertised.listeners", listener);
    config.put("controller.quorum.voters", "1@" + controller);
    config.putAll(overrides);
    KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(config, false), Time.SYSTEM);
    server.startup();
    return new EmbeddedKafka(server, port);
  }

  private static void format(String logs) throws IOException {
    try {
      new Formatter()
          .setPrintStream(
              new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
          .setNodeId(1)
          .setClusterId(Uuid.randomUuid().toString())
          .setDirectories(List.of(logs))
          .setMetadataLogDirectory(logs)
          .setControllerListenerName(CONTROLLER)
          .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
          .run();
    } catch (Exception e) {
      throw new IOException("cannot prepare " + logs + " for Kafka: " + e.getMessage(), e);
    }
  }

  public KafkaSettings settings() {
    return KafkaSettings.of(Ports.LOOPBACK + ":" + port);
  }

  @Override
  public void close() {
    server.shutdown();
    server.awaitShutdown();
  }
}
