package org.plumbline.cli;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A command that serves until it is stopped, in a process of its own. */
final class Served implements AutoCloseable {
  private final Process process;
  private final Path out;
  private final Path err;
  private final List<ProcessHandle> children;

  /** Returns once the command has said that it is ready. */
  Served(Path folder, Object... args) throws IOException {
    out = Files.createTempFile(folder, "out", ".txt");
    err = Files.createTempFile(folder, "err", ".txt");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "--add-opens=java.base/java.util=ALL-UNNAMED"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    List.of(args).forEach(arg -> command.add(arg.toString()));
    process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      await().atMost(Duration.ofMinutes(4)).until(() -> out().contains("\n") || !process.isAlive());
    } finally {
      children = process.descendants().toList();
      if (!out().startsWith("ready")) {
        close();
      }
    }
    if (!process.isAlive()) {
      throw new IOException("the command is not ready: " + out() + err());
    }
  }

  String out() throws IOException {
    return Files.readString(out);
  }

  String err() throws IOException {
    return Files.readString(err);
  }

  /** The address that the ready line gives for a part. */
  String address(String part) throws IOException {
    return out().split(part + "=", 2)[1].split("\\s", 2)[0];
  }

  /** Like {@code kill -9}: what the process had started lives on. */
  void kill() {
    process.destroyForcibly().onExit().join();
  }

  /** Like {@code kill}. Gives what the process had started and left running. */
  List<ProcessHandle> stop() {
    process.destroy();
    process.onExit().join();
    // The shell that ties influxd to its owner can only end once the owner has.
    children.forEach(child -> child.onExit().completeOnTimeout(child, 10, TimeUnit.SECONDS).join());
    return children.stream().filter(ProcessHandle::isAlive).toList();
  }

  @Override
  public void close() {
    kill();
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
