package org.plumbline.influx;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import org.plumbline.testing.Needs;

/** A real InfluxDB that answers nobody without a login. */
public final class GuardedInflux implements AutoCloseable {
  private static final String USER = "archive";

  private final String password = UUID.randomUUID().toString();
  private final Path folder;
  private final InfluxSettings settings;
  private Process server;

  public GuardedInflux(Path folder) throws IOException {
    this.folder = folder;
    try (LocalInflux open = LocalInflux.start(Needs.program("influxd"), folder);
        Connection connection = new Connection(open.settings(), Map.of())) {
      settings = open.settings();
      connection.execute(
          "CREATE USER %s WITH PASSWORD '%s' WITH ALL PRIVILEGES".formatted(USER, password));
    }
    start();
  }

  public void start() throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Needs.program("influxd").toString(), "run", "-config", "influxd.conf")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("influxd.log").toFile());
    builder.environment().put("INFLUXDB_HTTP_AUTH_ENABLED", "true");
    server = builder.start();
    try (Connection connection = new Connection(settings, Map.of())) {
      await().atMost(Duration.ofMinutes(2)).until(connection::answers);
    }
  }

  public InfluxSettings settings() {
    return settings;
  }

  /** The environment variables that let a process in. */
  public Map<String, String> login() {
    return Map.of(InfluxSettings.USER, USER, InfluxSettings.PASSWORD, password);
  }

  public String password() {
    return password;
  }

  public History history() {
    return new History(settings, login());
  }

  /** Kills the server, which {@link #start} brings back with its data and port. */
  @Override
  public void close() {
    server.destroyForcibly().onExit().join();
  }
}
