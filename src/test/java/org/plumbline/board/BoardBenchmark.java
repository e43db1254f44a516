package org.plumbline.board;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.flink.util.FileUtils;
import org.plumbline.board.fixtures.Browser;
import org.plumbline.board.fixtures.Outputs;
import org.plumbline.domain.Alert;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Heartbeat;
import org.plumbline.domain.Limits;
import org.plumbline.domain.Person;
import org.plumbline.domain.RegistryChange.PutPerson;
import org.plumbline.kafka.Publisher;
import org.plumbline.kafka.RegistryStore;
import org.plumbline.testing.TestKafka;

/**
 * Measures 200 live beds on one screen, and the time from handing an alert to Kafka until Chromium
 * has drawn it. This program stands in for the monitor job. Give a file name for a screenshot.
 */
public final class BoardBenchmark {
  private static final int BEDS = 200;
  private static final long QUIET_SECONDS = 15;
  private static final int WARM_UP_ALERTS = 10;
  private static final int ALERTS = 100;

  /** A timer set from an animation frame runs once that frame has been painted. */
  private static final String WATCH =
      """
      window.drawnMs = {};
      window.frameGapsMs = [];
      new MutationObserver(() => document.querySelectorAll('[data-alert]').forEach(card =>
        requestAnimationFrame(() => setTimeout(() => drawnMs[card.dataset.alert] ??= Date.now()))))
        .observe(document.querySelector('.alarm-list'), {childList: true});
      let last = performance.now();
      (function frame() {
        frameGapsMs.push(performance.now() - last);
        last = performance.now();
        requestAnimationFrame(frame);
      })();
      """;

  private BoardBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("plumbline-board");
    ScheduledExecutorService monitor = Executors.newSingleThreadScheduledExecutor();
    try (TestKafka kafka = new TestKafka();
        Board board =
            Board.start(new BoardSettings(kafka.settings(), folder, "127.0.0.1", 0, null));
        Browser browser = new Browser(1920, 1080)) {
      Publisher publisher = kafka.publisher();
      List<String> ids = IntStream.rangeClosed(1, BEDS).mapToObj(String::valueOf).toList();
      RegistryStore.put(publisher, ids.stream().map(BoardBenchmark::admission).toList());
      board.nameFictionally(ids);
      monitor.scheduleAtFixedRate(() -> report(ids, publisher), 0, 1, TimeUnit.SECONDS);
      browser.open(board.adminLink());
      browser.awaitText(".page-head", BEDS + " of " + BEDS + " beds live");
      double cpuSeconds = browser.cpuSeconds();
      Thread.sleep(QUIET_SECONDS * 1000);
      long cpuMs = Math.round(1000 * (browser.cpuSeconds() - cpuSeconds) / QUIET_SECONDS);
      System.out.println("the page's main thread: " + cpuMs + " ms of CPU a second");
      browser.run(WATCH);
      raiseAlerts("warm-up-", WARM_UP_ALERTS, publisher, browser);
      browser.run("frameGapsMs.length = 0");
      print("alert to screen", raiseAlerts("alert-", ALERTS, publisher, browser));
      List<?> gaps = (List<?>) browser.run("return frameGapsMs");
      print("between frames", gaps.stream().map(gap -> ((Number) gap).doubleValue()).toList());
      System.out.println(
          "load average: " + ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
      if (args.length > 0) {
        browser.screenshot(Path.of(args[0]));
      }
    } finally {
      monitor.shutdownNow();
      FileUtils.deleteDirectory(folder.toFile());
    }
  }

  private static PutPerson admission(String id) {
    return new PutPerson(
        new Person(id, "East", id, null, null, null, false, false, Limits.DEFAULT));
  }

  private static void report(List<String> ids, Publisher publisher) {
    long nowMs = System.currentTimeMillis();
    ids.forEach(id -> publisher.send(Outputs.standing(id, nowMs / 1000 * 1000 - 1000)));
    publisher.send(new Heartbeat(nowMs, 0, 1, 0));
  }

  /** Each alert comes at a random moment, and moves a random bed to the top. */
  private static List<Double> raiseAlerts(
      String prefix, int count, Publisher publisher, Browser browser) throws InterruptedException {
    Random random = new Random(1);
    List<Double> latenciesMs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Thread.sleep(random.nextInt(1000));
      String subject = String.valueOf(1 + random.nextInt(BEDS));
      Alert alert =
          Outputs.alert(prefix + i, subject, AlertType.RISING, System.currentTimeMillis());
      publisher.send(alert);
      String drawn = "return drawnMs[arguments[0]] ?? null";
      browser.await("the alert", () -> browser.run(drawn, alert.id()) != null);
      latenciesMs.add(((Number) browser.run(drawn, alert.id())).doubleValue() - alert.timeMs());
      publisher.send(Outputs.revised(alert, null, System.currentTimeMillis()));
    }
    return latenciesMs;
  }

  private static void print(String what, List<Double> valuesMs) {
    List<Double> sorted = valuesMs.stream().sorted().toList();
    int n = sorted.size();
    System.out.printf(
        Locale.ROOT,
        "%s: n %d, median %.0f ms, 95%% %.0f ms, 99%% %.0f ms, longest %.0f ms%n",
        what,
        n,
        sorted.get(n / 2),
        sorted.get((int) Math.ceil(0.95 * n) - 1),
        sorted.get((int) Math.ceil(0.99 * n) - 1),
        sorted.get(n - 1));
  }
}
