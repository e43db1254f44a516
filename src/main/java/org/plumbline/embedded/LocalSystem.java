package org.plumbline.embedded;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.plumbline.board.Board;
import org.plumbline.board.BoardSettings;
import org.plumbline.domain.InputException;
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

  /**
   * What to start.
   *
   * @param influxUrl an outside InfluxDB, or null to start one if this machine has the program
   */
  public record Plan(
      Path dataDir, int kafkaPort, int boardPort, @Nullable String influxUrl, JobFiles jobs) {}

  private LocalSystem(Plan plan, Consumer<String> progress, Deque<AutoCloseable> parts)
      throws IOException {
    this.parts = parts;
    DataFolder data = own(DataFolder.lock(plan.dataDir()));
    int kafkaPort = Ports.claim(plan.kafkaPort(), "--kafka-port");
    int boardPort = Ports.claim(plan.boardPort(), "--board-port");
    if (boardPort == kafkaPort) {
      throw new InputException("--kafka-port and --board-port are the same; give two ports");
    }
    influx = startInflux(plan, data, progress);
    progress.accept("starting Kafka");
    kafka = own(EmbeddedKafka.start(data.resolve("kafka"), kafkaPort)).settings();
    progress.accept("starting the jobs");
    flink = own(LocalFlink.start(data.resolve("flink"), plan.jobs().against(kafka, influx)));
    progress.accept("starting the board");
    // A port that is left to chance is taken only now, so that nothing else gets it meanwhile.
    board =
        own(
            Board.start(
                new BoardSettings(kafka, data.path(), Ports.LOOPBACK, plan.boardPort(), influx)));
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
