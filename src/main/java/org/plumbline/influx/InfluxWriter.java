package org.plumbline.influx;

import com.influxdb.client.InfluxDBClient;
import com.influxdb.client.InfluxDBClientFactory;
import com.influxdb.client.InfluxDBClientOptions;
import com.influxdb.client.domain.WritePrecision;
import com.influxdb.exceptions.InfluxException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import okhttp3.HttpUrl;
import okhttp3.Interceptor;

/**
 * Writes batches and waits for each answer. The client's background writer is not used, because it
 * drops points in an outage.
 */
public final class InfluxWriter implements AutoCloseable {
  /** How one attempt went. */
  public enum Outcome {
    STORED,
    /** Some points can never be stored, and the rest are. Sending it again would change nothing. */
    REFUSED,
    /** The batch is more than the server, or a proxy before it, takes at once. */
    TOO_LARGE,
    /** The database is not there. */
    NO_DATABASE,
    /** An outage or a refused login: the same batch may work later. */
    UNAVAILABLE
  }

  /** The outcome of an attempt, with the server's words if it failed. */
  public record Answer(Outcome outcome, String detail) {}

  /** A refusal quotes every bad line. */
  private static final int LONGEST_DETAIL = 300;

  private final InfluxSettings settings;
  private final Connection connection;
  private final InfluxDBClient client;

  /** Nothing is sent until the first call. */
  public InfluxWriter(InfluxSettings settings) {
    this(settings, System.getenv());
  }

  InfluxWriter(InfluxSettings settings, Map<String, String> environment) {
    this.settings = settings;
    connection = new Connection(settings, environment);
    // The client posts to /api/v2/write, which 1.6 lacks. Every version has /write.
    HttpUrl write = connection.route("write").build();
    Interceptor reroute = chain -> chain.proceed(chain.request().newBuilder().url(write).build());
    client =
        InfluxDBClientFactory.create(
            InfluxDBClientOptions.builder()
                .url(settings.url())
                .okHttpClient(connection.http().newBuilder().addInterceptor(reroute))
                .org("-")
                .bucket(settings.database())
                .build());
  }

  /** Creates the database if it is missing and sets its retention. Only 1.x can, as an admin. */
  public void createDatabase() throws IOException {
    connection.execute("CREATE DATABASE \"%s\"".formatted(settings.database()));
    if (settings.retentionDays() > 0) {
      connection.execute(
          "ALTER RETENTION POLICY autogen ON \"%s\" DURATION %dd SHARD DURATION 1d"
              .formatted(settings.database(), settings.retentionDays()));
    }
  }

  /** Makes one attempt to store lines that {@link Points} gave. */
  public Answer write(List<String> lines) {
    try {
      client.getWriteApiBlocking().writeRecords(WritePrecision.NS, lines);
      return new Answer(Outcome.STORED, "");
    } catch (InfluxException e) {
      Outcome outcome =
          switch (e.status()) {
            case 400, 422 -> Outcome.REFUSED;
            case 404 -> Outcome.NO_DATABASE;
            case 413 -> Outcome.TOO_LARGE;
            default -> Outcome.UNAVAILABLE;
          };
      String detail = Objects.requireNonNullElse(e.getMessage(), "status " + e.status());
      return new Answer(outcome, detail.substring(0, Math.min(detail.length(), LONGEST_DETAIL)));
    }
  }

  @Override
  public void close() {
    client.close();
    connection.close();
  }
}
