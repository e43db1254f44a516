package org.plumbline.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.testing.Release;

/** The built archive, unpacked far from the checkout. Its commands run in {@code work}. */
record Installation(Path home, Path work) {
  static Installation in(Path folder) throws IOException {
    String name = "plumbline-" + Release.version();
    Path archive = Path.of("target", name + ".tar.gz").toAbsolutePath();
    Path programs = Files.createDirectory(folder.resolve("my programs"));
    List<?> unpack = List.of("tar", "-xzf", archive, "-C", programs);
    assertThat(new Program(folder, Map.of(), unpack).finish().err()).isEmpty();
    return new Installation(programs.resolve(name), folder);
  }

  Path jobJar() {
    return home.resolve("plumbline-job.jar");
  }

  /** Starts {@code bin/plumbline}. */
  Program start(Map<String, String> environment, Object... args) throws IOException {
    List<Object> command = new ArrayList<>(List.of(args));
    command.add(0, home.resolve("bin/plumbline"));
    Map<String, String> withJava = new HashMap<>(environment);
    withJava.put("JAVA_HOME", System.getProperty("java.home"));
    // These runs are short, and the optimising compiler would double their work.
    withJava.put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    return new Program(work, withJava, command);
  }
}
