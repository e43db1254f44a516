package org.plumbline.influx;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An {@code influxd} 1.x of our own: on loopback, reporting to nobody, its files in one folder. */
public final class LocalInflux implements AutoCloseable {
  /** What to tell someone for whom {@link #program} finds nothing. */
  public static final String HOW_TO_GET =
      "install InfluxDB 1.x (Debian, Ubuntu: apt install influxdb; macOS: brew install influxdb@1),"
          + " or name a server with --influx-url";

  private static final Duration START_LIMIT = Duration.ofMinutes(2);
  private static final long STOP_LIMIT_SECONDS = 15;
  private static final Pattern HTTP_PORT = Pattern.compile("\\[http]\\s+bind-address = .*:(\\d+)");

  // Debian's build spells the reporting switch one way and InfluxData's the other.
  private static final String CONFIG =
      """
      reporting-enabled = false
      reporting-disabled = true
      bind-address = "127.0.0.1:%d"
      [meta]
      dir = "meta"
      [data]
      dir = "data"
      wal-dir = "wal"
      query-log-enabled = false
      [monitor]
      store-enabled = false
      [logging]
      level = "warn"
      [http]
      bind-address = "127.0.0.1:%d"
      log-enabled = false
      pprof-enabled = false
      """;

  private final ProcessHandle process;
  private final InfluxSettings settings;

  private LocalInflux(ProcessHandle process, int port) {
    this.process = process;
    this.settings = onPort(port);
  }

  /** The {@code influxd} on the PATH. */
  public static Optional<Path> program() {
    return onPath("influxd");
  }

  private static Optional<Path> onPath(String name) {
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
    return Arrays.stream(path.split(File.pathSeparator))
        .map(folder -> Path.of(folder, name).toAbsolutePath())
        .filter(Files::isExecutable)
        .findFirst();
  }

  /**
   * Starts a server on the data in {@code folder}, and waits until its database exists. It takes
   * the port that it had last time if that is free, so that Grafana still finds it. A server that a
   * killed run left on this folder is stopped first.
   */
  public static LocalInflux start(Path program, Path folder) throws IOException {
    Path home = Files.createDirectories(folder).toRealPath();
    serverOf(home).ifPresent(LocalInflux::stop);
    int port;
    try (ServerSocket http = reserve(lastPort(home));
        ServerSocket backup = reserve(0)) {
      port = http.getLocalPort();
      Files.writeString(config(home), CONFIG.formatted(backup.getLocalPort(), port));
    }
    Path log = home.resolve("influxd.log");
    ProcessBuilder builder =
        new ProcessBuilder(command(program, home))
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    // These would override the file, and could open the server to the network.
    builder.environment().keySet().removeIf(name -> name.startsWith("INFLUXD"));
    LocalInflux server = new LocalInflux(builder.start().toHandle(), port);
    try (InfluxWriter writer = new InfluxWriter(server.settings, Map.of())) {
      Files.writeString(home.resolve("influxd.pid"), Long.toString(server.process.pid()));
      server.awaitAnswer(log);
      writer.createDatabase();
      return server;
    } catch (IOException e) {
      server.close();
      throw e;
    }
  }

  /** Where the server that works on {@code folder} listens, if one does. */
  public static Optional<InfluxSettings> runningIn(Path folder) throws IOException {
    Path home = folder.toRealPath();
    return serverOf(home).isPresent() ? Optional.of(onPort(lastPort(home))) : Optional.empty();
  }

  public InfluxSettings settings() {
    return settings;
  }

  @Override
  public void close() {
    stop(process);
  }

  /**
   * Where there is {@code setsid}, the server gets a session of its own, so that Ctrl-C does not
   * stop it before the archive job's last batch. It then ends when this process does, however that
   * happens, because its standard input closes.
   */
  private static List<String> command(Path program, Path home) {
    List<String> command = new ArrayList<>();
    String tether = "exec 3<&0; (read -r line <&3; kill 0) & exec \"$@\"";
    onPath("setsid")
        .ifPresent(setsid -> command.addAll(List.of(setsid.toString(), "sh", "-c", tether, "sh")));
    command.add(program.toString());
    command.addAll(arguments(home));
    return command;
  }

  private static List<String> arguments(Path home) {
    return List.of("run", "-config", config(home).toString());
  }

  private void awaitAnswer(Path log) throws IOException {
    Instant deadline = Instant.now().plus(START_LIMIT);
    try (Connection connection = new Connection(settings, Map.of())) {
      while (!connection.answers()) {
        if (!process.isAlive() || Instant.now().isAfter(deadline)) {
          throw new IOException("influxd did not start (see " + log + "); " + HOW_TO_GET);
        }
        Thread.sleep(50);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while influxd was starting");
    }
  }

  private static void stop(ProcessHandle process) {
    process.destroy();
    process.onExit().completeOnTimeout(process, STOP_LIMIT_SECONDS, TimeUnit.SECONDS).join();
    // A killed server recovers from its write-ahead log.
    process.destroyForcibly();
  }

  /** Process ids are reused, so the process must also name this folder's configuration. */
  private static Optional<ProcessHandle> serverOf(Path home) throws IOException {
    Path file = home.resolve("influxd.pid");
    String pid = Files.exists(file) ? Files.readString(file).strip() : "";
    if (!pid.matches("\\d{1,18}")) {
      return Optional.empty();
    }
    return ProcessHandle.of(Long.parseLong(pid))
        .filter(
            found -> found.info().arguments().map(List::of).equals(Optional.of(arguments(home))));
  }

  private static int lastPort(Path home) throws IOException {
    Matcher port =
        HTTP_PORT.matcher(Files.exists(config(home)) ? Files.readString(config(home)) : "");
    return port.find() ? Integer.parseInt(port.group(1)) : 0;
  }

  private static ServerSocket reserve(int wishedPort) throws IOException {
    try {
      return new ServerSocket(wishedPort, 1, InetAddress.getLoopbackAddress());
    } catch (IOException taken) {
      return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    }
  }

  private static Path config(Path home) {
    return home.resolve("influxd.conf");
  }

  private static InfluxSettings onPort(int port) {
    return InfluxSettings.at("http://127.0.0.1:" + port);
  }
}
