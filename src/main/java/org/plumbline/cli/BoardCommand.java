package org.plumbline.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.plumbline.board.Board;
import org.plumbline.board.BoardSettings;
import org.plumbline.board.alarms.Patience;
import org.plumbline.domain.Labels;
import org.plumbline.domain.Priority;
import org.plumbline.influx.InfluxSettings;
import org.plumbline.kafka.KafkaSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Serves the ward board by itself. */
@Command(name = "board", description = "Serve the ward board against an outside Kafka.")
final class BoardCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private KafkaOptions kafka;

  @Option(
      names = "--data-dir",
      paramLabel = "DIR",
      defaultValue = UpCommand.DATA_DIR,
      description = "The folder for the board's database (default: ${DEFAULT-VALUE}).")
  private Path dataDir;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      defaultValue = "127.0.0.1",
      description = "The address to listen on (default: ${DEFAULT-VALUE}).")
  private String host;

  @Option(
      names = {"--board-port", "--port"},
      paramLabel = "PORT",
      defaultValue = "8080",
      description = "The port to listen on (default: ${DEFAULT-VALUE}).")
  private int port;

  @Option(
      names = "--influx-url",
      paramLabel = "URL",
      description = "Where the history is. Without it, people's pages have no trends.")
  private @Nullable String influxUrl;

  @Option(
      names = "--influx-database",
      paramLabel = "NAME",
      defaultValue = InfluxSettings.DEFAULT_DATABASE,
      description = "The history's database (default: ${DEFAULT-VALUE}).")
  private String influxDatabase;

  @Option(
      names = "--escalate-seconds",
      paramLabel = "PRIORITY=S",
      split = ",",
      description =
          "When an unanswered alarm escalates (default: high=60,medium=180,technical=600).")
  private Map<String, Integer> escalateSeconds = new HashMap<>();

  @Option(
      names = "--remind-seconds",
      paramLabel = "PRIORITY=S",
      split = ",",
      description =
          "When an answered alarm that goes on comes back (default: high=180,medium=600,technical=1800).")
  private Map<String, Integer> remindSeconds = new HashMap<>();

  @Option(
      names = "--admin-link",
      description = "Only print a one-time login link for 'admin'. The board may be running.")
  private boolean adminLink;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    if (adminLink) {
      out.println(Board.adminLink(dataDir, host, port));
      return 0;
    }
    Patience patience = new Patience(byPriority(escalateSeconds), byPriority(remindSeconds));
    InfluxSettings influx =
        influxUrl == null ? null : new InfluxSettings(influxUrl, influxDatabase, 0);
    // A board that has run before comes back during an outage, to show its alarms and say so.
    KafkaSettings source = Board.hasRunIn(dataDir) ? kafka.settings() : kafka.connect();
    try (Lifetime lifetime = new Lifetime();
        Board board =
            Board.start(new BoardSettings(source, dataDir, host, port, influx, patience))) {
      out.println("ready board=" + board.url());
      board.firstAdminLink().ifPresent(link -> out.println("Log in as admin, once, at " + link));
      out.flush();
      lifetime.await();
    }
    return 0;
  }

  private static Map<Priority, Integer> byPriority(Map<String, Integer> byLabel) {
    Map<Priority, Integer> waits = new EnumMap<>(Priority.class);
    byLabel.forEach(
        (label, seconds) -> waits.put(Labels.parse(Priority.class, "priority", label), seconds));
    return waits;
  }
}
