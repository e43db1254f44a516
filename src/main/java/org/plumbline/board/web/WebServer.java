package org.plumbline.board.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.json.JavalinJackson;
import io.javalin.util.JavalinException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;
import org.plumbline.board.store.Json;
import org.plumbline.board.ward.Health;
import org.plumbline.domain.InputException;
import org.plumbline.influx.History;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The board's HTTP server. */
public final class WebServer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(WebServer.class);
  private static final String PAGES = "/org/plumbline/board/pages/";
  private static final Map<String, String> FOLDERS =
      Map.of(
          "/assets", "/org/plumbline/board/assets",
          "/uplot", "/META-INF/resources/webjars/uplot/1.6.30");
  private static final String CONTENT_SECURITY_POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
          + " connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
  private static final int LARGEST_BODY_BYTES = 32 * 1024;

  record Problem(String error) {}

  record Readiness(Health health) {}

  private final Parts parts;
  private final LiveFeed feed;
  private final Javalin javalin;

  /** Starts serving. Port 0 takes a free one. */
  public WebServer(Parts parts, @Nullable History history, String host, int port) {
    this.parts = parts;
    this.feed = new LiveFeed(parts);
    this.javalin =
        Javalin.create(
            config -> {
              configure(config);
              route(config.routes, history);
              explainFailures(config.routes);
            });
    try {
      javalin.start(host, port);
    } catch (JavalinException e) {
      throw new InputException(
          "the board cannot listen on " + host + ":" + port + "; choose a free port", e);
    }
  }

  public int port() {
    return javalin.port();
  }

  /** Each route under {@code /api} as its method and path, to hold the manual to. */
  List<String> apiRoutes() {
    return javalin.unsafe.internalRouter.allHttpHandlers().stream()
        .map(handler -> handler.endpoint)
        .filter(endpoint -> endpoint.path.startsWith("/api"))
        .map(endpoint -> endpoint.method.name() + " " + endpoint.path)
        .toList();
  }

  @Override
  public void close() {
    feed.stop();
    javalin.stop();
  }

  private static void configure(JavalinConfig config) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.maxRequestSize = LARGEST_BODY_BYTES;
    config.http.prefer405over404 = true;
    config.http.compressionStrategy = CompressionStrategy.NONE;
    config.jetty.threadPool = new QueuedThreadPool(LiveFeed.MOST_FEEDS + 100, 4);
    config.jsonMapper(new JavalinJackson(Json.MAPPER, false));
    FOLDERS.forEach(
        (path, folder) ->
            config.staticFiles.add(
                files -> {
                  files.hostedPath = path;
                  files.directory = folder;
                  files.headers = Map.of("Cache-Control", "no-cache");
                }));
  }

  private void route(RoutesConfig routes, @Nullable History history) {
    routes.before(WebServer::protect);
    routes.get("/", this::page);
    routes.get("/health/live", context -> context.result("ok"));
    routes.get("/health/ready", this::readiness);
    Api api = new Api(routes, parts);
    new LoginRoutes(parts).addTo(routes, api);
    feed.addTo(api);
    new AlarmRoutes(parts).addTo(api);
    new SubjectRoutes(parts).addTo(api);
    new TrialRoutes(parts).addTo(api);
    new HistoryRoutes(parts, history).addTo(api);
    new DeviceRoutes(parts).addTo(api);
    new AccountRoutes(parts).addTo(api);
    new WebhookRoutes(parts).addTo(api);
  }

  private static void protect(Context context) {
    context.header("Content-Security-Policy", CONTENT_SECURITY_POLICY);
    context.header("X-Content-Type-Options", "nosniff");
    context.header("Referrer-Policy", "no-referrer");
    context.header("Cache-Control", "no-store");
  }

  private void page(Context context) {
    boolean loggedIn = SessionCookie.find(context, parts.sessions()).isPresent();
    String page = PAGES + (loggedIn ? "board.html" : "login.html");
    context
        .contentType("text/html; charset=utf-8")
        .result(Objects.requireNonNull(WebServer.class.getResourceAsStream(page)));
  }

  private void readiness(Context context) {
    Health health = parts.pipeline().health();
    context
        .status(health == Health.OK ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE)
        .json(new Readiness(health));
  }

  private static void explainFailures(RoutesConfig routes) {
    routes.exception(
        HttpResponseException.class, (e, context) -> refuse(context, e.getStatus(), e));
    routes.exception(InputException.class, (e, context) -> refuse(context, 400, e));
    routes.exception(
        UncheckedIOException.class,
        (e, context) -> refuse(context, 503, Objects.requireNonNull(e.getCause())));
    routes.exception(
        Exception.class,
        (e, context) -> {
          LOG.error("{} {} failed", context.method(), context.path(), e);
          context.status(500).json(new Problem("the board failed; its log says why"));
        });
  }

  private static void refuse(Context context, int status, Throwable reason) {
    context.status(status).json(new Problem(String.valueOf(reason.getMessage())));
  }
}
