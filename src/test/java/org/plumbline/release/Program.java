package org.plumbline.release;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.plumbline.testing.Cli;

/** A process that a test started, working in a folder that also gets what it prints. */
final class Program implements AutoCloseable {
  /** Long enough for a machine that is busy with other work. */
  static final Duration PATIENCE = Duration.ofMinutes(4);

  private final Process process;
  private final Path out;
  private final Path err;

  Program(Path folder, Map<String, String> environment, List<?> command) throws IOException {
    out = Files.createTempFile(folder, "out", ".log");
    err = Files.createTempFile(folder, "err", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command.stream().map(String::valueOf).toList())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().putAll(environment);
    process = builder.start();
  }

  /** Waits for the end. */
  Cli finish() throws IOException {
    try (Program self = this) {
      await().atMost(PATIENCE).until(() -> !self.process.isAlive());
    }
    return new Cli(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  /** Waits for the line that says so. A program that does not give it is ended. */
  void awaitReady() throws IOException {
    try {
      await().atMost(PATIENCE).until(() -> isReady() || !process.isAlive());
    } finally {
      if (!isReady()) {
        close();
      }
    }
    if (!isReady()) {
      throw new IOException("the program ended early: " + finish());
    }
  }

  private boolean isReady() throws IOException {
    return Files.readString(out).startsWith("ready");
  }

  /** {@code kill -9}. */
  void kill() {
    process.destroyForcibly().onExit().join();
  }

  /** Ends the process, and whatever it started. */
  @Override
  public void close() {
    List<ProcessHandle> children = process.descendants().toList();
    kill();
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
