package org.plumbline.influx;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import okhttp3.Credentials;
import okhttp3.FormBody;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import org.plumbline.domain.InputException;

/**
 * HTTP to one database, with its login. InfluxQL goes through here and not through the Java client,
 * whose InfluxQL calls can neither bind parameters nor stream an answer.
 */
final class Connection implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String ROWS_A_CHUNK = "2000";

  private final InfluxSettings settings;
  private final OkHttpClient http;

  Connection(InfluxSettings settings, Map<String, String> environment) {
    this.settings = settings;
    OkHttpClient.Builder builder =
        new OkHttpClient.Builder()
            .connectTimeout(Duration.ofSeconds(3))
            .readTimeout(Duration.ofSeconds(60))
            // A redirect turns a POST into a GET, and its answer could pass for a stored batch.
            .followRedirects(false);
    authorization(environment)
        .ifPresent(
            value ->
                builder.addInterceptor(
                    chain ->
                        chain.proceed(
                            chain.request().newBuilder().header("Authorization", value).build())));
    http = builder.build();
  }

  private static Optional<String> authorization(Map<String, String> environment) {
    String token = environment.getOrDefault(InfluxSettings.TOKEN, "").strip();
    if (!token.matches("\\p{Graph}*")) {
      throw new InputException(InfluxSettings.TOKEN + " holds a character that no token has");
    }
    if (!token.isEmpty()) {
      return Optional.of("Token " + token);
    }
    String user = environment.getOrDefault(InfluxSettings.USER, "");
    String password = environment.getOrDefault(InfluxSettings.PASSWORD, "");
    return user.isEmpty()
        ? Optional.empty()
        : Optional.of(Credentials.basic(user, password, StandardCharsets.UTF_8));
  }

  OkHttpClient http() {
    return http;
  }

  HttpUrl.Builder route(String name) {
    return HttpUrl.get(settings.url())
        .newBuilder()
        .addPathSegment(name)
        .addQueryParameter("db", settings.database());
  }

  boolean answers() {
    Request ping = new Request.Builder().url(route("ping").build()).build();
    try (Response response = http.newCall(ping).execute()) {
      return response.isSuccessful();
    } catch (IOException e) {
      return false;
    }
  }

  /** Runs a query and passes its rows on as they arrive, so an answer of any size fits. */
  void select(String query, Map<String, String> parameters, Consumer<Row> rows) throws IOException {
    HttpUrl url =
        route("query")
            .addQueryParameter("q", query)
            .addQueryParameter("params", JSON.writeValueAsString(parameters))
            .addQueryParameter("epoch", "ms")
            .addQueryParameter("chunked", "true")
            .addQueryParameter("chunk_size", ROWS_A_CHUNK)
            .build();
    send(new Request.Builder().url(url).build(), rows);
  }

  /** Runs a statement that changes something. */
  void execute(String statement) throws IOException {
    FormBody form = new FormBody.Builder().add("q", statement).build();
    send(new Request.Builder().url(route("query").build()).post(form).build(), row -> {});
  }

  private void send(Request request, Consumer<Row> rows) throws IOException {
    try (Response response = call(request);
        MappingIterator<JsonNode> chunks =
            JSON.readerFor(JsonNode.class)
                .readValues(Objects.requireNonNull(response.body()).byteStream())) {
      while (chunks.hasNextValue()) {
        JsonNode result = chunks.nextValue().path("results").path(0);
        if (result.has("error")) {
          throw failure("says: " + result.get("error").asText());
        }
        result.path("series").forEach(series -> Row.each(series, rows));
      }
    } catch (JsonProcessingException e) {
      throw failure("gave an answer that is not InfluxDB's; check the URL");
    }
  }

  private Response call(Request request) throws IOException {
    Response response;
    try {
      response = http.newCall(request).execute();
    } catch (IOException e) {
      throw failure("does not answer (" + e.getMessage() + "); check that it runs, and the URL");
    }
    if (response.isSuccessful()) {
      return response;
    }
    try (response) {
      if (response.code() == 401 || response.code() == 403) {
        throw failure(
            "refuses the login; check %s, or %s and %s"
                .formatted(InfluxSettings.TOKEN, InfluxSettings.USER, InfluxSettings.PASSWORD));
      }
      throw failure("answers " + response.code() + ": " + response.peekBody(200).string().strip());
    }
  }

  private IOException failure(String what) {
    return new IOException("InfluxDB at " + settings.url() + " " + what);
  }

  @Override
  public void close() {
    http.connectionPool().evictAll();
  }
}
