package org.plumbline.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** What a test needs from the machine. Without it the test is skipped, or fails when CI=true. */
public final class Needs {
  private Needs() {}

  /** A file among the public recordings beside the checkout, such as {@code data/bds}. */
  public static Path shared(String name) {
    Path path = Path.of("..", "shared", name).toAbsolutePath().normalize();
    return Files.exists(path) ? path : missing("../shared/" + name);
  }

  /** A program on the PATH. */
  public static Path program(String name) {
    return Arrays.stream(
            (System.getenv("PATH") + File.pathSeparator + "/usr/sbin").split(File.pathSeparator))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseGet(() -> missing(name));
  }

  private static Path missing(String what) {
    String message = "needs " + what;
    return "true".equals(System.getenv("CI")) ? fail(message) : abort(message);
  }
}
