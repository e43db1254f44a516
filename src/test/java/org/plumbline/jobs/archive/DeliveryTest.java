package org.plumbline.jobs.archive;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.flink.metrics.Counter;
import org.apache.flink.metrics.SimpleCounter;
import org.apache.flink.metrics.groups.UnregisteredMetricsGroup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.influx.InfluxSettings;
import org.plumbline.influx.InfluxWriter;

/** The answers that a healthy InfluxDB cannot be made to give, from a stand-in. */
class DeliveryTest {
  private final Queue<Integer> statuses = new ConcurrentLinkedQueue<>();
  private final List<String> bodies = new CopyOnWriteArrayList<>();
  private final Map<String, Counter> counters = new HashMap<>();
  private HttpServer server;
  private Delivery delivery;

  @BeforeEach
  void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/write", this::answer);
    server.start();
    InfluxSettings settings =
        InfluxSettings.at("http://127.0.0.1:" + server.getAddress().getPort());
    delivery =
        new Delivery(
            new InfluxWriter(settings),
            0,
            new UnregisteredMetricsGroup() {
              @Override
              public Counter counter(String name) {
                return counters.computeIfAbsent(name, unused -> new SimpleCounter());
              }
            });
  }

  @AfterEach
  void stop() {
    delivery.close();
    server.stop(0);
  }

  @Test
  void aRefusedBatchIsCountedAndNotedButNeverSentAgain() throws InterruptedException {
    statuses.add(400);
    delivery.deliver(List.of("a", "b"));

    assertThat(bodies).hasSize(2).startsWith("a\nb");
    assertThat(bodies.get(1)).startsWith("sink_error,outcome=refused");
    assertThat(counters.get("influxRefusedBatches").getCount()).isEqualTo(1);
  }

  @Test
  void overloadAndARefusedLoginAreWaitedOut() throws InterruptedException {
    statuses.addAll(List.of(503, 429, 401));
    delivery.deliver(List.of("a"));

    assertThat(bodies).hasSize(5).startsWith("a", "a", "a", "a");
    assertThat(bodies.get(4)).startsWith("sink_error,outcome=unavailable");
    assertThat(counters.get("influxRetries").getCount()).isEqualTo(3);
    assertThat(counters.get("influxPointsSent").getCount()).isEqualTo(1);
  }

  @Test
  void aBatchThatIsTooLargeIsHalvedInOrder() throws InterruptedException {
    statuses.addAll(List.of(413, 204, 413));
    delivery.deliver(List.of("a", "b", "c"));

    assertThat(bodies).containsExactly("a\nb\nc", "a", "b\nc", "b", "c");
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      bodies.add(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
      exchange.sendResponseHeaders(Objects.requireNonNullElse(statuses.poll(), 204), -1);
    }
  }
}
