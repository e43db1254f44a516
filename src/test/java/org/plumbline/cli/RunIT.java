package org.plumbline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.domain.Reject;
import org.plumbline.domain.SwayWindow;
import org.plumbline.kafka.Topic;
import org.plumbline.model.Model;
import org.plumbline.model.ModelFile;
import org.plumbline.model.ModelTask;
import org.plumbline.model.NaiveBayes;
import org.plumbline.model.Part;
import org.plumbline.testing.Cli;
import org.plumbline.testing.TestKafka;

/** {@code run monitor} alone against an outside Kafka, and the {@code model} commands. */
class RunIT {
  @TempDir Path folder;
  private int simulations;

  private static Model swayModel() {
    NaiveBayes bySize =
        new NaiveBayes(new float[][] {{0}, {9}}, new float[][] {{1}, {1}}, new float[2]);
    Part part =
        new Part("sway", "bayes", List.of("ap_range_deg"), 1, List.of("STAB", "DAP"), bySize);
    return Model.of(ModelTask.SWAY, Set.of(), Map.of(), List.of(part));
  }

  @Test
  void aRunningMonitorTakesANewModelAndRefusesADamagedOne() throws Exception {
    Model model = swayModel();
    Path file = folder.resolve("sway.model");
    ModelFile.write(model, file);
    byte[] damaged = Files.readAllBytes(file);
    damaged[damaged.length - 5] ^= 1;
    try (TestKafka kafka = new TestKafka()) {
      String address = kafka.settings().bootstrap();
      Path config = Files.writeString(folder.resolve("m.yaml"), "kafka:\n  bootstrap: " + address);
      FutureTask<Cli> run =
          new FutureTask<>(
              () -> Cli.run("run", "monitor", "--config", config, "--data-dir", folder));
      Thread thread = new Thread(run);
      thread.start();
      try {
        assertThat(modelNowUsed(kafka)).isEqualTo("rule");

        assertThat(Cli.run("model", "publish", file, "--kafka", address).status()).isZero();
        kafka.publisher().send(Topic.MODELS, model.id(), damaged);
        assertThat(kafka.await(Reject.class, r -> r.reason() == Reject.Reason.MODEL).detail())
            .contains("damaged");
        assertThat(modelNowUsed(kafka)).isEqualTo(model.id());
        assertThat(Cli.run("model", "show", "--kafka", address).out())
            .contains(model.id() + " (published)");

        assertThat(Cli.run("model", "withdraw", model.id(), "--kafka", address).status()).isZero();
        await().atMost(Duration.ofSeconds(60)).until(() -> modelNowUsed(kafka).equals("rule"));
      } finally {
        thread.interrupt();
        thread.join();
      }
      assertThat(run.get().out()).startsWith("ready");
      assertThat(run.get().status()).isZero();
    }
  }

  /** Simulates one person more than last time, and looks at the newcomer. */
  private String modelNowUsed(TestKafka kafka) {
    String address = kafka.settings().bootstrap();
    Cli.run(
        "simulate",
        "--scenario",
        "quiet",
        "--seconds",
        15,
        "--patients",
        ++simulations,
        "--speed",
        "max",
        "--kafka",
        address);
    String newcomer = "sim-%03d".formatted(simulations);
    return kafka.await(SwayWindow.class, window -> window.subject().equals(newcomer)).model();
  }

  @Test
  void mistakesAreFoundBeforeAnythingStarts() throws IOException {
    Path cutShort = Files.writeString(folder.resolve("cut.model"), "PLUMBMDL");

    assertThat(
            List.of(
                Cli.run("run", "sweeper"),
                Cli.run("run", "monitor", "--config", folder.resolve("absent.yaml")),
                Cli.run("model", "publish", cutShort),
                Cli.run("simulate", "--speed", "fast"),
                Cli.run("simulate", "--speed", "max"),
                Cli.run("simulate", "--kafka", "nowhere"),
                Cli.run("demo", "--patients", 0)))
        .allSatisfy(
            result -> {
              assertThat(result.status()).isEqualTo(2);
              assertThat(result.err()).hasLineCount(1);
            });
  }
}
