package org.plumbline.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.domain.InputException;
import org.plumbline.jobs.monitor.MonitorJobSettings;

class SettingsFileTest {
  @TempDir Path folder;

  private static MonitorJobSettings read(Path file) {
    return SettingsFile.read(file, MonitorJobSettings.class, MonitorJobSettings.DEFAULT);
  }

  private MonitorJobSettings read(String yaml) throws IOException {
    return read(Files.writeString(folder.resolve("monitor.yaml"), yaml));
  }

  @Test
  void anEmptyFileGivesTheDefaults() throws IOException {
    assertThat(read("# nothing\n")).isEqualTo(MonitorJobSettings.DEFAULT);
  }

  @Test
  void aFileNeedOnlySayWhatDiffers() throws IOException {
    MonitorJobSettings settings =
        read("flink: {parallelism: 3}\nkafka:\n  properties: {linger.ms: 20}");

    assertThat(settings.flink().parallelism()).isEqualTo(3);
    assertThat(settings.flink().checkpointSeconds()).isEqualTo(10);
    assertThat(settings.kafka().producer()).containsEntry("linger.ms", "20");
  }

  @Test
  void markedUnicodeIsReadAndAnotherEncodingIsNamedAsTheFault() throws IOException {
    Path file = folder.resolve("monitor.yaml");
    String yaml = "silence_ms: 9000 # café";
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      assertThat(read(Files.writeString(file, "\uFEFF" + yaml, charset)).silenceMs())
          .isEqualTo(9000);
    }
    Files.writeString(file, yaml, StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> read(file)).hasMessageContaining("save it as UTF-8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          flink: {paralelism: 3}        | flink.paralelism is not a setting; the choices there are
          flink: {parallelism: 0}       | parallelism is 0
          flink: {parallelism: many}    | flink.parallelism has a value of the wrong kind
          kafka: localhost              | kafka has a value of the wrong kind
          kafka: {bootstrap: localhost} | is not HOST:PORT
          silence_ms: 10                | a larger silence_ms
          kafka: {bootstrap: [secret    | monitor.yaml:1: not valid YAML
          just words                    | holds no settings
          """)
  void aMistakeIsNamed(String yaml, String message) {
    assertThatThrownBy(() -> read(yaml))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("monitor.yaml", message)
        .hasMessageNotContaining("secret");
  }
}
