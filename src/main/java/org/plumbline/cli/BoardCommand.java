package org.plumbline.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.plumbline.board.Board;
import org.plumbline.board.BoardSettings;
import org.plumbline.influx.InfluxSettings;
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
      defaultValue = "plumbline-data",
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
      names = "--admin-link",
      description = "Only print a one-time login link for 'admin'. The board may be running.")
  private boolean adminLink;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    if (adminLink) {
      out.println(Board.adminLink(dataDir, host, port));
      return 0;
    }
    InfluxSettings influx =
        influxUrl == null ? null : new InfluxSettings(influxUrl, influxDatabase, 0);
    try (Board board =
        Board.start(new BoardSettings(kafka.connect(), dataDir, host, port, influx))) {
      Runtime.getRuntime().addShutdownHook(new Thread(board::close));
      board.firstAdminLink().ifPresent(link -> out.println("log in once, as admin: " + link));
      out.println("ready: the board is at " + board.url());
      out.flush();
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return 0;
  }
}
