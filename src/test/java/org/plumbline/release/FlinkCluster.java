package org.plumbline.release;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.flink.client.cli.CliFrontend;
import org.apache.flink.runtime.entrypoint.StandaloneSessionClusterEntrypoint;
import org.apache.flink.runtime.taskexecutor.TaskManagerRunner;
import org.plumbline.embedded.Ports;

/** A job manager and a task manager, each a process with nothing of ours on its class path. */
final class FlinkCluster implements AutoCloseable {
  /** The jars whose classes are in Flink's own distribution, and a logger. */
  private static final Pattern DISTRIBUTION =
      Pattern.compile(
          "(flink-(?!connector-kafka|test)[a-z0-9-]+|commons-(cli|collections|compress|io|lang3|math3|text)"
              + "|kryo|reflectasm|objenesis|minlog|javassist|jsr305|snakeyaml-engine|snappy-java"
              + "|lz4-java|async-profiler|slf4j-api|slf4j-simple)-\\d.*(?<!-tests)\\.jar");

  private static final String CONFIG =
      """
      rest: {address: 127.0.0.1, bind-address: 127.0.0.1, port: %d}
      jobmanager: {rpc.address: 127.0.0.1, bind-host: 127.0.0.1, rpc.port: %d}
      taskmanager:
        host: 127.0.0.1
        bind-host: 127.0.0.1
        numberOfTaskSlots: 8
        cpu.cores: 2
        memory:
          task.heap.size: 512m
          task.off-heap.size: 64m
          framework.heap.size: 128m
          framework.off-heap.size: 128m
          managed.size: 16m
          network.min: 64m
          network.max: 64m
          jvm-metaspace.size: 512m
          jvm-overhead.min: 192m
          jvm-overhead.max: 192m
      cluster.registration.max-timeout: 1s
      cluster.registration.error-delay: 1s
      metrics.fetcher.update-interval: 500ms
      io.tmp.dirs: %3$s
      web.tmpdir: %3$s
      execution.checkpointing.dir: file://%3$s/checkpoints
      """;

  private final int port = Ports.free();
  private final Path folder;
  private final Map<String, String> environment;
  private final Program jobManager;
  private Program taskManager;

  FlinkCluster(Path folder, Map<String, String> secrets) throws IOException {
    this.folder = Files.createDirectories(folder);
    environment = new HashMap<>(secrets);
    environment.put("FLINK_CONF_DIR", folder.toString());
    Files.writeString(folder.resolve("config.yaml"), CONFIG.formatted(port, Ports.free(), folder));
    jobManager = start(StandaloneSessionClusterEntrypoint.class, "--configDir", folder);
    startTaskManager();
  }

  String url() {
    return "http://127.0.0.1:" + port;
  }

  void awaitTaskManager() {
    await()
        .atMost(Program.PATIENCE)
        .ignoreExceptions()
        .until(() -> json("/overview").path("taskmanagers").asInt() > 0);
  }

  /** {@code kill -9}, and a new one in its place. */
  void replaceTaskManager() throws IOException {
    taskManager.kill();
    startTaskManager();
  }

  private void startTaskManager() throws IOException {
    taskManager = start(TaskManagerRunner.class, "--configDir", folder);
  }

  /** Starts {@code flink}, the distribution's own command. */
  Program flink(Object... args) throws IOException {
    return start(CliFrontend.class, args);
  }

  private Program start(Class<?> main, Object... args) throws IOException {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(jar -> DISTRIBUTION.matcher(new File(jar).getName()).matches())
            .collect(Collectors.joining(File.pathSeparator));
    List<Object> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java"));
    command.addAll(List.of("-Xmx1g", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("--add-opens=java.base/java.util=ALL-UNNAMED", "-cp", classPath));
    command.add("-Dorg.slf4j.simpleLogger.showDateTime=true");
    command.add(main.getName());
    command.addAll(List.of(args));
    return new Program(folder, environment, command);
  }

  /** One page of the REST API, from which Flink's web pages draw all that they show. */
  String page(String path) throws IOException {
    try (InputStream body = URI.create(url() + path).toURL().openStream()) {
      return new String(body.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  JsonNode json(String path) throws IOException {
    return new ObjectMapper().readTree(page(path));
  }

  /** The REST path of each job that has not ended, by its name. */
  Map<String, String> jobs() throws IOException {
    Map<String, String> paths = new HashMap<>();
    for (JsonNode job : json("/jobs/overview").path("jobs")) {
      if (job.path("end-time").asLong() < 0) {
        paths.put(job.path("name").asText(), "/jobs/" + job.path("jid").asText());
      }
    }
    return paths;
  }

  /** Waits until every job has begun a checkpoint, and finished it. */
  void awaitCheckpoints() throws IOException {
    long nowMs = System.currentTimeMillis();
    for (String job : jobs().values()) {
      await()
          .atMost(Program.PATIENCE)
          .until(
              () ->
                  json(job + "/checkpoints").at("/latest/completed/trigger_timestamp").asLong()
                      > nowMs);
    }
  }

  @Override
  public void close() {
    taskManager.close();
    jobManager.close();
  }
}
