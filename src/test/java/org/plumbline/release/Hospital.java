package org.plumbline.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.influx.GuardedInflux;

/** A deployment as an operator would have it: outside servers with logins, and our archive. */
final class Hospital implements AutoCloseable {
  final Installation installed;
  final GuardedInflux influx;
  final GuardedKafka kafka;
  final FlinkCluster flink;

  /** What the cluster and the operator's shell both have in their environment. */
  final Map<String, String> environment = new HashMap<>();

  Hospital(Path folder) throws IOException {
    installed = Installation.in(folder);
    kafka = new GuardedKafka(folder.resolve("kafka"));
    influx = new GuardedInflux(folder.resolve("influx"));
    environment.putAll(influx.login());
    environment.putAll(kafka.secrets());
    String common = kafka.yaml() + "flink: {checkpoint_seconds: 3}\n";
    String database = "influx: {url: '" + influx.settings().url() + "'}\n";
    Files.writeString(settings("monitor"), common);
    Files.writeString(settings("trends"), common + Undisturbed.TRENDS);
    Files.writeString(settings("archive"), common + database + Undisturbed.ARCHIVE);
    flink = new FlinkCluster(folder.resolve("flink"), environment);
  }

  Path settings(String job) {
    return installed.work().resolve(job + ".yaml");
  }

  Program submit(String job, Object... more) throws IOException {
    List<Object> args = new ArrayList<>(List.of(more));
    args.addAll(0, List.of("submit", job, "--flink", flink.url(), "--config", settings(job)));
    return installed.start(environment, args.toArray());
  }

  Program stop(String job) throws IOException {
    Path savepoints = installed.work().resolve("savepoints");
    return installed.start(
        Map.of(), "stop", job, "--flink", flink.url(), "--savepoint-dir", savepoints.toUri());
  }

  List<String> secrets() {
    List<String> secrets = new ArrayList<>(kafka.secrets().values());
    secrets.add(influx.password());
    return secrets;
  }

  @Override
  public void close() {
    flink.close();
    kafka.close();
    influx.close();
  }
}
