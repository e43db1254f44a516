package org.plumbline.jobs.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.flink.runtime.util.EnvironmentInformation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.domain.Labels;
import org.plumbline.testing.Release;

/** What can be held of the Docker and Kubernetes files where neither runs. */
class DeploymentFilesTest {
  private static final YAMLMapper YAML = new YAMLMapper();
  private static final Path COMPOSE = Path.of("docker/compose.yaml");

  @Test
  void composePublishesOnLoopbackPinsItsImagesAndHasNoPassword() throws IOException {
    JsonNode compose = YAML.readTree(COMPOSE.toFile());

    assertThat(compose.findValues("ports"))
        .isNotEmpty()
        .allSatisfy(ports -> assertThat(ports).allMatch(p -> p.asText().startsWith("127.0.0.1:")));
    assertThat(compose.findValuesAsText("image"))
        .allMatch(image -> image.matches(".+:\\d+\\.\\d+\\.\\d+"));
    assertThat(Files.readAllLines(COMPOSE))
        .filteredOn(line -> line.contains("PASSWORD"))
        .isNotEmpty()
        .allMatch(line -> line.matches(".*PASSWORD: \\$\\{\\w+:\\?.*}"));
  }

  @Test
  void theImagesHaveThisReleaseAndTheFlinkThatItWasBuiltFor() throws IOException {
    assertThat(COMPOSE)
        .content()
        .contains("plumbline:" + Release.version(), "plumbline-flink:" + Release.version());
    assertThat(Path.of("docker/Dockerfile"))
        .content()
        .contains("FROM flink:" + EnvironmentInformation.getVersion() + "-java17");
  }

  @ParameterizedTest
  @EnumSource
  void eachJobTakesTheSettingsThatItIsDeployedWith(JobKind kind, @TempDir Path folder)
      throws IOException {
    String name = Labels.of(kind) + ".yaml";
    JsonNode deployment = YAML.readTree(Path.of("jobs/kubernetes", name).toFile()).path("spec");
    JsonNode configMap =
        YAML.readTree(Files.readString(Path.of("jobs/kubernetes/common.yaml")).split("---")[1]);
    Path mounted = Files.writeString(folder.resolve(name), configMap.at("/data/" + name).asText());

    assertThat(deployment.path("image").asText()).endsWith(":" + Release.version());
    assertThat(deployment.at("/job/args"))
        .extracting(JsonNode::asText)
        .containsExactly(Labels.of(kind), "/etc/plumbline/" + name);
    assertThat(kind.job(mounted)).isNotEqualTo(kind.job(null));
    assertThat(kind.job(Path.of("docker/jobs", name))).isNotEqualTo(kind.job(null));
  }
}
