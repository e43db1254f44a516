package org.plumbline.influx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.plumbline.domain.Output;
import org.plumbline.testing.Needs;

/** A real InfluxDB for one test class: {@code @RegisterExtension static final TestInflux}. */
public final class TestInflux implements BeforeAllCallback, AfterAllCallback {
  private Path folder;
  private LocalInflux server;
  private History history;

  @Override
  public void beforeAll(ExtensionContext context) throws IOException {
    Needs.program("influxd");
    folder = Files.createTempDirectory("influx");
    start();
    history = new History(settings());
  }

  @Override
  public void afterAll(ExtensionContext context) throws IOException {
    if (history != null) {
      history.close();
      stop();
      FileUtils.deleteDirectory(folder.toFile());
    }
  }

  /** Begins an outage. */
  public void stop() {
    server.close();
  }

  /** Ends an outage: the server is back, on its port and with its data. */
  public void start() throws IOException {
    server = LocalInflux.start(Needs.program("influxd"), folder);
  }

  public InfluxSettings settings() {
    return server.settings();
  }

  public History history() {
    return history;
  }

  /** Stores outputs as the archive job would. */
  public void store(List<? extends Output> outputs) {
    try (InfluxWriter writer = new InfluxWriter(settings())) {
      assertThat(writer.write(outputs.stream().flatMap(each -> Points.of(each).stream()).toList()))
          .isEqualTo(new InfluxWriter.Answer(InfluxWriter.Outcome.STORED, ""));
    }
  }

  /** The rows of any InfluxQL query. */
  public List<Row> query(String influxQl) throws IOException {
    List<Row> rows = new ArrayList<>();
    try (Connection connection = new Connection(settings(), Map.of())) {
      connection.select(influxQl, Map.of(), rows::add);
    }
    return rows;
  }
}
