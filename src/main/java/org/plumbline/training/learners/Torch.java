package org.plumbline.training.learners;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;

/**
 * DJL's PyTorch engine. It is 115 MB of native code, so it is no dependency: Maven fetches it, by
 * the user's own settings, the first time that someone trains a network.
 */
public final class Torch {
  /** These go with the version of {@code ai.djl:api} in the build. */
  private static final String DJL = "0.36.0";

  private static final String PYTORCH = "2.7.1";

  /** A native library loads into one class loader only, so this one lasts as long as the JVM. */
  private static @Nullable ClassLoader loader;

  private Torch() {}

  /** Fetches the engine if it is not here yet, and tells {@code progress} of each download. */
  public static synchronized ClassLoader install(Consumer<String> progress) {
    if (loader == null) {
      // Without these DJL calls a cloud metadata address, and reports to its makers.
      System.setProperty("DJL_OFFLINE", "true");
      System.setProperty("ai.djl.offline", "true");
      System.setProperty("OPT_OUT_TRACKING", "true");
      try {
        loader = new URLClassLoader(jars(progress), Torch.class.getClassLoader());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return loader;
  }

  /** Runs work that uses DJL, one piece at a time: the engine has a single gradient recorder. */
  static synchronized <T> T run(Supplier<T> work) {
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    thread.setContextClassLoader(install(line -> {}));
    try {
      return work.get();
    } finally {
      thread.setContextClassLoader(usual);
    }
  }

  private static URL[] jars(Consumer<String> progress) throws IOException {
    String home = Path.of(System.getProperty("user.home"), ".cache").toString();
    Path folder =
        Path.of(
            Objects.requireNonNullElse(System.getenv("XDG_CACHE_HOME"), home), "plumbline", "djl");
    List<URL> jars = new ArrayList<>();
    for (String artifact :
        List.of(
            "pytorch-engine:" + DJL,
            "pytorch-jni:" + PYTORCH + "-" + DJL,
            "pytorch-native-cpu:" + PYTORCH + ":jar:" + platform())) {
      Path jar = folder.resolve(artifact.replace(":jar", "").replace(':', '-') + ".jar");
      if (!Files.exists(jar)) {
        progress.accept("fetching " + jar.getFileName() + " with Maven, into " + folder);
        fetch("ai.djl.pytorch:" + artifact, jar);
      }
      jars.add(jar.toUri().toURL());
    }
    return jars.toArray(URL[]::new);
  }

  /** The jar gets its place only when it is whole. */
  private static void fetch(String artifact, Path jar) throws IOException {
    Path folder = Files.createDirectories(jar.toAbsolutePath().getParent());
    Path scratch = Files.createTempDirectory(folder, "fetch");
    Path fetched = scratch.resolve(jar.getFileName());
    try {
      maven(artifact, scratch);
      Files.move(fetched, jar, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new InputException(
          "a network needs %s, and Maven could not fetch it (%s); install Maven, or put that jar at %s"
              .formatted(artifact, e.getMessage(), jar),
          e);
    } finally {
      Files.deleteIfExists(fetched);
      Files.deleteIfExists(scratch);
    }
  }

  private static void maven(String artifact, Path folder) throws IOException {
    Process maven =
        new ProcessBuilder(
                platform().startsWith("win") ? "mvn.cmd" : "mvn",
                "--batch-mode",
                "--quiet",
                "--strict-checksums",
                "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy",
                "-Dartifact=" + artifact,
                "-DoutputDirectory=" + folder)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String said = new String(maven.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (maven.onExit().join().exitValue() != 0) {
      throw new IOException(said.lines().findFirst().orElse("it failed"));
    }
  }

  private static String platform() {
    String os = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String family = os.startsWith("mac") ? "osx" : os.startsWith("win") ? "win" : "linux";
    return family + "-" + System.getProperty("os.arch").replace("amd64", "x86_64");
  }
}
