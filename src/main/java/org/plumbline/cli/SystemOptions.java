package org.plumbline.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;
import org.plumbline.embedded.JobFiles;
import org.plumbline.embedded.LocalSystem;
import org.plumbline.embedded.Ports;
import org.plumbline.gateway.GatewaySettings;
import picocli.CommandLine.Option;

/** The options that {@code up} and {@code demo} share. */
final class SystemOptions {
  private static final int KAFKA_PORT = 9092;
  private static final int BOARD_PORT = 8080;

  @Option(
      names = "--kafka-port",
      paramLabel = "P",
      description = "Default: " + KAFKA_PORT + "; 0 for any.")
  private @Nullable Integer kafkaPort;

  @Option(
      names = "--board-port",
      paramLabel = "P",
      description = "Default: " + BOARD_PORT + "; 0 for any.")
  private @Nullable Integer boardPort;

  @Option(
      names = "--gateway-port",
      paramLabel = "P",
      description = "Default: " + GatewaySettings.DEFAULT_PORT + " if it is free, else any.")
  private @Nullable Integer gatewayPort;

  @Option(
      names = "--influx-url",
      paramLabel = "URL",
      description = "An InfluxDB to keep the history in (default: start influxd from PATH).")
  private @Nullable String influxUrl;

  @Option(
      names = "--jobs",
      paramLabel = "DIR",
      description = "The folder of the jobs' settings (default: Plumbline's own jobs/).")
  private @Nullable Path jobs;

  /** {@code usualPort} says which port to take where the user named none, given the default. */
  LocalSystem start(Path dataDir, IntUnaryOperator usualPort, PrintWriter err) throws IOException {
    if (jobs != null && !Files.isDirectory(jobs)) {
      throw new InputException(jobs + ": is not a folder; give one that has monitor.yaml in it");
    }
    return LocalSystem.start(
        new LocalSystem.Plan(
            dataDir,
            kafkaPort == null ? usualPort.applyAsInt(KAFKA_PORT) : kafkaPort,
            boardPort == null ? usualPort.applyAsInt(BOARD_PORT) : boardPort,
            gatewayPort == null ? Ports.preferably(GatewaySettings.DEFAULT_PORT) : gatewayPort,
            influxUrl,
            JobFiles.read(jobs == null ? JobOptions.ownFolder() : jobs)),
        err::println);
  }

  /** Where the parts listen, as {@code name=address} words. */
  static String addresses(LocalSystem system) {
    return "board="
        + system.board().url()
        + " gateway="
        + system.gateway().url()
        + " kafka="
        + system.kafka().bootstrap()
        + system.influx().map(influx -> " influx=" + influx.url()).orElse("");
  }
}
