package org.plumbline.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.domain.Labels;
import org.plumbline.jobs.cluster.JobKind;

class SettingsPageTest {
  private static final ObjectMapper JSON =
      new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);

  @ParameterizedTest
  @EnumSource
  void thePageHasEverySettingWithItsDefaultAndNoOther(JobKind kind) throws IOException {
    Map<String, String> defaults = new TreeMap<>();
    flatten("", JSON.valueToTree(kind.job(null)).path("settings"), defaults);

    Map<String, String> documented =
        Arrays.stream(Files.readString(Path.of("docs/settings.md")).split("\n## "))
            .filter(part -> part.startsWith("Every job") || part.startsWith(Labels.of(kind)))
            .flatMap(String::lines)
            .filter(line -> line.startsWith("| `"))
            .map(row -> row.split("`"))
            .collect(Collectors.toMap(cells -> cells[1], cells -> cells[3]));

    assertThat(documented).isNotEmpty().containsExactlyInAnyOrderEntriesOf(defaults);
  }

  @ParameterizedTest
  @EnumSource
  void theShippedFileShowsTheDefaults(JobKind kind) {
    assertThat(kind.job(Path.of("jobs", Labels.of(kind) + ".yaml"))).isEqualTo(kind.job(null));
  }

  private static void flatten(String path, JsonNode node, Map<String, String> leaves) {
    if (node.isEmpty()) {
      leaves.put(path.substring(1), node.isObject() ? "{}" : node.asText());
    }
    node.forEachEntry((name, child) -> flatten(path + "." + name, child, leaves));
  }
}
