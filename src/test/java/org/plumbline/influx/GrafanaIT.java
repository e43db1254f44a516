package org.plumbline.influx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.domain.Alert;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Command;
import org.plumbline.domain.Risk;
import org.plumbline.embedded.LocalFlink;
import org.plumbline.jobs.archive.ArchiveJob;
import org.plumbline.jobs.archive.ArchiveSettings;
import org.plumbline.jobs.monitor.MonitorJob;
import org.plumbline.jobs.monitor.MonitorJobSettings;
import org.plumbline.jobs.trends.TrendsJob;
import org.plumbline.jobs.trends.TrendsSettings;
import org.plumbline.kafka.Publisher;
import org.plumbline.kafka.RegistryStore;
import org.plumbline.kafka.Topic;
import org.plumbline.simulator.Fault;
import org.plumbline.simulator.Script;
import org.plumbline.simulator.SimulatedPerson;
import org.plumbline.testing.TestKafka;

/** Fills in each dashboard's queries as Grafana would, and runs them on what the jobs stored. */
class GrafanaIT {
  @RegisterExtension static final TestInflux INFLUX = new TestInflux();

  @TempDir static Path folder;
  private static TestKafka kafka;
  private static LocalFlink flink;

  @BeforeAll
  static void runAnEventfulFewMinutes() throws IOException {
    kafka = new TestKafka();
    Script script =
        Script.standing(15)
            .sitDown()
            .still(10)
            .rise()
            .still(8)
            .walk(10)
            .fall()
            .still(10)
            .faulty(Fault.FROZEN, 15);
    SimulatedPerson ada = SimulatedPerson.of("ada", script, 1).withEmgRateHz(1000);
    long startMs = System.currentTimeMillis() - (long) (script.seconds() * 1000);
    Publisher publisher = kafka.publisher();
    RegistryStore.put(publisher, ada.registration());
    ada.frames(startMs, 1000).forEach(publisher::send);
    publisher.send(Topic.SAMPLES, "broken", "{".getBytes(StandardCharsets.UTF_8));
    publisher.send(Examples.trial("ada", "ward-1", startMs, "eyes open", 1));
    // InfluxDB refuses this date, which leaves a sink error.
    publisher.send(new Risk("ada", "", Long.MAX_VALUE / 2, Risk.Level.LOW, List.of()));

    flink =
        LocalFlink.start(
            folder,
            List.of(
                new MonitorJob(MonitorJobSettings.DEFAULT.withKafka(kafka.settings())),
                new TrendsJob(TrendsSettings.DEFAULT.withKafka(kafka.settings())),
                new ArchiveJob(
                    ArchiveSettings.DEFAULT
                        .withKafka(kafka.settings())
                        .withInflux(INFLUX.settings()))));
    Alert fall = kafka.await(Alert.class, alert -> alert.type() == AlertType.FALL);
    publisher.send(
        new Command.Acknowledge(
            "ada", System.currentTimeMillis(), fall.id(), Alert.Verdict.FALSE_ALARM, "7"));
  }

  @AfterAll
  static void stop() throws IOException {
    if (flink != null) {
      flink.close();
    }
    if (kafka != null) {
      kafka.close();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ward", "person", "population", "pipeline"})
  void everyQueryFindsAValueForEveryColumn(String name) throws IOException {
    JsonNode dashboard =
        new ObjectMapper().readTree(new File("grafana/dashboards", name + ".json"));
    JsonNode source =
        new YAMLMapper()
            .readTree(new File("grafana/provisioning/datasources/influxdb.yaml"))
            .at("/datasources/0");
    assertThat(source.at("/jsonData/dbName").asText()).isEqualTo(INFLUX.settings().database());
    assertThat(dashboard.findValues("datasource"))
        .allMatch(used -> used.get("uid").equals(source.get("uid")));

    List<String> queries = dashboard.get("panels").findValuesAsText("query");
    assertThat(queries).hasSameSizeAs(dashboard.get("panels"));
    dashboard.get("annotations").findValuesAsText("query", queries);
    for (String query : queries) {
      await(query)
          .atMost(Duration.ofSeconds(90))
          .pollDelay(Duration.ZERO)
          .untilAsserted(() -> expand(query, dashboard).forEach(GrafanaIT::findsValues));
    }
  }

  /** The query under every choice that the dashboard's variables offer. */
  private static List<String> expand(String query, JsonNode dashboard) throws IOException {
    // A day's summary is stamped at midnight, so the range must be longer than a day.
    List<String> expanded =
        List.of(
            query
                .replace("$timeFilter", "time >= now() - 2d AND time <= now()")
                .replace("$__interval", "10m"));
    for (JsonNode variable : dashboard.at("/templating/list")) {
      String name = variable.get("name").asText();
      List<String> choices = choices(variable);
      expanded =
          expanded.stream()
              .flatMap(
                  each ->
                      choices.stream()
                          .map(
                              choice ->
                                  each.replace("${" + name + ":regex}", choice)
                                      .replace("$" + name, choice)))
              .distinct()
              .toList();
    }
    return expanded;
  }

  private static List<String> choices(JsonNode variable) throws IOException {
    String query = variable.get("query").asText();
    if (variable.get("type").asText().equals("custom")) {
      return List.of(query.split(","));
    }
    List<String> choices = new ArrayList<>();
    INFLUX.query(query).forEach(row -> choices.add(row.text("value")));
    assertThat(choices).as(query).isNotEmpty();
    if (variable.has("allValue")) {
      choices.add(variable.get("allValue").asText());
    }
    return choices;
  }

  /** A misspelt field is no error to InfluxDB: it gives a column of nulls. */
  private static void findsValues(String query) {
    List<Row> rows = assertDoesNotThrow(() -> INFLUX.query(query));
    assertThat(rows).as(query).isNotEmpty();
    for (String column : rows.get(0).columns()) {
      assertThat(rows).as("%s in %s", column, query).anyMatch(row -> !row.text(column).isEmpty());
    }
  }
}
