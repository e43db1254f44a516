package org.plumbline.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.simulator.Scenario;
import org.plumbline.simulator.Study;
import org.plumbline.testing.Cli;
import org.plumbline.testing.Release;

class InstalledIT {
  private static Installation installed;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws IOException {
    installed = Installation.in(folder);
  }

  @Test
  void theDemonstrationRuns() throws IOException {
    Object[] args = "demo --patients 3 --seconds 4 --kafka-port 0 --board-port 0".split(" ");

    Cli demo = installed.start(Map.of(), args).finish();

    assertThat(demo.status()).as(demo.err()).isZero();
    assertThat(demo.out()).startsWith("ready").contains("Summary: 3 people");
    assertThat(demo.err()).doesNotContain("Exception", "building");
  }

  @Test
  void analyzeFindsAFallUnderTheUsersOwnHeapAndCollector() throws IOException {
    Study.write(List.of(Scenario.FALL.person(1, 1)), installed.work().resolve("study"));
    Map<String, String> small = Map.of("JAVA_TOOL_OPTIONS", "-Xmx64m -XX:+UseSerialGC");

    Cli run = installed.start(small, "analyze", "study/manifest.csv", "--out", "found").finish();

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(installed.work().resolve("found/alerts.csv")).content().contains(",fall,high,");
  }

  @Test
  void theLauncherWorksThroughALink() throws IOException {
    Path link = installed.work().resolve("link");
    Files.createSymbolicLink(link, installed.home().resolve("bin/plumbline"));

    Cli run = new Program(installed.work(), Map.of(), List.of(link, "--version")).finish();

    assertThat(run.out()).isEqualToIgnoringNewLines("plumbline " + Release.version());
  }

  @Test
  void theJobJarHasTheModelsAndNoRuntimeBrokerWebServerOrNativeLibrary() throws IOException {
    try (ZipFile jar = new ZipFile(installed.jobJar().toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName).toList())
          .contains("models/index.txt", "models/falls.model")
          .filteredOn(
              name ->
                  name.matches("(org/apache/flink/runtime|kafka/server|io/javalin|ai/djl)/.*")
                      || name.matches(".*\\.(so|dll|dylib|jnilib)"))
          .isEmpty();
    }
    assertThat(Files.size(installed.jobJar())).isLessThan(30 << 20);
  }
}
