package org.plumbline.embedded;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.board.Board;
import org.plumbline.board.BoardSettings;
import org.plumbline.domain.InputException;
import org.plumbline.gateway.Gateway;
import org.plumbline.gateway.GatewaySettings;
import org.plumbline.influx.InfluxSettings;
import org.plumbline.influx.InfluxWriter;
import org.plumbline.influx.LocalInflux;
import org.plumbline.kafka.KafkaSettings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The whole of Plumbline in this process, on loopback, with all that it keeps in one folder. */
public final class LocalSystem implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(LocalSystem.class);

  private final Deque<AutoCloseable> parts;
  private final KafkaSettings kafka;
  private final @Nullable InfluxSettings influx;
  private final LocalFlink flink;
  private final Board board;
  private final Gateway gateway;

  /**
   * What to start. A port of 0 is any free one.
   *
   * @param influxUrl an outside InfluxDB, or null to start one if this machine has the program
   */
  public record Plan(
      Path dataDir,
      int kafkaPort,
      int boardPort,
      int gatewayPort,
      @Nullable String influxUrl,
      JobFiles jobs) {}

  private LocalSystem(Plan plan, Consumer<String> progress, Deque<AutoCloseable> parts)
      throws IOException {
    this.parts = parts;
    DataFolder data = own(DataFolder.lock(plan.dataDir()));
    requireFreePorts(plan);
    influx = startInflux(plan, data, progress);
    progress.accept("starting Kafka");
    int kafkaPort = plan.kafkaPort() == 0 ? Ports.free() : plan.kafkaPort();
    kafka = own(EmbeddedKafka.start(data.resolve("kafka"), kafkaPort)).settings();
    progress.accept("starting the jobs");
    flink = own(LocalFlink.start(data.resolve("flink"), plan.jobs().against(kafka, influx)));
    progress.accept("starting the board and the gateway");
    board =
        own(
            Board.start(
                new BoardSettings(kafka, data.path(), Ports.LOOPBACK, plan.boardPort(), influx)));
    gateway =
        own(Gateway.start(new GatewaySettings(kafka, Ports.LOOPBACK, plan.gatewayPort(), null)));
  }

  /** Returns once every part works. It resumes from whatever the folder holds. */
  public static LocalSystem start(Plan plan, Consumer<String> progress) throws IOException {
    Deque<AutoCloseable> parts = new ArrayDeque<>();
    try {
      return new LocalSystem(plan, progress, parts);
    } catch (IOException | RuntimeException e) {
      close(parts);
      throw e;
    }
  }

  /** A mistake is better found before the slow parts start. */
  private static void requireFreePorts(Plan plan) {
    Ports.requireFree(plan.kafkaPort(), "--kafka-port");
    Ports.requireFree(plan.boardPort(), "--board-port");
    Ports.requireFree(plan.gatewayPort(), "--gateway-port");
    int[] named =
        IntStream.of(plan.kafkaPort(), plan.boardPort(), plan.gatewayPort())
            .filter(port -> port != 0)
            .toArray();
    if (IntStream.of(named).distinct().count() < named.length) {
      throw new InputException("Kafka, the board and the gateway share a port; give each its own");
    }
  }

  private @Nullable InfluxSettings startInflux(
      Plan plan, DataFolder data, Consumer<String> progress) throws IOException {
    if (plan.influxUrl() != null) {
      InfluxSettings named = plan.jobs().influxAt(plan.influxUrl());
      try (InfluxWriter writer = new InfluxWriter(named)) {
        writer.createDatabase();
      } catch (IOException e) {
        // Alarms come first. The archive job waits for the server, and loses nothing.
        progress.accept("no history until InfluxDB answers: " + e.getMessage());
      }
      return named;
    }
    Optional<Path> program = LocalInflux.program();
    if (program.isEmpty()) {
      progress.accept("running without history; to keep it, " + LocalInflux.HOW_TO_GET);
      return null;
    }
    progress.accept("starting InfluxDB");
    LocalInflux server = own(LocalInflux.start(program.get(), data.resolve("influx")));
    return plan.jobs().influxAt(server.settings().url());
  }

  private <T extends AutoCloseable> T own(T part) {
    parts.push(part);
    return part;
  }

  public KafkaSettings kafka() {
    return kafka;
  }

  public Optional<InfluxSettings> influx() {
    return Optional.ofNullable(influx);
  }

  public Board board() {
    return board;
  }

  public Gateway gateway() {
    return gateway;
  }

  /** The jobs. Closing them leaves the rest running. */
  public LocalFlink flink() {
    return flink;
  }

  /** Stops the parts in the reverse of the order they started in. */
  @Override
  public void close() {
    close(parts);
  }

  private static void close(Deque<AutoCloseable> parts) {
    while (!parts.isEmpty()) {
      AutoCloseable part = parts.pop();
      try {
        part.close();
      } catch (Exception e) {
        LOG.warn("{} did not stop cleanly: {}", part.getClass().getSimpleName(), e.toString());
      }
    }
  }
}
